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
        Shape units = Shape.keys()
                .may("time", Shape.text(), "Such as year or hour. Dates and fitted files are converted to it.")
                .may("usage", Shape.text(), "Such as km.")
                .may("currency", Shape.text(), "Such as EUR.");
        Shape problem = Shape.keys()
                .with("$schema", "http://json-schema.org/draft-07/schema#")
                .with("title", "Warrantor problem")
                .with(
                        "description",
                        "A product or a system, its warranty and its costs. Any number may be a formula over the parameters.")
                .need("version", Shape.words(List.of(1, "1")), "Of the file's format.")
                .may("name", Shape.text(), "The title of the results; by default the file's name.")
                .may("units", units, "The units of this file's numbers.")
                .may("parameters", parameters(), "Named constants, formulas and ranges, for use in any formula.")
                .may(
                        "product",
                        product(laws),
                        "What fails and how repairs act on it; or the name of a file that fit wrote.")
                .may("warranty", new Shape(), "What is promised. A system without one is judged in the long run.")
                .may("costs", new Shape(), "What each action costs. Only those that are used are needed.")
                .may(
                        "strategies",
                        Shape.filledListOf(strategy()),
                        "The ways of servicing to compare; by default minimal repair.")
                .may(
                        "constraints",
                        Shape.listOf(new Shape().with("type", "string")),
                        "Inequalities that bind optimise, such as expectedFailures <= 3 or availability >= 0.98.")
                .needOne("product", "system")
                .when(
                        new Shape().need("product"),
                        new Shape().need("warranty", warranty(), "").may("costs", costs(), ""))
                .with("dependencies", Map.of("strategies", List.of("product")));
        new SystemSchema(laws, definitions).addTo(problem);
        definitions.put(ACTION, action().json);
        return problem.with("definitions", definitions).json;
    }

    private static Shape amount() {
        return Shape.formula(Domain.NON_NEGATIVE);
    }

    private static Shape positive() {
        return Shape.formula(Domain.POSITIVE);
    }

    private static Shape parameters() {
        Shape range = Shape.keys()
                .need("min", Shape.formula(), "The lowest value that optimise tries.")
                .need("max", Shape.formula(), "The highest value that optimise tries.")
                .may("step", positive(), "Makes the range a grid: min, min + step and so on.")
                .may("value", Shape.formula(), "The value for commands that do not search, such as evaluate.");
        return new Shape()
                .with("type", List.of("object", "null"))
                .with("additionalProperties", Shape.anyOf(Shape.formula(), range).json);
    }

    private static Shape product(LawSchema laws) {
        Shape stated = Shape.keys()
                .need("lifetime", laws.lifetime(), "The law of a new unit's first failure.")
                .may(
                        "repairModel",
                        LawSchema.repairModel(),
                        "What a repair of a given degree does; by default kijima2.")
                .may("usageRate", laws.usageRate(), "The law of a customer's usage per unit of time.")
                .may("initialAge", amount(), "The virtual age of a used unit at the sale.");
        return Shape.anyOf(stated, new Shape().with("type", "string"));
    }

    private static Shape warranty() {
        Shape minima = Shape.keys()
                .need("minPeriod", amount(), "The cover lasts this long at any usage below the limit.")
                .need("minUsage", amount(), "The cover lasts to this usage at any time within the period.");
        Shape region = Shape.typed(List.of("rectangle", "lShape", "triangle", "stepped"))
                .forType("rectangle", "Ends at whichever limit comes first.", Shape.keys())
                .forType("lShape", "Ends at whichever limit comes last.", Shape.keys())
                .forType("triangle", "Ends when the shares used of the two limits add up to 1.", Shape.keys())
                .forType("stepped", "A rectangle that also ends once both minima are passed.", minima);
        Shape refund = phase().need("refund", amount(), "The amount that is paid.");
        Shape share = deductible()
                .may("share", Shape.formula(Domain.UNIT), "By default it falls in a straight line from 1 to 0.");
        Shape term = Shape.typed(List.of("freeRepair", "proRata", "rebate"))
                .forType("freeRepair", "The warrantor pays the cost, less the deductible.", deductible())
                .forType("proRata", "The warrantor pays a share of the cost, less the deductible.", share)
                .forType("rebate", "The warrantor pays a refund, and the warranty ends.", refund);
        return Shape.keys()
                .need("period", positive(), "The length of the cover.")
                .may("usageLimit", positive(), "The limit in usage. It needs a usage rate or a joint lifetime.")
                .may(
                        "region",
                        Shape.anyOf(Shape.words(List.of("rectangle", "lShape", "triangle")), region),
                        "How the two limits combine; by default rectangle, where the first to be reached ends the cover.")
                .may(
                        "renewing",
                        Shape.words(List.of(true, false, "yes", "no")),
                        "Whether each claim restarts the cover.")
                .may("maxDuration", positive(), "The cover ends this long after the sale, even if it renews.")
                .may("maxClaims", Shape.formula(Domain.POSITIVE_COUNT), "The cover ends after so many claims.")
                .may(
                        "terms",
                        Shape.filledListOf(Shape.anyOf(Shape.words(List.of("freeRepair", "proRata")), term)),
                        "What is paid, in phases that follow one another; by default one freeRepair.");
    }

    private static Shape phase() {
        return Shape.keys()
                .may("until", amount(), "The elapsed time at which this phase ends.")
                .may("untilUsage", amount(), "The usage at which this phase ends.");
    }

    private static Shape deductible() {
        return phase().may("deductible", amount(), "The customer's part of each claim.");
    }

    static Shape costsOfAnyProblem() {
        return Shape.keys()
                .may("discountRate", amount(), "Continuous, per unit of time, back to the sale.")
                .may("variation", amount(), "The coefficient of variation of each claim's cost; by default 0.");
    }

    private static Shape costs() {
        return costsOfAnyProblem()
                .may(
                        "repair",
                        amount(),
                        "Of a repair at a failure. A formula may use degree, age, time, usage and claims.")
                .may("replacement", amount(), "Of a replacement at a failure.")
                .may("maintenance", amount(), "Of a visit that has no cost of its own.");
    }

    private static Shape strategy() {
        Shape zone = Shape.keys()
                .may("until", amount(), "The elapsed time at which this zone ends.")
                .may("untilUsage", amount(), "The usage at which this zone ends.")
                .may("untilAge", amount(), "The virtual age at which this zone ends.")
                .may("first", Shape.named(ACTION), "The action at the zone's first failure." + ACTIONS)
                .may("rest", Shape.named(ACTION), "The action at its later failures." + ACTIONS)
                .may("all", Shape.named(ACTION), "The action at every failure in the zone." + ACTIONS);
        Shape visit = Shape.keys()
                .may("at", amount(), "Once, at this time since the sale.")
                .may("atUsage", amount(), "Once, at this usage.")
                .may("every", positive(), "At each multiple of this time.")
                .may("everyUsage", positive(), "At each multiple of this usage.")
                .may("atAge", positive(), "Whenever the virtual age reaches this.")
                .may("count", Shape.formula(Domain.COUNT), "With every or everyUsage: at most so many visits.")
                .need("action", Shape.named(ACTION), "What a visit does." + ACTIONS)
                .may("cost", amount(), "Of a visit; by default costs.maintenance.");
        return Shape.keys()
                .need("name", Shape.text(), "As the results call it.")
                .may(
                        "zones",
                        Shape.listOf(zone),
                        "What to do at a failure, in zones that follow one another; by default minimal repair.")
                .may("maintenance", Shape.listOf(visit), "Preventive visits.");
    }

    private static Shape action() {
        Shape keys = Shape.keys()
                .may("if", Shape.formula(), "A condition, such as age > 2.")
                .may("then", Shape.named(ACTION), "The action if the condition holds.")
                .may("else", Shape.named(ACTION), "The action otherwise; by default minimal.")
                .may("degree", Shape.formula(Domain.UNIT), "From 0, a minimal repair, to 1, a perfect one.")
                .may(
                        "usageDegree",
                        Shape.formula(Domain.UNIT),
                        "Under a joint law, the degree in usage; by default as degree.")
                .needOne("then", "degree");
        return Shape.anyOf(Shape.words(StrategyReader.ACTIONS), Shape.formula(Domain.UNIT), keys);
    }
}
