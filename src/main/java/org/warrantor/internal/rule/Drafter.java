package org.warrantor.internal.rule;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.numerics.Draws;
import org.warrantor.internal.numerics.Vectors;
import org.warrantor.internal.problem.Plan;
import org.warrantor.internal.repair.Unit;
import org.warrantor.internal.warranty.Region;

/**
 * Draws first drafts from the best rule. Some units are lived under it, to see where failures fall and what is done at
 * them. Zones and bands of age are then cut so that the degrees within each vary least.
 */
final class Drafter {
    private static final int TIMES = 10;
    private static final int AGES = 16;
    private static final int MOST_FAILURES = 1500;
    private static final int MOST_LISTED_VISITS = 16;
    /** A replacement counts as this degree when actions are compared. */
    private static final double BEYOND_PERFECT = 1.5;

    // What is summed over the failures in a cell.
    private static final int COUNT = 0;
    private static final int SUM = 1;
    private static final int SQUARES = 2;
    private static final int REPLACED = 3;

    private final RuleMap map;
    private final CustomerProblem customer;
    private final Plan plan;
    private final double oldest;
    /** Sums over all earlier times and lower ages. */
    private final double[][][] sums = new double[TIMES + 1][AGES + 1][4];
    /** The time and the action of each visit to a unit that never fails. */
    private final List<double[]> visits = new ArrayList<>();

    Drafter(RuleMap map) {
        this.map = map;
        customer = map.customer;
        plan = customer.actions().plan;
        live(null, visits);
        List<double[]> failures = new ArrayList<>();
        Draws draws = new Draws(1, 0);
        for (int member = 0; member < Draws.GROUP && failures.size() < MOST_FAILURES; member++) {
            draws.startMember(member * 97 % Draws.GROUP);
            live(draws, failures);
        }
        double highest = Double.MIN_NORMAL;
        for (double[] failure : failures) {
            highest = Math.max(highest, failure[2]);
        }
        oldest = highest;
        for (double[] failure : failures) {
            double degree = failure[1] == Move.REPLACE ? BEYOND_PERFECT : failure[1];
            double[] cell = sums[1 + Math.min(TIMES - 1, (int) (TIMES * failure[0] / customer.horizon()))][
                    1 + Math.min(AGES - 1, (int) (AGES * failure[2] / oldest))];
            Vectors.add(cell, 1, new double[] {1, degree, degree * degree, failure[1] == Move.REPLACE ? 1 : 0});
        }
        for (int t = 1; t <= TIMES; t++) {
            for (int a = 1; a <= AGES; a++) {
                Vectors.add(sums[t][a], 1, sums[t - 1][a]);
                Vectors.add(sums[t][a], 1, sums[t][a - 1]);
                Vectors.add(sums[t][a], -1, sums[t - 1][a - 1]);
            }
        }
    }

    /**
     * Adds the time, action and age of each failure; or, with no draws, of each visit to a unit that never fails. A rare
     * first failure is made certain, so that there is something to see.
     */
    private void live(@Nullable Draws draws, List<double[]> events) {
        Unit unit = Unit.at(customer.law(), plan.initialAge());
        double whole = customer.law().cumulativeHazard(unit.age() + customer.horizon())
                - customer.law().cumulativeHazard(unit.age());
        double draw =
                draws == null ? Double.POSITIVE_INFINITY : Draws.exponential(-Math.expm1(-whole) * draws.uniform());
        int claims = 0;
        for (int n = 0; n < map.steps; n++) {
            double time = n * map.step;
            for (int again = 0; again < 3 && map.near(time, unit, claims).visitMove() != Move.NONE; again++) {
                double move = map.near(time, unit, claims).visitMove();
                if (draws == null) {
                    events.add(new double[] {time, move, unit.age()});
                }
                unit = after(unit, move, draws);
            }
            double left = map.step;
            while (true) {
                double spent = unit.law().cumulativeHazard(unit.age() + left)
                        - unit.law().cumulativeHazard(unit.age());
                if (draws == null || spent <= draw) {
                    draw -= spent;
                    unit = unit.older(left);
                    break;
                }
                double wait = Math.min(left, unit.law().timeToFailure(unit.age(), draw, left));
                left -= wait;
                unit = unit.older(wait);
                double move = map.near(time + map.step - left, unit, claims).failureMove();
                if (move == Move.REFUND) {
                    return;
                }
                events.add(new double[] {time + map.step - left, move, unit.age()});
                if (++claims >= Math.min(MOST_FAILURES, plan.cover().maxClaims())) {
                    return;
                }
                unit = after(unit, move, draws);
                draw = draws.exponential();
            }
        }
    }

    private Unit after(Unit unit, double move, @Nullable Draws draws) {
        if (move == Move.REPLACE) {
            return Unit.at(customer.law(), 0);
        }
        double chance = plan.model().chance(move);
        return plan.model().after(unit, chance == 1 || draws == null || draws.uniform() < chance ? move : 0);
    }

    /** With no visits. */
    Draft draft(int zones, int bands) {
        double[][] zoneLoss = new double[TIMES + 1][TIMES + 1];
        for (int from = 0; from < (zones == 1 ? 1 : TIMES); from++) {
            for (int to = zones == 1 ? TIMES : from + 1; to <= TIMES; to++) {
                zoneLoss[from][to] = Partition.of(bandLoss(from, to), bands).loss();
            }
        }
        Draft draft = new Draft(plan.cover().region().shape() == Region.Shape.L_SHAPE);
        int from = 0;
        for (int to : Partition.of(zoneLoss, zones).ends()) {
            Draft.DraftZone zone = new Draft.DraftZone(moment(customer.horizon() * to / TIMES));
            int low = 0;
            for (int high : Partition.of(bandLoss(from, to), bands).ends()) {
                double count = sum(from, to, low, high, COUNT);
                double replaced = sum(from, to, low, high, REPLACED);
                double move = !customer.actions().repairs || 2 * replaced > count
                        ? Move.REPLACE
                        : count == 0
                                ? 0
                                : Math.max(
                                        0,
                                        Math.min(
                                                1,
                                                (sum(from, to, low, high, SUM) - BEYOND_PERFECT * replaced)
                                                        / (count - replaced)));
                double age = oldest * high / AGES;
                zone.bands.add(new Draft.AgeBand(
                        new double[] {age, plan.rates() == null ? Double.POSITIVE_INFINITY : 1.2 * age * customer.rate()
                        },
                        move));
                low = high;
            }
            draft.zones.add(zone);
            from = to;
        }
        return draft;
    }

    /** The ways to state the visits: one by one if they are few, and at equal intervals if they, or the replacements among them, are several. */
    List<List<Draft.VisitPlan>> visitPlans() {
        List<Draft.VisitPlan> listed = new ArrayList<>();
        List<double[]> replacements = new ArrayList<>();
        for (double[] visit : visits) {
            listed.add(new Draft.VisitPlan(moment(visit[0]), visit[1], 1, 0));
            if (visit[1] == Move.REPLACE) {
                replacements.add(visit);
            }
        }
        List<List<Draft.VisitPlan>> ways = new ArrayList<>();
        if (visits.size() > 1) {
            ways.add(List.of(periodic(visits)));
        }
        if (replacements.size() > 1 && replacements.size() < visits.size()) {
            ways.add(List.of(periodic(replacements)));
        }
        if (visits.size() <= MOST_LISTED_VISITS) {
            ways.add(listed);
        }
        return ways;
    }

    /** As many visits at equal intervals, with their mean action. */
    private Draft.VisitPlan periodic(List<double[]> some) {
        double mean = 0;
        for (double[] visit : some) {
            mean += visit[1] / some.size();
        }
        double last = Math.max(some.get(some.size() - 1)[0], customer.horizon() / 2);
        return new Draft.VisitPlan(
                moment(last / some.size()), mean > BEYOND_PERFECT ? Move.REPLACE : Math.min(1, mean), some.size(), 0);
    }

    /** A time for this customer, as a time and a usage in the proportions of the cover's own limits. */
    private double[] moment(double time) {
        Region region = plan.cover().region();
        if (plan.rates() == null || Double.isInfinite(region.usageLimit())) {
            return new double[] {time, plan.rates() == null ? Double.POSITIVE_INFINITY : 1.5 * time * customer.rate()};
        }
        double byUsage = region.usageLimit() / customer.rate();
        double share = time
                / (region.shape() == Region.Shape.L_SHAPE
                        ? Math.max(region.period(), byUsage)
                        : Math.min(region.period(), byUsage));
        return new double[] {share * region.period(), share * region.usageLimit()};
    }

    /** For each span of ages, the squared deviations of its degrees from their mean. */
    private double[][] bandLoss(int from, int to) {
        double[] count = new double[AGES + 1];
        double[] sum = new double[AGES + 1];
        double[] squares = new double[AGES + 1];
        double[][] loss = new double[AGES + 1][AGES + 1];
        for (int high = 1; high <= AGES; high++) {
            count[high] = sum(from, to, 0, high, COUNT);
            sum[high] = sum(from, to, 0, high, SUM);
            squares[high] = sum(from, to, 0, high, SQUARES);
            for (int low = 0; low < high; low++) {
                double part = sum[high] - sum[low];
                loss[low][high] = count[high] == count[low]
                        ? 0
                        : squares[high] - squares[low] - part * part / (count[high] - count[low]);
            }
        }
        return loss;
    }

    private double sum(int from, int to, int low, int high, int what) {
        return sums[to][high][what] - sums[from][high][what] - sums[to][low][what] + sums[from][low][what];
    }
}
