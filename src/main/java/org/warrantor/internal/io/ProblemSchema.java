package org.warrantor.internal.io;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.warrantor.internal.formula.Domain;

/**
 * The JSON Schema of a problem file, for editors. It knows keys, kinds and ranges; formulas, and rules that join several
 * keys, are left to the readers. A test holds it and the readers to the same keys.
 */
public final class ProblemSchema {
    private static final String ACTION = "action";
    private static final String ACTIONS =
            " It is minimal, perfect, replace, a degree from 0 to 1, or a choice with if.";

    private ProblemSchema() {}

    public static Map<String, Object> document() {
        Map<String, Object> definitions = new LinkedHashMap<>();
        LawSchema laws = new LawSchema(definitions);
        SchemaPart units = SchemaPart.keys()
                .may("time", SchemaPart.text(), "Such as year or hour. Dates and fitted files are converted to it.")
                .may("usage", SchemaPart.text(), "Such as km.")
                .may("currency", SchemaPart.text(), "Such as EUR.");
        SchemaPart problem = SchemaPart.keys()
                .with("$schema", "http://json-schema.org/draft-07/schema#")
                .with("title", "Warrantor problem")
                .with(
                        "description",
                        "A product or a system, its warranty and its costs. Any number may be a formula over the parameters.")
                .need("version", SchemaPart.words(List.of(1, "1")), "Of the file's format.")
                .may("name", SchemaPart.text(), "The title of the results; by default the file's name.")
                .may("units", units, "The units of this file's numbers.")
                .may("parameters", parameters(), "Named constants, formulas and ranges, for use in any formula.")
                .may(
                        "product",
                        product(laws),
                        "What fails and how repairs act on it; or the name of a file that fit wrote.")
                .may("warranty", new SchemaPart(), "What is promised. A system without one is judged in the long run.")
                .may("costs", new SchemaPart(), "What each action costs. Only those that are used are needed.")
                .may(
                        "strategies",
                        SchemaPart.filledListOf(strategy()),
                        "The ways of servicing to compare; by default minimal repair.")
                .may(
                        "constraints",
                        SchemaPart.listOf(new SchemaPart().with("type", "string")),
                        "Inequalities that bind optimise, such as expectedFailures <= 3 or availability >= 0.98.")
                .needOne("product", "system")
                .when(
                        new SchemaPart().need("product"),
                        new SchemaPart().need("warranty", warranty(), "").may("costs", costs(), ""))
                .with("dependencies", Map.of("strategies", List.of("product")));
        new SystemSchema(laws, definitions).addTo(problem);
        definitions.put(ACTION, action().json);
        return problem.with("definitions", definitions).json;
    }

    private static SchemaPart amount() {
        return SchemaPart.formula(Domain.NON_NEGATIVE);
    }

    private static SchemaPart positive() {
        return SchemaPart.formula(Domain.POSITIVE);
    }

    private static SchemaPart parameters() {
        SchemaPart range = SchemaPart.keys()
                .need("min", SchemaPart.formula(), "The lowest value that optimise tries.")
                .need("max", SchemaPart.formula(), "The highest value that optimise tries.")
                .may("step", positive(), "Makes the range a grid: min, min + step and so on.")
                .may("value", SchemaPart.formula(), "The value for commands that do not search, such as evaluate.");
        return new SchemaPart()
                .with("type", List.of("object", "null"))
                .with("additionalProperties", SchemaPart.anyOf(SchemaPart.formula(), range).json);
    }

    private static SchemaPart product(LawSchema laws) {
        SchemaPart stated = SchemaPart.keys()
                .need("lifetime", laws.lifetime(), "The law of a new unit's first failure.")
                .may(
                        "repairModel",
                        LawSchema.repairModel(),
                        "What a repair of a given degree does; by default kijima2.")
                .may("usageRate", laws.usageRate(), "The law of a customer's usage per unit of time.")
                .may("initialAge", amount(), "The virtual age of a used unit at the sale.");
        return SchemaPart.anyOf(stated, new SchemaPart().with("type", "string"));
    }

    private static SchemaPart warranty() {
        SchemaPart minima = SchemaPart.keys()
                .need("minPeriod", amount(), "The cover lasts this long at any usage below the limit.")
                .need("minUsage", amount(), "The cover lasts to this usage at any time within the period.");
        SchemaPart region = SchemaPart.typed(List.of("rectangle", "lShape", "triangle", "stepped"))
                .forType("rectangle", "Ends at whichever limit comes first.", SchemaPart.keys())
                .forType("lShape", "Ends at whichever limit comes last.", SchemaPart.keys())
                .forType("triangle", "Ends when the shares used of the two limits add up to 1.", SchemaPart.keys())
                .forType("stepped", "A rectangle that also ends once both minima are passed.", minima);
        SchemaPart refund = phase().need("refund", amount(), "The amount that is paid.");
        SchemaPart share = deductible()
                .may("share", SchemaPart.formula(Domain.UNIT), "By default it falls in a straight line from 1 to 0.");
        SchemaPart term = SchemaPart.typed(List.of("freeRepair", "proRata", "rebate"))
                .forType("freeRepair", "The warrantor pays the cost, less the deductible.", deductible())
                .forType("proRata", "The warrantor pays a share of the cost, less the deductible.", share)
                .forType("rebate", "The warrantor pays a refund, and the warranty ends.", refund);
        return SchemaPart.keys()
                .need("period", positive(), "The length of the cover.")
                .may("usageLimit", positive(), "The limit in usage. It needs a usage rate or a joint lifetime.")
                .may(
                        "region",
                        SchemaPart.anyOf(SchemaPart.words(List.of("rectangle", "lShape", "triangle")), region),
                        "How the two limits combine; by default rectangle, where the first to be reached ends the cover.")
                .may(
                        "renewing",
                        SchemaPart.words(List.of(true, false, "yes", "no")),
                        "Whether each claim restarts the cover.")
                .may("maxDuration", positive(), "The cover ends this long after the sale, even if it renews.")
                .may("maxClaims", SchemaPart.formula(Domain.POSITIVE_COUNT), "The cover ends after so many claims.")
                .may(
                        "terms",
                        SchemaPart.filledListOf(
                                SchemaPart.anyOf(SchemaPart.words(List.of("freeRepair", "proRata")), term)),
                        "What is paid, in phases that follow one another; by default one freeRepair.");
    }

    private static SchemaPart phase() {
        return SchemaPart.keys()
                .may("until", amount(), "The elapsed time at which this phase ends.")
                .may("untilUsage", amount(), "The usage at which this phase ends.");
    }

    private static SchemaPart deductible() {
        return phase().may("deductible", amount(), "The customer's part of each claim.");
    }

    static SchemaPart costsOfAnyProblem() {
        return SchemaPart.keys()
                .may("discountRate", amount(), "Continuous, per unit of time, back to the sale.")
                .may("variation", amount(), "The coefficient of variation of each claim's cost; by default 0.");
    }

    private static SchemaPart costs() {
        return costsOfAnyProblem()
                .may(
                        "repair",
                        amount(),
                        "Of a repair at a failure. A formula may use degree, age, time, usage and claims.")
                .may("replacement", amount(), "Of a replacement at a failure.")
                .may("maintenance", amount(), "Of a visit that has no cost of its own.");
    }

    private static SchemaPart strategy() {
        SchemaPart zone = SchemaPart.keys()
                .may("until", amount(), "The elapsed time at which this zone ends.")
                .may("untilUsage", amount(), "The usage at which this zone ends.")
                .may("untilAge", amount(), "The virtual age at which this zone ends.")
                .may("first", SchemaPart.named(ACTION), "The action at the zone's first failure." + ACTIONS)
                .may("rest", SchemaPart.named(ACTION), "The action at its later failures." + ACTIONS)
                .may("all", SchemaPart.named(ACTION), "The action at every failure in the zone." + ACTIONS);
        SchemaPart visit = SchemaPart.keys()
                .may("at", amount(), "Once, at this time since the sale.")
                .may("atUsage", amount(), "Once, at this usage.")
                .may("every", positive(), "At each multiple of this time.")
                .may("everyUsage", positive(), "At each multiple of this usage.")
                .may("atAge", positive(), "Whenever the virtual age reaches this.")
                .may("count", SchemaPart.formula(Domain.COUNT), "With every or everyUsage: at most so many visits.")
                .need("action", SchemaPart.named(ACTION), "What a visit does." + ACTIONS)
                .may("cost", amount(), "Of a visit; by default costs.maintenance.");
        return SchemaPart.keys()
                .need("name", SchemaPart.text(), "As the results call it.")
                .may(
                        "zones",
                        SchemaPart.listOf(zone),
                        "What to do at a failure, in zones that follow one another; by default minimal repair.")
                .may("maintenance", SchemaPart.listOf(visit), "Preventive visits.");
    }

    private static SchemaPart action() {
        SchemaPart keys = SchemaPart.keys()
                .may("if", SchemaPart.formula(), "A condition, such as age > 2.")
                .may("then", SchemaPart.named(ACTION), "The action if the condition holds.")
                .may("else", SchemaPart.named(ACTION), "The action otherwise; by default minimal.")
                .may("degree", SchemaPart.formula(Domain.UNIT), "From 0, a minimal repair, to 1, a perfect one.")
                .may(
                        "usageDegree",
                        SchemaPart.formula(Domain.UNIT),
                        "Under a joint law, the degree in usage; by default as degree.")
                .needOne("then", "degree");
        return SchemaPart.anyOf(SchemaPart.words(StrategyReader.ACTIONS), SchemaPart.formula(Domain.UNIT), keys);
    }
}
