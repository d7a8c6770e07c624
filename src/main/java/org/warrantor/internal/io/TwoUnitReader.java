package org.warrantor.internal.io;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.warrantor.internal.availability.Price;
import org.warrantor.internal.availability.SystemModel;
import org.warrantor.internal.availability.twounit.StatedPair;
import org.warrantor.internal.formula.Domain;
import org.warrantor.internal.formula.Formula;
import org.warrantor.internal.lifetime.Duration;

/** Reads a system of the type {@code twoUnit}. */
final class TwoUnitReader implements SystemReader.Type {
    private static final List<String> AGES = List.of("maintenanceAge", "opportunityAge");
    private static final String SHOCK_RATE = "commonCauseRate";
    private static final String SHOCK_LIFE = "commonCauseLifetime";
    private static final Domain CREWS = new Domain(1, 2, true, "1 or 2");
    private static final int MOST_BODY_LAWS = 100;

    @Override
    public String name() {
        return "twoUnit";
    }

    @Override
    public List<String> keys() {
        return List.of("units", SHOCK_RATE, SHOCK_LIFE, "crews", "unit1First", "start", "body", "interval");
    }

    @Override
    public List<Price> prices() {
        return List.copyOf(EnumSet.complementOf(EnumSet.of(Price.MAINTENANCE_DOWNTIME)));
    }

    /** A pair may start with a job, so even an empty cover would need its lattice. */
    @Override
    public Domain limits() {
        return Domain.POSITIVE;
    }

    @Override
    public SystemModel.Stated read(Fields system, Names names, boolean longRun) {
        if (system.has(SHOCK_RATE) && system.has(SHOCK_LIFE)) {
            throw system.fault(SHOCK_LIFE, "takes the place of " + SHOCK_RATE + "; give one of them");
        }
        List<StatedPair.Member> units = new ArrayList<>();
        for (Node item : system.filledList("units", 2)) {
            units.add(unit(item, system, names));
        }
        return new StatedPair(
                units,
                system.formula(SHOCK_RATE, Domain.NON_NEGATIVE, Names.NONE, 0),
                system.has(SHOCK_LIFE) ? SystemReader.duration(system, SHOCK_LIFE, names) : null,
                system.formula("crews", CREWS, Names.NONE, 1),
                system.formula("unit1First", Domain.UNIT, Names.NONE, 0.5),
                system.has("start") && isSecond(system, "start", "bothNew", "oneInRepair"),
                system.has("body") ? body(system.fields("body", "mode", "lifetimes", "repairTimes"), names) : null,
                system.formula("interval", Domain.NON_NEGATIVE, Names.NONE, -1),
                system.place);
    }

    private static StatedPair.Member unit(Node node, Fields system, Names names) {
        Fields unit = new Fields(
                node,
                system.pathOf("units"),
                names,
                List.of("lifetime", "repairTime", AGES.get(0), AGES.get(1), "costs"));
        List<Formula> ages = new ArrayList<>();
        for (String key : AGES) {
            Formula age = SystemReader.age(unit, key, names);
            if (system.has("body") && !Double.isInfinite(age.constant())) {
                throw unit.fault(key, "cannot stand beside a body, for which maintenance is not defined");
            }
            ages.add(age);
        }
        Fields costs = unit.fields("costs", Price.REPAIR.key, Price.MAINTENANCE.key);
        return new StatedPair.Member(
                SystemReader.duration(unit.node("lifetime"), unit.pathOf("lifetime"), names),
                SystemReader.duration(unit.node("repairTime"), unit.pathOf("repairTime"), names),
                ages.get(0),
                ages.get(1),
                costs.optional(Price.REPAIR.key, Domain.NON_NEGATIVE, Names.NONE),
                costs.optional(Price.MAINTENANCE.key, Domain.NON_NEGATIVE, Names.NONE));
    }

    private static StatedPair.Body body(Fields body, Names names) {
        List<Duration.Stated> lives = laws(body, "lifetimes", names);
        List<Duration.Stated> repairs = laws(body, "repairTimes", names);
        if (lives.size() != repairs.size()) {
            throw body.fault(
                    "repairTimes",
                    "must have one law for each of the " + lives.size() + " in lifetimes, but has " + repairs.size());
        }
        return new StatedPair.Body(!isSecond(body, "mode", "overhaul", "suspend"), lives, repairs);
    }

    private static List<Duration.Stated> laws(Fields body, String key, Names names) {
        List<Duration.Stated> laws = new ArrayList<>();
        for (Node item : body.filledList(key, MOST_BODY_LAWS)) {
            laws.add(SystemReader.duration(item, body.pathOf(key), names));
        }
        return laws;
    }

    private static boolean isSecond(Fields fields, String key, String first, String second) {
        String word = Fields.match(Fields.text(fields.node(key), fields.pathOf(key)), List.of(first, second));
        if (word == null) {
            throw fields.fault(
                    key,
                    "must be " + first + " or " + second + ", but is "
                            + fields.node(key).kind());
        }
        return word.equals(second);
    }
}
