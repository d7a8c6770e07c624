package org.warrantor.internal.reserve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.warrantor.internal.evaluate.Candidate;
import org.warrantor.internal.evaluate.Case;
import org.warrantor.internal.evaluate.Evaluator;
import org.warrantor.internal.evaluate.Settings;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.numerics.Workers;
import org.warrantor.internal.optimise.Candidates;
import org.warrantor.internal.problem.Definition;
import org.warrantor.internal.problem.Uncertainty;
import org.warrantor.internal.problem.Unworkable;

/** One strategy at other values of its product's fitted parameters. */
final class FittedCases {
    /** Laws are not simulated where the mean is more than this many times the estimate's: chance is nothing there. */
    private static final double FARTHEST_ANCHOR = 100;

    /** Enough for a ratio of two means, which share most of their error. */
    private static final double PRECISION = 1e-5;

    /** A mean at other parameters is simulated with this many times the error that was asked for. */
    private static final double ROUGHNESS = 3;

    private final Candidate candidate;
    private final Uncertainty uncertainty;

    /** The indices of the fitted parameters that the user has given other values. They stay there. */
    private final BitSet overridden = new BitSet();

    FittedCases(Candidate candidate, Uncertainty uncertainty, Map<String, Double> parameters) {
        this.candidate = candidate;
        this.uncertainty = uncertainty;
        double[] estimates = uncertainty.estimates();
        for (int i = 0; i < estimates.length; i++) {
            double value = parameters.getOrDefault(uncertainty.parameters().get(i), Double.NaN);
            overridden.set(i, !(Math.abs(value - estimates[i]) <= 1e-7 * Math.abs(estimates[i]) + 1e-12));
        }
    }

    /** True if nothing was estimated. */
    boolean sure() {
        return uncertainty.dimension() == 0;
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>(RiskNotes.onFit(uncertainty.failures()));
        overridden.stream()
                .forEach(i -> notes.add(Wording.quoted(uncertainty.parameters().get(i))
                        + " is not at its fitted value, and is taken as known."));
        return notes;
    }

    private Case at(double[] values, boolean discounted) {
        Definition problem = candidate
                .definition()
                .only(candidate.name(), candidate.definition().place());

        for (int i = overridden.nextClearBit(0); i < values.length; i = overridden.nextClearBit(i + 1)) {
            problem = problem.with(uncertainty.parameters().get(i), values[i], problem.place());
        }
        Case unit = Candidates.of(problem).get(0).stated();
        return discounted ? unit : unit.undiscounted();
    }

    /**
     * The law of a fleet's cost over all the parameters that the data allow.
     *
     * @param law that at the estimates
     * @param simulated whether the mean at the estimates was; all means are then simulated, on the same draws
     */
    PredictiveLaw predictive(
            SampledFleetCost cost, Histogram law, boolean discounted, boolean simulated, Evaluator evaluator) {
        FitSensitivity sensitivity = sensitivity(cost.bands, discounted, simulated, evaluator);
        List<Histogram> anchors = anchors(sensitivity, cost, discounted, evaluator.workers());
        return new PredictiveLaw(
                MixedLaw.around(law, anchors, sensitivity.ratios(0, false)),
                MixedLaw.around(law, anchors, sensitivity.ratios(0, true)),
                SampledFleetCost.ROUGHNESS,
                simulated ? ROUGHNESS * evaluator.settings().simulationPrecision() : 0,
                sensitivity.unbounded(0));
    }

    private FitSensitivity sensitivity(Fleet bands, boolean discounted, boolean simulated, Evaluator evaluator) {
        Settings asked = evaluator.settings();
        Evaluator quick = new Evaluator(new Settings(
                Settings.Route.AUTO, Math.max(PRECISION, asked.deterministicPrecision()), asked.seed(), 1, 0));
        double[] now = {};
        UnaryOperator<double[]> expected = values -> {
            try {
                Case unit = at(values, discounted);
                if (unit.infinite()) {
                    return new double[] {Double.POSITIVE_INFINITY};
                }
                CostCurve curve = simulated || unit.deterministic(quick) == null
                        ? CostCurve.simulated(unit, bands, now, ROUGHNESS * asked.simulationPrecision(), quick)
                        : CostCurve.of(unit, bands, now, quick);
                return new double[] {curve.toCome(bands).value()};
            } catch (Unworkable e) {
                return new double[] {Double.POSITIVE_INFINITY};
            }
        };
        return new FitSensitivity(
                expected.apply(uncertainty.estimates()),
                uncertainty.dimension(),
                normals -> expected.apply(uncertainty.valuesAt(normals)),
                0,
                evaluator.workers());
    }

    /** The fleet's laws along the line on which its mean changes fastest. */
    private List<Histogram> anchors(
            FitSensitivity sensitivity, SampledFleetCost cost, boolean discounted, Workers workers) {
        List<Integer> nodes = new ArrayList<>();
        for (int node = 0; node < FitSensitivity.NODES; node++) {
            if (node != FitSensitivity.NODES / 2 && sensitivity.ratio(node, 0) < FARTHEST_ANCHOR) {
                nodes.add(node);
            }
        }
        return workers.map(
                nodes.size(),
                i -> cost.lawOf(
                        at(uncertainty.valuesAt(sensitivity.point(nodes.get(i))), discounted),
                        sensitivity.ratio(nodes.get(i), 0)));
    }
}
