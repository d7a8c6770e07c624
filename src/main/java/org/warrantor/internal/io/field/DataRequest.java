package org.warrantor.internal.io.field;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.fit.CalendarUnit;
import org.warrantor.internal.fit.FitFindings;
import org.warrantor.internal.fit.ModelChoice;
import org.warrantor.internal.fit.model.LifeFamily;
import org.warrantor.internal.fit.model.ModelTerm;
import org.warrantor.internal.fit.model.RepairFamily;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Domain;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.io.TextFile;
import org.warrantor.internal.io.table.Column;

/**
 * What the user has said about the data and the models to fit.
 *
 * @param options the values of an option, by its name on the command line; a flag that is set has one
 */
public record DataRequest(Function<String, List<String>> options) {
    private static final Place FIX = Place.of("--fix");

    @Nullable
    String value(String option) {
        List<String> values = options.apply(option);
        if (values.size() > 1) {
            throw new BadInput(Place.of(option), "is given twice");
        }
        return values.isEmpty() ? null : TextFile.composed(values.get(0)).strip();
    }

    boolean has(String option) {
        return !options.apply(option).isEmpty();
    }

    /** One of some things, by its word in any letter case; null if the option is not given. */
    <T> @Nullable T choice(String option, List<T> choices, Function<T, String> word) {
        String given = value(option);
        return given == null ? null : named(given, "value", Place.of(option), choices, word);
    }

    private static <T> T named(String given, String what, Place place, List<T> choices, Function<T, String> word) {
        for (T choice : choices) {
            if (word.apply(choice).equalsIgnoreCase(given)) {
                return choice;
            }
        }
        throw new BadInput(
                place, Wording.unknown(what, given, choices.stream().map(word).toList()));
    }

    /** In days since 1970-01-01; NaN if it is not given. */
    double asOf() {
        String date = value("--as-of");
        return date == null ? Double.NaN : Column.day(date, Place.of("--as-of"));
    }

    boolean returnsExactly() {
        return "exact".equals(choice("--returns", List.of("interval", "exact"), word -> word));
    }

    public double confidence() {
        return amount("--confidence", FitFindings.CONFIDENCE, "", 0.95);
    }

    /** A number in the data's unit, or one with a unit after it that can be turned into that. */
    double amount(String option, Domain domain, String unit, double otherwise) {
        String text = value(option);
        if (text == null) {
            return otherwise;
        }
        Place place = Place.of(option);
        int end = text.length();
        while (end > 0 && Character.isLetter(text.charAt(end - 1))) {
            end--;
        }
        double number = number(text.substring(0, end == 0 ? text.length() : end), place);
        double factor = end == text.length() ? 1 : CalendarUnit.factor(text.substring(end), unit);
        if (Double.isNaN(factor)) {
            throw new BadInput(
                    place,
                    Wording.quoted(text) + " cannot be turned into "
                            + (unit.isEmpty()
                                    ? "the data's unit, which is not known"
                                    : "the data's unit, " + Wording.quoted(unit))
                            + "; give a plain number in that unit");
        }
        return domain.require(number * factor, place);
    }

    private static double number(String text, Place place) {
        try {
            return new BigDecimal(text.strip()).doubleValue();
        } catch (NumberFormatException e) {
            throw new BadInput(
                    place,
                    Wording.quoted(text) + " is not a number" + (text.contains(",") ? "; use a decimal point" : ""));
        }
    }

    public ModelChoice choice() {
        Map<ModelTerm, Double> held = new EnumMap<>(ModelTerm.class);
        for (String settings : options.apply("--fix")) {
            for (String setting : settings.split(",(?=\\s*[A-Za-z])", -1)) {
                String[] parts = setting.split("=", 2);
                if (parts.length != 2) {
                    throw new BadInput(FIX, "write name=value, such as shape=2, not " + Wording.quoted(setting));
                }
                ModelTerm term =
                        named(parts[0].strip(), "parameter", FIX, List.of(ModelTerm.values()), ModelTerm::word);
                if (held.put(term, term.domain().require(number(parts[1], FIX), Place.of("--fix " + term.word())))
                        != null) {
                    throw new BadInput(FIX, Wording.quoted(term.word()) + " is given twice");
                }
            }
        }
        return new ModelChoice(
                choice("--family", List.of(LifeFamily.values()), LifeFamily::word), repairs(), has("--fraction"), held);
    }

    @Nullable
    RepairFamily repairs() {
        return choice("--repair-model", List.of(RepairFamily.values()), RepairFamily::word);
    }
}
