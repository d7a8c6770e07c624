package org.warrantor.internal.evaluate.recursion;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.lifetime.Law;
import org.warrantor.internal.numerics.Budget;
import org.warrantor.internal.numerics.Chebyshev;
import org.warrantor.internal.numerics.Cuts;
import org.warrantor.internal.numerics.FixedPoint;
import org.warrantor.internal.numerics.Resolution;
import org.warrantor.internal.numerics.Warp;
import org.warrantor.internal.problem.Accounts;
import org.warrantor.internal.problem.Plan;
import org.warrantor.internal.repair.Unit;

/**
 * A renewing warranty with no cap on its duration. Each claim starts the same cover again, so the value depends only on
 * the unit's age then:
 *
 * <pre>V(A) = ∫ density of a failure at x within the cover × (its cost + e^(−ρx) V(the age after the action)) dx.</pre>
 *
 * With replacement that age is 0, and this is the geometric series E[N] = F / (1 − F). Otherwise V is found by
 * collocation on the ages that the actions keep a unit within; if they keep it within none, the method gives up. The
 * chance that the cover ends is summed directly, never as 1 − F, so a cover that almost never ends keeps its digits.
 */
public final class Series implements Sequel {
    public static final int MOST_CLAIMS = 1000;
    private static final int MOST_UNKNOWNS = 600;
    private static final int MOST_WIDENINGS = 24;

    private final Recursion recursion;
    private final Timeline line;

    private Slab slab;
    private double[] @Nullable [] row = new double[0][];
    private double[] @Nullable [] discountedRow = new double[0][];
    private double oldest;
    private double lostToDiscount;

    private Series(Plan plan, double rate, double top, Resolution resolution, int width, Budget budget) {
        line = new Timeline(plan, rate, Math.max(top, plan.initialAge()));
        recursion = new Recursion(line, resolution, width, budget, null);
        recursion.use(this);

        List<Edge> edges = new ArrayList<>();
        if (top > 0) {
            Cuts cuts = new Cuts();
            for (double age : line.ageBreaks(0)) {
                cuts.add(age);
                for (double time : line.timeBreaks(0, 0)) {
                    cuts.add(age - time);
                }
            }
            edges.add(Edge.ZERO);
            for (double age : cuts.upTo(0, top, 100 * line.gap)) {
                edges.add(new Edge(age, 0));
            }
        }
        slab = slab(edges);
    }

    public static double[] value(Plan plan, double rate, Resolution resolution, int width, Budget budget) {
        double top = 0;
        for (int widening = 0; widening < MOST_WIDENINGS; widening++) {
            Series series = new Series(plan, rate, top, resolution, width, budget);
            series.probe(top);
            double[] value = series.oldest <= top ? series.refineAndSolve(top) : null;
            if (value != null) {
                return value;
            }
            top = 1.2 * series.oldest;
        }
        throw new Budget.Exceeded();
    }

    private Slab slab(List<Edge> edges) {
        Chebyshev inAge = Chebyshev.of(recursion.resolution.order() * 3 / 2);
        return new Slab(
                0,
                0,
                Warp.NONE.over(0, 0),
                Edge.ZERO,
                edges,
                line.customer.populations().size(),
                Chebyshev.of(1),
                inAge);
    }

    /** Finds how old a unit can be after its next claim, from the sale and from the top age. */
    private void probe(double top) {
        row = new double[slab.values.length][];
        discountedRow = new double[slab.values.length][];
        recursion.fromSale();
        for (Timeline.Outcome start : line.newUnits(top)) {
            recursion.sample(new Walk(line, 0, start.unit(), 0, false, 0), recursion.quadrature);
        }
    }

    /** Null if some claim leaves a unit older than the top. */
    private double @Nullable [] refineAndSolve(double top) {
        while (true) {
            solve();
            if (oldest > top) {
                return null;
            }
            List<Edge> refined = slab.refinedEdges(recursion.resolution.tolerance(), line.life());
            if (refined == null) {
                break;
            }
            slab = slab(refined);
        }
        row = new double[slab.values.length][];
        discountedRow = new double[slab.values.length][];
        double[] value = recursion.fromSale();
        for (int cell = 0; cell < row.length; cell++) {
            for (int node = 0; row[cell] != null && node < row[cell].length; node++) {
                addLinked(row[cell][node], discountedRow[cell][node], slab.values[cell][node], value);
            }
        }
        return value;
    }

    private static void addLinked(double weight, double discounted, double[] linked, double[] sum) {
        for (int c = 0; c < sum.length; c++) {
            sum[c] += (c == Accounts.FAILURES ? weight : discounted) * linked[c];
        }
    }

    private void solve() {
        int cells = slab.values.length;
        if (cells * slab.inAge.size() > MOST_UNKNOWNS && slab.edges.length > 0) {
            throw new Budget.Exceeded();
        }
        double[][][][] rows = new double[cells][][][];
        double[][][][] discountedRows = new double[cells][][][];
        Cuts leaks = new Cuts();
        Cuts discountedLeaks = new Cuts();
        for (int cell = 0; cell < cells; cell++) {
            Law law = line.customer.populations().get(cell / slab.strips()).law();
            rows[cell] = new double[slab.ages(cell)][cells][];
            discountedRows[cell] = new double[slab.ages(cell)][cells][];
            for (int node = 0; node < rows[cell].length; node++) {
                row = rows[cell][node];
                discountedRow = discountedRows[cell][node];
                lostToDiscount = 0;
                Walk walk = new Walk(line, 0, Unit.at(law, slab.age(cell, node)), 0, false, 0);
                Recursion.Valuation cycle = recursion.sample(walk, recursion.quadrature);
                slab.values[cell][node] = cycle.sum;
                leaks.add(cycle.ended);
                discountedLeaks.add(cycle.ended + lostToDiscount);
            }
        }
        double[][] matrix = FixedPoint.dense(rows);
        double[][] discounted = FixedPoint.dense(discountedRows);
        if (Double.isFinite(line.plan.cover().maxClaims())) {
            slab.setValues(finiteSum(matrix, discounted, slab.flatValues()));
            return;
        }
        double[][] counts = FixedPoint.solve(matrix, slab.flatValues(), leaks.toArray(), recursion.budget);
        double[][] money = line.plan.discountRate() == 0
                ? counts
                : FixedPoint.solve(discounted, slab.flatValues(), discountedLeaks.toArray(), recursion.budget);
        if (counts == null || money == null) {
            throw new Budget.Exceeded();
        }
        for (int i = 0; i < money.length; i++) {
            money[i][Accounts.FAILURES] = counts[i][Accounts.FAILURES];
        }
        slab.setValues(money);
    }

    /** The value with all the allowed claims but the first still to come. */
    private double[][] finiteSum(double[][] matrix, double[][] discounted, double[][] cycle) {
        double[][] value = cycle;
        for (int claims = 2; claims < line.plan.cover().maxClaims(); claims++) {
            recursion.budget.spend((long) cycle.length * cycle.length / 20);
            double[][] next = new double[cycle.length][];
            for (int i = 0; i < next.length; i++) {
                next[i] = cycle[i].clone();
                for (int j = 0; j < next.length; j++) {
                    addLinked(matrix[i][j], discounted[i][j], value[j], next[i]);
                }
            }
            value = next;
        }
        return value;
    }

    @Override
    public boolean covers(int zone) {
        return true;
    }

    @Override
    public boolean unknown(int zone, double time) {
        return true;
    }

    @Override
    public void addKnown(int zone, double time, Unit unit, double factor, double[] sum) {
        // Nothing is known before the system is solved. The discount is smoothed along with the claim's own cost.
    }

    @Override
    public void link(double time, Unit unit, double weight) {
        int population = line.populationOf(unit.law());
        if (population < 0) {
            throw new Budget.Exceeded();
        }
        recursion.budget.spend(2);
        oldest = Math.max(oldest, unit.age());
        lostToDiscount -= weight * Math.expm1(-line.plan.discountRate() * time);
        slab.spread(population, 0, unit.age(), weight, row);
        slab.spread(population, 0, unit.age(), weight * line.plan.discount(time), discountedRow);
    }

    @Override
    public void addCuts(int zone, double time, double length, double age, double slope, Cuts cuts) {
        for (int i = 1; i < slab.edges.length - 1; i++) {
            cuts.addWithin((slab.edges[i].intercept() - age) / slope, length);
        }
    }
}
