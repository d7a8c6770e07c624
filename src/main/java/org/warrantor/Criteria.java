package org.warrantor;

import java.util.List;
import java.util.Set;
import org.warrantor.internal.formula.Domain;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.io.MatrixReader;
import org.warrantor.internal.io.table.Table;
import org.warrantor.internal.rank.Criterion.Goal;
import org.warrantor.internal.rank.Criterion.Scaling;
import org.warrantor.internal.rank.PerCriterion;
import org.warrantor.internal.rank.Preferences;
import org.warrantor.internal.rank.Preferences.Method;
import org.warrantor.internal.rank.Ranker;
import org.warrantor.result.Ranking;

/** How alternatives are to be ranked. It is immutable; each method gives a changed copy. */
public final class Criteria {
    final Preferences preferences;
    private final PerCriterion<Goal> goals;
    private final PerCriterion<Scaling> scalings;

    private Criteria(Preferences preferences, PerCriterion<Goal> goals, PerCriterion<Scaling> scalings) {
        this.preferences = preferences;
        this.goals = goals;
        this.scalings = scalings;
    }

    /** Those of the command line. */
    public static Criteria defaults() {
        return new Criteria(Preferences.DEFAULT, PerCriterion.unsaid("goals"), PerCriterion.unsaid("scaling"));
    }

    /** Once any criterion is given a weight, those without one have 0. */
    public Criteria weight(String criterion, double weight) {
        Domain.NON_NEGATIVE.require(weight, Place.of("weight"));
        return with(preferences.weights().with(criterion, weight), preferences.methods(), preferences.entropy());
    }

    /** Less of this column of a table is better. */
    public Criteria minimise(String criterion) {
        return new Criteria(preferences, goals.with(criterion, Goal.MIN), scalings);
    }

    /** More of this column of a table is better. */
    public Criteria maximise(String criterion) {
        return new Criteria(preferences, goals.with(criterion, Goal.MAX), scalings);
    }

    /** How the weighted sum scales this column of a table: {@code ratio}, {@code range} or {@code none}. */
    public Criteria scaling(String criterion, String scaling) {
        return new Criteria(preferences, goals, scalings.with(criterion, Scaling.parse(scaling, scalings.place())));
    }

    /** Some of {@code dominance}, {@code saw}, {@code assignment}, {@code electre} and {@code topsis}. */
    public Criteria methods(String... methods) {
        return with(preferences.weights(), Method.parse(List.of(methods), Place.of("methods")), preferences.entropy());
    }

    /** Shifts the weights towards the criteria on which the alternatives differ most. */
    public Criteria entropy() {
        return with(preferences.weights(), preferences.methods(), true);
    }

    /** Those of ELECTRE, from 0 to 1. By default each is its mean over all pairs. */
    public Criteria thresholds(double concordance, double discordance) {
        Preferences changed = new Preferences(
                preferences.weights(),
                preferences.methods(),
                preferences.entropy(),
                Domain.UNIT.require(concordance, Place.of("concordance")),
                Domain.UNIT.require(discordance, Place.of("discordance")));
        return new Criteria(changed, goals, scalings);
    }

    private Criteria with(PerCriterion<Double> weights, Set<Method> methods, boolean entropy) {
        Preferences changed = new Preferences(
                weights, methods, entropy, preferences.concordanceThreshold(), preferences.discordanceThreshold());
        return new Criteria(changed, goals, scalings);
    }

    Ranking rank(Table table) {
        return Ranker.rank(new MatrixReader(table, goals, scalings, preferences).read(), preferences)
                .noting(table.notices());
    }
}
