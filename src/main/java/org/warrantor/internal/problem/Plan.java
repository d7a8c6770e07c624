package org.warrantor.internal.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Formula;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.lifetime.GumbelBarnett;
import org.warrantor.internal.lifetime.Population;
import org.warrantor.internal.lifetime.Rates;
import org.warrantor.internal.numerics.Vectors;
import org.warrantor.internal.repair.RepairModel;
import org.warrantor.internal.repair.Unit;
import org.warrantor.internal.strategy.Maintenance;
import org.warrantor.internal.strategy.Strategy;
import org.warrantor.internal.strategy.Zone;
import org.warrantor.internal.warranty.Cover;
import org.warrantor.internal.warranty.Region;
import org.warrantor.internal.warranty.Slots;

/** A scenario at one value of each parameter, ready for arithmetic. Only the variables are still open. */
public final class Plan {
    private final Scenario scenario;
    private final double[] slots;
    private final Cover cover;
    private final RepairModel model;
    private final double initialAge;
    private final double discountRate;
    private final @Nullable Rates rates;
    private final @Nullable Joint joint;
    private final Responses responses;

    /** The one customer, if nothing about a customer depends on the rate. */
    private final @Nullable Customer common;

    Plan(Scenario scenario, double[] slots) {
        this(
                scenario,
                slots,
                scenario.definition().warranty().resolve(slots),
                scenario.definition().costs().discountRate().value(slots));
        if (!scenario.strategy().maintenance().isEmpty()) {
            requireFewVisits(customer(typicalRate()));
        }
    }

    private Plan(Scenario scenario, double[] slots, Cover cover, double discountRate) {
        Product product = scenario.definition().product();
        this.scenario = scenario;
        this.slots = slots;
        this.cover = cover;
        model = product.repairModel().resolve(slots);
        initialAge = product.initialAge().value(slots);
        this.discountRate = discountRate;
        rates = product.usageRate() == null ? null : product.usageRate().resolve(slots, diagonal());
        joint = joint(product.life());
        responses = new Responses(scenario, slots);
        common = rates == null ? resolve(0) : null;
    }

    private @Nullable Joint joint(Product.Life life) {
        if (life instanceof Product.Coupled coupled) {
            List<Population> usage = coupled.usage()
                    .populations(slots, diagonal() * cover.region().period());
            return new Joint(
                    new GumbelBarnett(coupled.theta().value(slots)),
                    usage,
                    null,
                    coupled.fraction().value(slots));
        }
        if (life instanceof Product.Renewed renewed) {
            if (initialAge > 0) {
                throw scenario.definition()
                        .product()
                        .initialAge()
                        .fault("must be 0: this joint law knows only new items", slots);
            }
            return new Joint(
                    new GumbelBarnett(0),
                    Joint.NO_MARGIN,
                    renewed.law().resolve(slots),
                    renewed.fraction().value(slots));
        }
        return null;
    }

    private double diagonal() {
        Region region = cover.region();
        return Double.isFinite(region.usageLimit()) ? region.usageLimit() / region.period() : 1;
    }

    /** The same plan, watched only up to a time since the sale. */
    public Plan upTo(double time) {
        return new Plan(scenario, slots, cover.upTo(time), discountRate);
    }

    public Plan undiscounted() {
        return new Plan(scenario, slots, cover, 0);
    }

    /** The median rate; under a joint law, that of the region's diagonal. */
    public double typicalRate() {
        return rates != null ? rates.quantile(0.5) : joint != null ? diagonal() : 0;
    }

    /** A typical rate at which the period, and not the usage limit, ends a rectangle's cover. */
    public double slowRate() {
        return Math.min(
                typicalRate(), cover.region().usageLimit() / cover.region().period());
    }

    public Customer customer(double rate) {
        return common != null ? common : resolve(rate);
    }

    private Customer resolve(double rate) {
        double[] values = slotsAt(rate);
        Strategy strategy = scenario.strategy();
        List<Customer.Limits> zones = new ArrayList<>(strategy.zones().size());
        for (Zone zone : strategy.zones()) {
            zones.add(new Customer.Limits(
                    zone.until().value(values),
                    zone.untilUsage().value(values),
                    zone.untilAge().value(values)));
        }
        requireOpenEnd(zones.get(zones.size() - 1), values);
        List<Maintenance.Trigger> triggers =
                new ArrayList<>(strategy.maintenance().size());
        for (Maintenance maintenance : strategy.maintenance()) {
            triggers.add(maintenance.trigger(values));
        }
        return new Customer(rate, populations(rate, values), zones, triggers);
    }

    private List<Population> populations(double rate, double[] values) {
        Product product = scenario.definition().product();
        double length = cover.region().length(rate);
        double reach = initialAge
                + (length > 0 && Double.isFinite(length)
                        ? length
                        : cover.region().period());
        List<Population> populations = product.life() instanceof Product.InTime life
                ? life.lifetime().populations(values, reach)
                : product.life() instanceof Product.Coupled life
                        ? life.time().populations(values, reach)
                        : Joint.NO_MARGIN;
        for (Population population : populations) {
            if (!model.suits(population.law())) {
                String name = product.repairModel().family().name();
                throw new BadInput(
                        product.repairModel().place(),
                        "the repair model " + name + " needs a lifetime of type " + name);
            }
        }
        return populations;
    }

    /** The parameters' values, with the rate among the variables. */
    public double[] slotsAt(double rate) {
        return Vectors.with(slots, Slots.USAGE_RATE, rate);
    }

    private void requireOpenEnd(Customer.Limits last, double[] values) {
        Zone zone = scenario.strategy().zones().get(scenario.strategy().zones().size() - 1);
        Formula early = cover.region().outlasts(last.time())
                ? zone.until()
                : cover.region().outlastsUsage(last.usage())
                        ? zone.untilUsage()
                        : Double.isFinite(last.age()) ? zone.untilAge() : null;
        if (early != null) {
            throw early.fault(
                    "limits the last zone, which runs to the end of cover; remove it, or add a zone {} after it",
                    values);
        }
    }

    private void requireFewVisits(Customer customer) {
        double rate = typicalRate();
        for (int i = 0; i < customer.triggers().size(); i++) {
            Maintenance.Trigger trigger = customer.triggers().get(i);
            double interval = Math.min(trigger.age(), trigger.interval(rate));
            double visits = Math.min(trigger.count(), cover.length(rate) / interval);
            if (visits > Unworkable.MOST_VISITS && Double.isFinite(cover.length(rate))) {
                throw new Unworkable(
                        scenario.strategy().maintenance().get(i).place(),
                        "this maintenance asks for " + Wording.number(visits, 3) + " visits per unit, and the limit is "
                                + Unworkable.MOST_VISITS + "; lengthen its interval, or give it a count");
            }
        }
    }

    /**
     * Refuses a visit that was due by age and would be due again at once.
     *
     * @param chance the probability that the action takes effect
     */
    public void requireYounger(int entry, Unit before, Unit after, double chance) {
        if (chance < 1 || !(after.age() < before.age() * (1 - Cover.SAME_INSTANT))) {
            throw new Unworkable(
                    scenario.strategy().maintenance().get(entry).place(),
                    "atAge needs an action that lowers the age, but at age " + Wording.number(before.age())
                            + " this one "
                            + (chance < 1 ? "may leave it as it is" : "leaves it at " + Wording.number(after.age()))
                            + "; use a higher degree, or replace");
        }
    }

    /** The values of all the parameters on which the cost from a zone on depends. */
    public double[] valuesFromZone(int zone) {
        int[] used = scenario.slotsFromZone(zone);
        double[] values = new double[used.length];
        for (int i = 0; i < used.length; i++) {
            values[i] = slots[used[i]];
        }
        return values;
    }

    public Map<String, Double> parameters() {
        return scenario.definition().parameters().named(slots);
    }

    public Scenario scenario() {
        return scenario;
    }

    public Strategy strategy() {
        return scenario.strategy();
    }

    public Cover cover() {
        return cover;
    }

    public RepairModel model() {
        return model;
    }

    public double initialAge() {
        return initialAge;
    }

    public double discountRate() {
        return discountRate;
    }

    public double discount(double time) {
        return discountRate == 0 ? 1 : Math.exp(-discountRate * time);
    }

    public @Nullable Rates rates() {
        return rates;
    }

    public @Nullable Joint joint() {
        return joint;
    }

    public Responses responses() {
        return responses;
    }
}
