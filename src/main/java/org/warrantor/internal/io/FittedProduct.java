package org.warrantor.internal.io;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.fit.CalendarUnit;
import org.warrantor.internal.fit.DataNotes;
import org.warrantor.internal.fit.Estimates;
import org.warrantor.internal.fit.model.Model;
import org.warrantor.internal.fit.model.ModelTerm;
import org.warrantor.internal.fit.model.ProductBlock;
import org.warrantor.internal.fit.model.RepairFamily;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.problem.Uncertainty;

/**
 * Resolves {@code product: FILE} for one reading of a problem. The fitted model is written into the problem's tree, in the
 * problem's unit of time, with each value as a parameter.
 */
final class FittedProduct {
    private final Function<Path, TextFile> opener;
    private final @Nullable Consumer<String> notices;
    private @Nullable Uncertainty uncertainty;

    /** @param notices null if nobody can be told anything */
    FittedProduct(Function<Path, TextFile> opener, @Nullable Consumer<String> notices) {
        this.opener = opener;
        this.notices = notices;
    }

    /** Null unless {@link #expand} found a fitted file. */
    @Nullable
    Uncertainty uncertainty() {
        return uncertainty;
    }

    Node expand(Node root, TextFile problem) {
        if (!(Fields.peek(root, "product") instanceof Node.Scalar name)) {
            return root;
        }
        Place place = name.place();
        TextFile text = open(name, problem);
        FittedFile file = FittedFile.read(text);
        Estimates estimates = file.estimates().stretched(factor("time", file.timeUnit(), root, text, place));
        Model model = estimates.model();
        if (model.has(ModelTerm.USAGE_MU)) {
            factor("usage", file.usageUnit(), root, text, place);
        }
        uncertainty = estimates.uncertainty(file.failures());
        Map<String, Object> fitted = new LinkedHashMap<>();
        for (ModelTerm term : model.terms()) {
            fitted.put(term.parameter(), FittedFile.digits(model.value(term, estimates.values(), 0)));
        }
        if (model.repairs() == RepairFamily.QUASI_RENEWAL) {
            fitted.put(ModelTerm.DEGREE.parameter(), "1");
        }
        Node stated = Fields.peek(root, "parameters");
        List<Node.Entry> parameters = new ArrayList<>(
                stated == null || stated instanceof Node.Empty ? List.of() : Fields.entriesOf(stated, "parameters"));
        for (Node.Entry entry : parameters) {
            if (fitted.containsKey(entry.key())) {
                throw new BadInput(
                        entry.place(),
                        "the parameter " + Wording.quoted(entry.key()) + " comes from " + text.name()
                                + "; choose another name, or change its value with --set");
            }
        }
        parameters.addAll(mapping(fitted, place).entries());
        List<Node.Entry> entries = new ArrayList<>();
        for (Node.Entry entry : Fields.entriesOf(root, "")) {
            Node value = entry.key().equalsIgnoreCase("product")
                    ? mapping(ProductBlock.of(model, ModelTerm::parameter), place)
                    : entry.key().equalsIgnoreCase("parameters")
                            ? new Node.Mapping(parameters, entry.place())
                            : entry.value();
            entries.add(new Node.Entry(entry.key(), entry.place(), value));
        }
        if (stated == null) {
            entries.add(new Node.Entry("parameters", place, new Node.Mapping(parameters, place)));
        }
        return new Node.Mapping(entries, root.place());
    }

    private TextFile open(Node.Scalar name, TextFile problem) {
        try {
            return opener.apply(
                    Path.of(problem.name()).resolveSibling(name.text().strip()));
        } catch (InvalidPathException e) {
            throw new BadInput(name.place(), "product: " + name.kind() + " is not a valid file name here");
        } catch (BadInput e) {
            throw new BadInput(name.place(), "product: the fitted file " + e.file() + ": " + e.reason());
        }
    }

    /** What turns the fit's amounts of time or usage into the problem's. */
    private double factor(String kind, String fitted, Node root, TextFile file, Place place) {
        String own = Fields.peek(Fields.peek(root, "units"), kind) instanceof Node.Scalar unit
                ? unit.text().strip()
                : "";
        if (fitted.isEmpty() || own.isEmpty()) {
            String doubt = file.name()
                    + (fitted.isEmpty()
                            ? " states no unit of " + kind
                            : " has its " + kind + " in " + Wording.quoted(fitted))
                    + ", and this problem "
                    + (own.isEmpty() ? "states no unit of " + kind : "has its " + kind + " in " + Wording.quoted(own));
            String cure = "state units." + kind + " in both files";
            if (notices == null) {
                throw new BadInput(place, "product: " + doubt + "; " + cure);
            }
            notices.accept(place + ": warning: " + doubt + ". They are taken to be the same; " + cure + ".");
            return 1;
        }
        double factor = CalendarUnit.factor(fitted, own);
        if (Double.isNaN(factor) || (factor != 1 && kind.equals("usage"))) {
            throw new BadInput(
                    place,
                    "product: " + file.name() + " has its " + kind + " in " + Wording.quoted(fitted)
                            + ", and this problem in " + Wording.quoted(own)
                            + "; only calendar units of time are converted, so state the problem in the fit's unit");
        }
        if (factor != 1 && notices != null) {
            boolean clock = CalendarUnit.factor(fitted, "day") < 1 != CalendarUnit.factor(own, "day") < 1;
            notices.accept(file.name() + ": converted at " + DataNotes.amount(1 / factor, CalendarUnit.singular(fitted))
                    + " to the " + CalendarUnit.singular(own) + "."
                    + (clock ? " Warning: that is right only for units that run round the clock." : ""));
        }
        return factor;
    }

    private static Node.Mapping mapping(Map<?, ?> map, Place place) {
        List<Node.Entry> entries = new ArrayList<>();
        map.forEach((key, value) -> entries.add(new Node.Entry(
                String.valueOf(key),
                place,
                value instanceof Map<?, ?> inner
                        ? mapping(inner, place)
                        : new Node.Scalar(String.valueOf(value), place))));
        return new Node.Mapping(entries, place);
    }
}
