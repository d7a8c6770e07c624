package org.warrantor.internal.report.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.warrantor.internal.evaluate.ProductCase;
import org.warrantor.internal.evaluate.ResultSketch;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.lifetime.Rates;
import org.warrantor.internal.numerics.Cuts;
import org.warrantor.internal.problem.Customer;
import org.warrantor.internal.problem.Definition;
import org.warrantor.internal.problem.Plan;
import org.warrantor.internal.problem.Response;
import org.warrantor.internal.problem.Settlement;
import org.warrantor.internal.report.chart.Axis;
import org.warrantor.internal.report.chart.Chart;
import org.warrantor.internal.report.chart.Layer;
import org.warrantor.internal.strategy.Maintenance;
import org.warrantor.internal.warranty.Cover;
import org.warrantor.internal.warranty.Region;

/** What each strategy does at a failure: on a time line, or in the plane of age and usage if usage matters. */
final class ZonePictures {
    private static final int MOST_PLANES = 2;
    private static final int MOST_VISITS = 60;
    private static final int RAYS = 120;
    /** How far an L-shaped cover, which has no end, is drawn past its limits. */
    private static final double BEYOND = 1.5;

    /** Visits stand on the upper edge of their row, clear of its text. */
    private static final double ABOVE = 0.36;

    private static final String BY_AGE =
            " A limit in virtual age stands where a unit would reach it if nothing lowered its age.";

    private ZonePictures() {}

    /** None if every strategy does one thing throughout. */
    static List<Chart> of(List<ResultSketch> sketches, Definition.Units units) {
        List<Plan> plans = new ArrayList<>();
        for (ResultSketch sketch : sketches) {
            if (sketch.chosen() instanceof ProductCase product) {
                plans.add(product.plan());
            }
        }
        List<Chart> charts = new ArrayList<>();
        if (plans.stream()
                .anyMatch(plan -> !plan.strategy().maintenance().isEmpty() || (zoned(plan) && !planar(plan)))) {
            charts.add(timeLine(plans, units));
        }
        plans.stream()
                .filter(plan -> zoned(plan) && planar(plan))
                .limit(MOST_PLANES)
                .forEach(plan -> charts.add(plane(plan, units)));
        return charts;
    }

    private static boolean zoned(Plan plan) {
        return plan.strategy().zones().size() > 1;
    }

    private static boolean planar(Plan plan) {
        return plan.rates() != null || plan.joint() != null;
    }

    /** When each zone ends for a customer who uses the unit at this rate; the last ends at the given length. */
    private static double[] ends(Plan plan, Customer customer, double rate, double length) {
        double[] ends = new double[customer.zones().size()];
        for (int z = 0; z < ends.length; z++) {
            Customer.Limits limits = customer.zones().get(z);
            double end =
                    Math.min(Region.earlier(limits.time(), limits.usage(), rate), limits.age() - plan.initialAge());
            ends[z] = z == ends.length - 1 ? length : Math.min(length, Math.max(z == 0 ? 0 : ends[z - 1], end));
        }
        return ends;
    }

    private static boolean byAge(Customer customer) {
        return customer.zones().stream().anyMatch(limits -> Double.isFinite(limits.age()))
                || customer.triggers().stream().anyMatch(Maintenance.Trigger::byAge);
    }

    private static Chart timeLine(List<Plan> plans, Definition.Units units) {
        List<Layer> layers = new ArrayList<>();
        boolean byAge = false;
        boolean more = false;
        for (int row = 0; row < plans.size(); row++) {
            Plan plan = plans.get(row);
            double rate = plan.typicalRate();
            Customer customer = plan.customer(rate);
            double length = Double.isFinite(plan.cover().length(rate))
                    ? plan.cover().length(rate)
                    : plan.cover().region().period();
            double[] ends = ends(plan, customer, rate, length);
            for (int z = 0; z < ends.length; z++) {
                double start = z == 0 ? 0 : ends[z - 1];
                if (ends[z] > start) {
                    layers.add(Layer.span(action(plan, z), row, start, ends[z]).labelled(label(plan, z)));
                }
            }
            for (Maintenance.Trigger trigger : customer.triggers()) {
                double[] visits = visits(plan, trigger, length);
                double[] rows = new double[visits.length];
                Arrays.fill(rows, row - ABOVE);
                layers.add(Layer.points(trigger.byAge() ? "first maintenance by age" : "maintenance", visits, rows));
                more |= visits.length == MOST_VISITS;
            }
            byAge |= byAge(customer);
        }
        Axis time = plans.get(0).cover().renewing()
                ? Axis.of("time since the cover began", units.time()).fromZero()
                : CurvePictures.time(units);
        return Chart.of(
                        "What is done at a failure, and when",
                        time,
                        Axis.categories(
                                "",
                                plans.stream()
                                        .map(plan -> plan.strategy().name())
                                        .toList()))
                .with(layers)
                .captioned(((planar(plans.get(0)) ? "For a customer with a typical usage rate." : "")
                                + (byAge ? BY_AGE : "")
                                + (more ? " At most " + MOST_VISITS + " visits of a kind are drawn." : ""))
                        .strip());
    }

    private static double[] visits(Plan plan, Maintenance.Trigger trigger, double length) {
        double interval =
                trigger.byAge() ? Math.max(0, trigger.age() - plan.initialAge()) : trigger.interval(plan.typicalRate());
        return IntStream.rangeClosed(1, trigger.byAge() ? 1 : (int) Math.min(MOST_VISITS, trigger.count()))
                .mapToDouble(visit -> visit * interval)
                .filter(time -> time < length * (1 - Cover.SAME_INSTANT))
                .toArray();
    }

    /** Each customer moves out along one ray, so a zone lies between its own end and the last one's on every ray. */
    private static Chart plane(Plan plan, Definition.Units units) {
        Region region = plan.cover().region();
        Rates rates = plan.rates();
        double reach = region.shape() == Region.Shape.L_SHAPE ? BEYOND : 1;
        double width = reach * region.period();
        double height = Double.isFinite(region.usageLimit())
                ? reach * region.usageLimit()
                : width * (rates == null ? 1 : rates.quantile(0.95));
        Customer typical = plan.customer(plan.typicalRate());
        double[] rays = rays(region, typical, width, height);
        double[][] ends = new double[rays.length][];
        for (int r = 0; r < rays.length; r++) {
            Customer customer = rates != null && plan.scenario().limitsVaryWithRate()
                    ? plan.customer(Math.max(rates.quantile(1e-3), Math.min(rates.quantile(1 - 1e-3), rays[r])))
                    : typical;
            ends[r] = ends(
                    plan,
                    customer,
                    rays[r],
                    Math.min(plan.cover().length(rays[r]), Region.earlier(width, height, rays[r])));
        }
        Chart chart = Chart.of(
                "What is done at a failure: " + plan.strategy().name(),
                Axis.of("age", units.time()).fromZero(),
                Axis.of("usage", units.usage()).fromZero());
        for (int z = 0; z < typical.zones().size(); z++) {
            double[] x = new double[2 * rays.length];
            double[] y = new double[x.length];
            boolean empty = true;
            for (int r = 0; r < rays.length; r++) {
                int back = x.length - 1 - r;
                x[r] = ends[r][z];
                x[back] = z == 0 ? 0 : ends[r][z - 1];
                y[r] = x[r] * rays[r];
                y[back] = x[back] * rays[r];
                empty &= x[r] == x[back];
            }
            chart = empty
                    ? chart
                    : chart.with(Layer.region(action(plan, z), x, y).labelled(label(plan, z)));
        }
        if (rates != null) {
            double end = Math.min(plan.cover().length(typical.rate()), Region.earlier(width, height, typical.rate()));
            chart = chart.with(
                    Layer.line("the median customer", new double[] {0, end}, new double[] {0, end * typical.rate()}));
        }
        return chart.captioned("The shaded part is under cover" + (reach > 1 ? ", which goes on along both axes." : ".")
                + (byAge(typical) ? BY_AGE : ""));
    }

    /** Rates at even angles, and those that pass through a corner. */
    private static double[] rays(Region region, Customer customer, double width, double height) {
        Cuts rates = new Cuts();
        for (int i = 0; i <= RAYS; i++) {
            rates.add(height / width * Math.tan(Math.PI / 2 * Math.max(1e-6, Math.min(1 - 1e-6, (double) i / RAYS))));
        }
        List<Customer.Limits> corners = new ArrayList<>(customer.zones());
        corners.add(new Customer.Limits(width, height, 0));
        corners.add(new Customer.Limits(region.period(), region.usageLimit(), 0));
        rates.addAll(region.cornerRates());
        for (Customer.Limits inTime : corners) {
            corners.forEach(inUsage -> rates.add(inUsage.usage() / inTime.time()));
        }
        return rates.between(0, Double.MAX_VALUE, 0);
    }

    private static String action(Plan plan, int zone) {
        String first = action(plan.responses().claim(0, zone, false));
        String rest = action(plan.responses().claim(0, zone, true));
        return first.equals(rest) ? first : first + " once, then " + rest;
    }

    private static String action(Response response) {
        Set<String> actions = new LinkedHashSet<>();
        for (Settlement settlement : response.settlements()) {
            boolean perfect = settlement.degree().constant() == 1
                    && settlement.usageDegree().constant() == 1;
            actions.add(
                    settlement.refunds()
                            ? "refund"
                            : settlement.replaces()
                                    ? "replacement"
                                    : settlement.minimal()
                                            ? "minimal repair"
                                            : perfect ? "perfect repair" : "imperfect repair");
        }
        return String.join(" or ", actions);
    }

    /** The degree of a zone's first repair if it is a constant between minimal and perfect, and otherwise the action. */
    private static List<String> label(Plan plan, int zone) {
        return plan.responses().claim(0, zone, false) instanceof Settlement first
                        && first.degree().constant() > 0
                        && first.degree().constant() < 1
                ? List.of("degree " + Wording.number(first.degree().constant(), 2))
                : List.of(action(plan, zone));
    }
}
