package org.warrantor.internal.io;

import java.util.List;
import org.warrantor.internal.availability.Price;
import org.warrantor.internal.availability.SystemModel;
import org.warrantor.internal.availability.bivariate.RepairLaws;
import org.warrantor.internal.availability.bivariate.StatedItem;
import org.warrantor.internal.formula.Domain;
import org.warrantor.internal.formula.Family;
import org.warrantor.internal.lifetime.JointLife;
import org.warrantor.internal.lifetime.JointLives;

/** Reads a system of the type {@code bivariateRenewal}. */
final class BivariateRenewalReader implements SystemReader.Type {
    /** The laws whose multiples are laws of the same type. */
    private static final List<String> SCALABLE =
            List.of("fgmExponential", "downtonExponential", "bivariateNormal", "linearUsage");

    static final Domain COUNT = new Domain(1, 100, true, "a whole number from 1 to 100");

    @Override
    public String name() {
        return "bivariateRenewal";
    }

    @Override
    public List<String> keys() {
        return List.of("lifetime", "repairTime", "repairScale", "maxFailures", "count");
    }

    @Override
    public List<Price> prices() {
        return List.of(Price.REPAIR, Price.DOWNTIME);
    }

    @Override
    public boolean hasUsage() {
        return true;
    }

    @Override
    public SystemModel.Stated read(Fields system, Names names, boolean longRun) {
        Family.Member<JointLife> life = law(system, "lifetime", JointLives.FAMILIES, names);
        if (system.has("repairScale") && system.has("repairTime")) {
            throw system.fault("repairScale", "and repairTime both state the repair; give one of them");
        }
        if (system.has("repairScale") && !SCALABLE.contains(life.family().name())) {
            throw system.fault(
                    "repairScale",
                    "is not defined for " + life.family().name() + ", only for " + String.join(", ", SCALABLE)
                            + "; give a repairTime");
        }
        for (String key : List.of("maxFailures", "count")) {
            if (longRun && system.has(key)) {
                throw system.fault(key, "has no meaning in the long run; remove it, or add a warranty");
            }
        }
        return new StatedItem(
                life,
                system.has("repairTime") ? law(system, "repairTime", RepairLaws.FAMILIES, names) : null,
                system.formula("repairScale", Domain.NON_NEGATIVE, Names.NONE, 0),
                system.limit("maxFailures", Domain.POSITIVE_COUNT, Names.NONE),
                system.formula("count", COUNT, Names.NONE, 5));
    }

    private static Family.Member<JointLife> law(
            Fields system, String key, List<Family<JointLife>> families, Names names) {
        List<String> types = ProductReader.namesOf(families);
        Node node = system.node(key);
        Family<JointLife> family = families.get(types.indexOf(Fields.typeOf(node, system.pathOf(key), types)));
        return ProductReader.member(
                family,
                Fields.typed(node, system.pathOf(key), names, ProductReader.keysOf(family, List.of())),
                Names.NONE);
    }
}
