package org.warrantor.cli;

import java.util.List;
import java.util.function.BiFunction;
import org.warrantor.internal.formula.Domain;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.rank.PerCriterion;
import org.warrantor.internal.rank.Preferences;
import org.warrantor.internal.rank.Preferences.Method;

/** The options that {@code rank} and {@code compare} share. */
final class RankFlags {
    private RankFlags() {}

    /** @param weights the help's sentence on which weights there are, and their default */
    static void declare(Arguments arguments, String weights) {
        arguments.declare("--weights", "LIST", weights);
        arguments.declare("--methods", "LIST", "Some of dominance, saw, assignment, electre and topsis. Default: all.");
        arguments.declare("--weighting", "stated|entropy", "entropy shifts weight to the criteria that differ most.");
        arguments.declare("--concordance-threshold", "X", "Of ELECTRE, from 0 to 1. Default: the mean over all pairs.");
        arguments.declare("--discordance-threshold", "X", "Likewise.");
    }

    static Preferences read(Arguments arguments) {
        String methods = arguments.value("--methods");
        return new Preferences(
                perCriterion(arguments, "--weights", (text, place) -> Values.number(text, Domain.NON_NEGATIVE, place)),
                methods == null
                        ? Preferences.DEFAULT.methods()
                        : Method.parse(List.of(methods.split(",", -1)), Place.of("--methods")),
                arguments.choice("--weighting", List.of("stated", "entropy")).equals("entropy"),
                arguments.number("--concordance-threshold", Domain.UNIT, Double.NaN),
                arguments.number("--discordance-threshold", Domain.UNIT, Double.NaN));
    }

    static <T> PerCriterion<T> perCriterion(Arguments arguments, String option, BiFunction<String, Place, T> reader) {
        String text = arguments.value(option);
        return text == null ? PerCriterion.unsaid(option) : PerCriterion.parse(text, Place.of(option), reader);
    }
}
