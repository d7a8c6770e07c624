package org.warrantor.internal.evaluate.recursion;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.numerics.Budget;
import org.warrantor.internal.numerics.Cuts;
import org.warrantor.internal.numerics.Interpolant;
import org.warrantor.internal.numerics.Quadrature;
import org.warrantor.internal.numerics.Resolution;
import org.warrantor.internal.numerics.Vectors;
import org.warrantor.internal.problem.Settlement;
import org.warrantor.internal.repair.Unit;

/**
 * The expected failures and cost still to come, which every deterministic method shares. Along an age line,
 *
 * <pre>V = ∫ density of the next failure × (its cost + V after the action) + survival × V at the line's end,</pre>
 *
 * and where failures change nothing, V = ∫ hazard × cost + V at the line's end. Money is discounted to time 0.
 *
 * <p>V after an action comes from a {@link Sequel}, or else from this recursion again. Nested like that, the work would
 * grow exponentially with the zones, as in Varnosafaderani's thesis. So at each fixed time that ends a zone or holds a
 * visit, V is kept as an interpolant in the age, which makes the work linear. That fails only where a zone ends by age,
 * or a repair has altered the law; there the integrals do nest, until the budget stops them.
 */
public final class Recursion {
    /** Interpolants build one another recursively, and the stack is finite. */
    private static final int MOST_LANDMARKS = 250;

    final Timeline line;
    final ZoneTraits traits;
    final Resolution resolution;

    final Onset onset;

    final Budget budget;
    final int width;

    /** At this recursion's own resolution and budget. */
    final Quadrature quadrature;

    private final @Nullable IntegralCache cache;
    private final Map<Landmark, Interpolant> interpolants = new HashMap<>();
    private final Map<Landmark, double[]> atAgeZero = new HashMap<>();
    private final Map<Landmark, Interpolant> atPause = new HashMap<>();
    private double oldestAtPause;
    private @Nullable Sequel sequel;

    public Recursion(Timeline line, Resolution resolution, int width, Budget budget, @Nullable IntegralCache cache) {
        this.line = line;
        this.traits = new ZoneTraits(line);
        this.resolution = resolution;
        this.width = width;
        this.budget = budget;
        this.cache = cache;
        quadrature = new Quadrature(resolution, budget);
        onset = Onset.of(line, resolution);
    }

    void use(Sequel after) {
        sequel = after;
    }

    /** Lets the walks that pause at one time, at no more than this age, share the way from there on. */
    void preparePause(double oldest) {
        atPause.clear();
        oldestAtPause = oldest;
    }

    public double[] fromSale() {
        Valuation valuation = new Valuation(0, quadrature, new double[width]);
        Walk.fromSale(line, valuation);
        return valuation.sum;
    }

    /** The value from a state that an interpolant or a table samples, less the unknowns that it is linked to. */
    Valuation sample(Walk walk, Quadrature rule) {
        Valuation valuation = new Valuation(line.plan.cover().renewing() ? 0 : 1, rule, new double[width]);
        try {
            walk.follow(valuation);
        } catch (BadInput e) {
            // No unit may ever be in this state, so the formula's fault proves nothing; simulation will tell.
            throw new Budget.Exceeded();
        }
        return valuation;
    }

    /** Adds up the value along one walk. */
    final class Valuation implements Walk.Follower {
        final double[] sum;

        /** The probability that the cover ends on this walk, with or without a last claim. */
        double ended;

        /** How many integrals this one is inside. */
        private final int depth;

        private final Quadrature quadrature;
        private double failures;

        Valuation(int depth, Quadrature quadrature, double[] sum) {
            this.depth = depth;
            this.quadrature = quadrature;
            this.sum = sum;
        }

        @Override
        public double stretch(Walk walk, double length) {
            spend(1);
            Stretch stretch = new Stretch(this, walk, length);
            boolean negligible = walk.weight < stretch.negligible() * Math.min(1, failures);
            if (negligible && !line.plan.cover().renewing()) {
                return 0;
            }
            failures += stretch.mass(0, stretch.length());
            if (!negligible && !stretch.addClosedForm(sum)) {
                double from = 0;
                for (double to : stretch.cuts()) {
                    quadrature.add(stretch, from, to, failures, sum);
                    from = to;
                }
            }
            return stretch.survival();
        }

        @Override
        public boolean visit(Walk walk, Settlement settlement, double[] variables, boolean byAge) {
            spend(1);
            settlement.charge(variables, walk.weight * line.plan.discount(walk.time), sum);
            return true;
        }

        @Override
        public void expired(Walk walk) {
            ended += walk.weight;
        }

        @Override
        public boolean landmark(Walk walk) {
            if (depth == 0 || line.zones() + line.visitTime.length > MOST_LANDMARKS) {
                return true;
            }
            boolean closedForm = traits.fixedToEnd(walk.zone, walk.used) && line.visitTime.length - walk.visits < 3;
            boolean cheap = traits.plainToEnd(walk.zone, walk.used) && (closedForm || (depth == 1 && sequel == null));
            int population = line.populationOf(walk.unit.law());
            if (cheap
                    || population < 0
                    || (traits.remembers(walk.zone, walk.used) && walk.unit.previous() != walk.unit.age())) {
                return true;
            }
            Landmark landmark = new Landmark(walk.time, walk.zone, walk.used, walk.visits, population);
            if (walk.unit.age() == 0) {
                Vectors.add(sum, walk.weight, valueAtAgeZero(landmark));
            } else {
                interpolant(landmark).add(walk.unit.age(), walk.weight, sum);
            }
            return false;
        }

        @Override
        public boolean paused(Walk walk) {
            int population = line.populationOf(walk.unit.law());
            if (population < 0 || traits.remembers(walk.zone, walk.used) || walk.unit.age() == 0) {
                return true;
            }
            Landmark landmark = new Landmark(walk.pause, walk.zone, walk.used, walk.visits, population);
            Interpolant onward = atPause.get(landmark);
            if (onward == null) {
                onward = interpolate(landmark, oldestAtPause);
                atPause.put(landmark, onward);
            }
            onward.add(walk.unit.age(), walk.weight, sum);
            return false;
        }

        /** Adds the value after a claim, times the chance of this outcome. */
        void addSequel(Walk walk, double time, Timeline.Outcome outcome, double[] value) {
            if (sequel != null && sequel.covers(walk.zone)) {
                sequel.addKnown(walk.zone, time, outcome.unit(), outcome.chance(), value);
            } else {
                Walk after = new Walk(line, time, outcome.unit(), walk.zone, true, walk.visits);
                after.weight = outcome.chance();
                after.follow(new Valuation(depth + 1, quadrature, value));
            }
        }

        @Nullable
        Sequel sequelOf(int zone) {
            return sequel != null && sequel.covers(zone) ? sequel : null;
        }

        void spend(long steps) {
            quadrature.budget().spend(steps);
        }

        boolean afterClaim() {
            return depth > 0;
        }

        Recursion recursion() {
            return Recursion.this;
        }
    }

    /** A hazard that is infinite at 0 gives V a cusp there, and a replacement lands on it exactly. */
    private double[] valueAtAgeZero(Landmark landmark) {
        double[] value = atAgeZero.get(landmark);
        if (value == null) {
            value = sample(start(landmark, 0), ownQuadrature()).sum;
            atAgeZero.put(landmark, value);
        }
        return value;
    }

    private Interpolant interpolant(Landmark landmark) {
        Interpolant interpolant = interpolants.get(landmark);
        if (interpolant == null) {
            double oldest = line.plan.initialAge() + landmark.time();
            interpolant = cache == null || sequel != null
                    ? interpolate(landmark, oldest)
                    : cache.get(line, landmark, resolution, width, () -> interpolate(landmark, oldest));
            interpolants.put(landmark, interpolant);
        }
        return interpolant;
    }

    /** Depends on nothing before the landmark, so that it can be cached while a search moves the earlier zones. */
    private Interpolant interpolate(Landmark landmark, double reach) {
        double oldest = Math.min(reach, Math.min(line.zoneAge[landmark.zone()], line.ageLimit));
        Cuts cuts = new Cuts();
        for (double age : line.ageBreaks(landmark.zone())) {
            cuts.add(age);
            double[] times = line.timeBreaks(landmark.zone(), landmark.time());
            for (int i = 0; i < Math.min(2, times.length); i++) {
                cuts.add(age - (times[i] - landmark.time()));
            }
        }
        Quadrature own = ownQuadrature();
        return new Interpolant(
                age -> sample(start(landmark, age), own).sum,
                cuts.upTo(0, oldest, line.gap),
                Math.min(oldest, line.life()),
                resolution);
    }

    /** Work that a cache may save is counted apart, so that a hit cannot change which method answers. */
    private Quadrature ownQuadrature() {
        return sequel == null ? new Quadrature(resolution, new Budget(budget.limit() / 8)) : quadrature;
    }

    private Walk start(Landmark landmark, double age) {
        Unit unit =
                Unit.at(line.customer.populations().get(landmark.population()).law(), age);
        return new Walk(line, landmark.time(), unit, landmark.zone(), landmark.used(), landmark.visits());
    }
}
