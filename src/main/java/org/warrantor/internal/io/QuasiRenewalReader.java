package org.warrantor.internal.io;

import java.util.List;
import java.util.Objects;
import org.warrantor.internal.availability.Price;
import org.warrantor.internal.availability.SystemModel;
import org.warrantor.internal.availability.quasirenewal.StatedMachine;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Domain;
import org.warrantor.internal.formula.Formula;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.lifetime.Duration;

/** Reads a system of the type {@code quasiRenewal}. */
final class QuasiRenewalReader implements SystemReader.Type {
    private static final List<String> GROWTH_RULES = List.of("index", "history");

    @Override
    public String name() {
        return "quasiRenewal";
    }

    @Override
    public List<String> keys() {
        return List.of(
                "lifetime",
                "repairTime",
                "maintenanceTime",
                "maintenanceAge",
                "ratio",
                "ratioAfterMaintenance",
                "repairGrowth",
                "maintenanceGrowth",
                "growthRule",
                "maxCycles");
    }

    @Override
    public List<Price> prices() {
        return List.of(Price.REPAIR, Price.MAINTENANCE, Price.DOWNTIME, Price.MAINTENANCE_DOWNTIME);
    }

    @Override
    public SystemModel.Stated read(Fields system, Names names, boolean longRun) {
        String stated = system.text("growthRule", GROWTH_RULES.get(0));
        String rule = Fields.match(stated, GROWTH_RULES);
        if (rule == null) {
            throw new BadInput(
                    system.node("growthRule").place(),
                    "system.growthRule: " + Wording.unknown("rule", stated, GROWTH_RULES));
        }
        Formula ratio = system.formula("ratio", Domain.POSITIVE, Names.NONE, 1);
        return new StatedMachine(
                life(system, names),
                SystemReader.duration(system, "repairTime", names),
                SystemReader.duration(system, "maintenanceTime", names),
                ratio,
                Objects.requireNonNullElse(
                        system.optional("ratioAfterMaintenance", Domain.POSITIVE, Names.NONE), ratio),
                system.formula("repairGrowth", Domain.POSITIVE, Names.NONE, 1),
                system.formula("maintenanceGrowth", Domain.POSITIVE, Names.NONE, 1),
                rule.equals("history"),
                SystemReader.age(system, "maintenanceAge", names),
                system.limit("maxCycles", Domain.POSITIVE_COUNT, Names.NONE),
                system.place);
    }

    private static Duration.Stated life(Fields system, Names names) {
        Node node = system.node("lifetime");
        if (Fields.peek(node, "type") instanceof Node.Scalar type
                && type.text().strip().equalsIgnoreCase("fixed")) {
            throw system.fault("lifetime", "cannot be fixed in a quasiRenewal system; give a law, however narrow");
        }
        return new Duration.Stated(
                new ProductReader(names).law(node, system.pathOf("lifetime"), Names.NONE, List.of("fraction")),
                Formula.of(0, node.place()));
    }
}
