package org.warrantor.internal.io;

import java.util.List;
import java.util.Map;
import org.warrantor.internal.availability.Price;
import org.warrantor.internal.availability.bivariate.RepairLaws;
import org.warrantor.internal.formula.Domain;
import org.warrantor.internal.lifetime.JointLives;

/** The schema of {@code system}, and of the warranty and the costs that go with each type, from the readers' keys. */
final class SystemSchema {
    private static final String DURATION = "duration";

    private final LawSchema laws;

    SystemSchema(LawSchema laws, Map<String, Object> definitions) {
        this.laws = laws;
        definitions.put(DURATION, laws.duration().json);
    }

    void addTo(SchemaPart problem) {
        SchemaPart system = SchemaPart.typed(
                SystemReader.TYPES.stream().map(SystemReader.Type::name).toList());
        for (SystemReader.Type type : SystemReader.TYPES) {
            switch (type.name()) {
                case "quasiRenewal" ->
                    system.forType(
                            type.name(), "One machine whose lives shrink and whose repairs grow.", quasiRenewal());
                case "twoUnit" ->
                    system.forType(type.name(), "Two units in parallel; the system is up while either is.", twoUnit());
                case "bivariateRenewal" ->
                    system.forType(
                            type.name(),
                            "An item that is renewed at each failure, in time and usage.",
                            bivariateRenewal());
                default -> {} // any keys, until they are described here
            }
            SchemaPart warranty =
                    SchemaPart.keys().need("period", SchemaPart.formula(type.limits()), "The length of the cover.");
            if (type.hasUsage()) {
                warranty.may("usageLimit", SchemaPart.formula(type.limits()), "The usage at which the cover ends.");
            }
            SchemaPart costs = ProblemSchema.costsOfAnyProblem();
            type.prices()
                    .forEach(price -> costs.may(price.key, SchemaPart.formula(Domain.NON_NEGATIVE), meaning(price)));
            problem.when(
                    new SchemaPart().need("system", SchemaPart.ofType(type.name()), ""),
                    new SchemaPart().may("warranty", warranty, "").may("costs", costs, ""));
        }
        problem.may("system", system, "A system with downtime, in place of product and strategies.");
    }

    private static String meaning(Price price) {
        return switch (price) {
            case REPAIR -> "Per failure of a unit.";
            case MAINTENANCE -> "Per preventive action.";
            case CALL_OUT -> "Per call-out of a crew.";
            case SYSTEM_FAILURE -> "Each time that the system goes down.";
            case BODY -> "Per failure of the body.";
            case DOWNTIME -> "Per unit of time that the system is down.";
            case MAINTENANCE_DOWNTIME -> "Per unit of time down for maintenance; by default as downtime.";
            case OPERATING -> "Per unit of time that a unit operates.";
            case CREW -> "Per unit of time that a crew works.";
        };
    }

    private static SchemaPart duration() {
        return SchemaPart.named(DURATION);
    }

    private static SchemaPart positive() {
        return SchemaPart.formula(Domain.POSITIVE);
    }

    private SchemaPart quasiRenewal() {
        return SchemaPart.keys()
                .need("lifetime", laws.law(LawSchema.WITH_FRACTION, List.of()), "The law of the first life.")
                .may("repairTime", duration(), "The law of the first repair's length; by default no time.")
                .may("maintenanceTime", duration(), "The law of the first maintenance's length; by default no time.")
                .may(
                        "maintenanceAge",
                        positive(),
                        "The age at which a life ends in maintenance, or never (the default).")
                .may("ratio", positive(), "Each life's time scale, as a multiple of the one before; by default 1.")
                .may("ratioAfterMaintenance", positive(), "The same after maintenance; by default as ratio.")
                .may("repairGrowth", positive(), "The factor by which repairs lengthen; by default 1.")
                .may("maintenanceGrowth", positive(), "The factor by which maintenance lengthens; by default 1.")
                .may(
                        "growthRule",
                        SchemaPart.words(List.of("index", "history")),
                        "index (the default): a duration grows by its own factor at every action. history: both grow by the factor of each action taken.")
                .may("maxCycles", SchemaPart.formula(Domain.POSITIVE_COUNT), "Only so many cycles are counted.");
    }

    private static SchemaPart twoUnit() {
        SchemaPart costs = SchemaPart.keys()
                .may(Price.REPAIR.key, SchemaPart.formula(Domain.NON_NEGATIVE), "Per failure of this unit.")
                .may(Price.MAINTENANCE.key, SchemaPart.formula(Domain.NON_NEGATIVE), "Per maintenance of this unit.");
        SchemaPart unit = SchemaPart.keys()
                .need("lifetime", duration(), "The law of its life.")
                .need("repairTime", duration(), "The law of the length of a repair, and of maintenance.")
                .may(
                        "maintenanceAge",
                        positive(),
                        "The age at which it is maintained while both operate, or never (the default).")
                .may(
                        "opportunityAge",
                        positive(),
                        "The age from which it is maintained when the other comes back, or never (the default).")
                .may("costs", costs, "Its own costs, in place of the system's.");
        SchemaPart body = SchemaPart.keys()
                .need(
                        "mode",
                        SchemaPart.words(List.of("overhaul", "suspend")),
                        "overhaul: its failure sends both units to repair. suspend: they wait, and keep their ages.")
                .need("lifetimes", SchemaPart.filledListOf(duration()), "The laws of its lives, in turn.")
                .need(
                        "repairTimes",
                        SchemaPart.filledListOf(duration()),
                        "The laws of its repairs; the last is a replacement.");
        return SchemaPart.keys()
                .need(
                        "units",
                        SchemaPart.filledListOf(unit).with("maxItems", 2),
                        "The two units; one entry stands for two alike.")
                .may(
                        "commonCauseRate",
                        SchemaPart.formula(Domain.NON_NEGATIVE),
                        "The rate of shocks that fail every operating unit.")
                .may("commonCauseLifetime", duration(), "The law of the time to a shock, in place of a rate.")
                .may("crews", SchemaPart.formula(Domain.between(1, 2)), "1 (the default), or 2 so that no unit waits.")
                .may(
                        "unit1First",
                        SchemaPart.formula(Domain.UNIT),
                        "The chance that unit 1 is repaired first when both fail; by default 0.5.")
                .may(
                        "start",
                        SchemaPart.words(List.of("bothNew", "oneInRepair")),
                        "The state at time 0; by default bothNew.")
                .may("body", body, "An ageing part in series with the pair.")
                .may(
                        "interval",
                        SchemaPart.formula(Domain.NON_NEGATIVE),
                        "The length of time for interval reliability and joint availability.");
    }

    private static SchemaPart bivariateRenewal() {
        return SchemaPart.keys()
                .need("lifetime", LawSchema.joint(JointLives.FAMILIES), "The joint law of a life's time and usage.")
                .may(
                        "repairTime",
                        LawSchema.joint(RepairLaws.FAMILIES),
                        "The joint law of a repair's time and usage; by default none.")
                .may(
                        "repairScale",
                        SchemaPart.formula(Domain.NON_NEGATIVE),
                        "In place of repairTime: a repair is a life times this factor.")
                .may("maxFailures", SchemaPart.formula(Domain.POSITIVE_COUNT), "Only so many failures are counted.")
                .may(
                        "count",
                        SchemaPart.formula(BivariateRenewalReader.COUNT),
                        "Gives the chances of at least 1 to this many failures; by default 5.");
    }
}
