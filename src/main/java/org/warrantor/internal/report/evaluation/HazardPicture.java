package org.warrantor.internal.report.evaluation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.warrantor.internal.evaluate.Case;
import org.warrantor.internal.evaluate.ProductCase;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.lifetime.Population;
import org.warrantor.internal.lifetime.Rates;
import org.warrantor.internal.problem.Definition;
import org.warrantor.internal.problem.Plan;
import org.warrantor.internal.problem.Product;
import org.warrantor.internal.report.chart.Axis;
import org.warrantor.internal.report.chart.Chart;
import org.warrantor.internal.report.chart.Layer;
import org.warrantor.internal.report.sheet.Grid;

/** The hazard of a unit that has not failed yet, over its cover. */
final class HazardPicture {
    private static final int STEPS = 160;
    private static final Map<Double, String> CUSTOMERS =
            new TreeMap<>(Map.of(0.1, "light use", 0.5, "median use", 0.9, "heavy use"));

    private HazardPicture() {}

    /** None for a system, or for a joint law that has no margin in time. */
    static List<Chart> of(Case stated, Definition.Units units) {
        if (!(stated instanceof ProductCase product)
                || product.plan().scenario().definition().product().life() instanceof Product.Renewed) {
            return List.of();
        }
        Plan plan = product.plan();
        Rates rates = plan.rates();
        Chart chart = Chart.of(
                "Hazard of the first failure",
                Axis.of("age", units.time()),
                Axis.of("hazard", Grid.per(units.time())).fromZero());
        try {
            if (rates == null) {
                return List.of(chart.with(line("hazard", plan, plan.slowRate()))
                        .captioned(
                                plan.joint() == null
                                        ? "With no maintenance."
                                        : "Of the margin in time, among the units that ever fail."));
            }
            for (Map.Entry<Double, String> customer : CUSTOMERS.entrySet()) {
                double rate = rates.quantile(customer.getKey());
                chart = chart.with(line(customer.getValue() + " (" + Wording.number(rate, 3) + ")", plan, rate));
            }
            return List.of(chart.captioned(
                    "With no maintenance, to the end of each customer's cover. In brackets are the 10 %, 50 % and 90 % "
                            + "points of the " + Grid.titled("usage rate", EvaluationPresentation.rateUnit(units))
                            + "."));
        } catch (BadInput e) { // maintenance may keep every unit from the ages at which a formula has no meaning
            return List.of();
        }
    }

    private static Layer line(String name, Plan plan, double rate) {
        double length = plan.cover().length(rate);
        double span = Double.isFinite(length) ? length : plan.cover().region().period();
        List<Population> populations = plan.customer(rate).populations();
        double[] ages = new double[STEPS + 1];
        double[] hazards = new double[STEPS + 1];
        for (int i = 0; i <= STEPS; i++) {
            ages[i] = plan.initialAge() + span * i / STEPS;
            hazards[i] = hazard(populations, plan.initialAge(), ages[i]);
        }
        return Layer.line(name, ages, hazards);
    }

    /** The populations' hazards, each weighted by its share of those that have survived since the sale. */
    private static double hazard(List<Population> populations, double sold, double age) {
        double[] spent = Layer.values(
                populations,
                population -> population.law().cumulativeHazard(age)
                        - population.law().cumulativeHazard(sold));
        double least = Arrays.stream(spent).min().orElseThrow();
        double failing = 0;
        double alive = 0;
        for (int i = 0; i < spent.length; i++) {
            double weight = populations.get(i).weight() * Math.exp(least - spent[i]);
            failing += weight * populations.get(i).law().hazard(age);
            alive += weight;
        }
        return failing / alive;
    }
}
