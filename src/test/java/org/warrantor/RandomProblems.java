package org.warrantor;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.StringJoiner;

/**
 * Draws problems from the whole grammar. Every time is a multiple of the parameter T and every usage of U, so that one
 * text serves for any units.
 */
final class RandomProblems {
    private final Random random;
    private final boolean rated;
    private final boolean joint;
    private final String model;

    private RandomProblems(long seed, boolean policies) {
        random = new Random(new SplittableRandom(seed).nextLong());
        double form = policies ? random.nextDouble() : 1;
        rated = form < 0.3;
        joint = !rated && form < 0.4;
        model = joint
                ? oneOf("kijima2", "kijima1", "brownProschan")
                : policies
                        ? oneOf(
                                "kijima2",
                                "kijima2",
                                "kijima2",
                                "kijima1",
                                "kijima1",
                                "bathtub",
                                "brownProschan",
                                "intensityReduction",
                                "quasiRenewal")
                        : oneOf("kijima2", "kijima2", "kijima1", "bathtub");
    }

    /** A free-repair warranty in time alone, with zones. */
    static String plain(long seed) {
        return new RandomProblems(seed, false).problem(false);
    }

    /** Region × renewing × terms × repair model × zones × maintenance. */
    static String any(long seed) {
        return new RandomProblems(seed, true).problem(true);
    }

    private String problem(boolean policies) {
        return "version: 1\nparameters: {T: 1, U: 1}\n" + product(policies) + warranty(policies) + costs(policies)
                + "strategies:\n  - name: drawn\n    zones: " + zones()
                + (policies && chance(0.45) ? maintenance() : "") + "\n";
    }

    private String product(boolean policies) {
        String lifetime = joint
                ? "{type: gumbelBarnett, theta: " + between(0, 1) + ", time: {" + law("T") + "}, usage: {" + law("U")
                        + "}}"
                : "{" + (model.equals("bathtub") ? bathtub() : compound())
                        + maybe(0.12, ", fraction: " + between(0.2, 0.9)) + "}";
        String repairModel = model.equals("quasiRenewal")
                ? "{type: quasiRenewal, ratio: " + oneOf("0.9", "1", "1.1", "1.3") + "}"
                : model;
        return "product:\n  lifetime: " + lifetime + "\n  repairModel: " + repairModel + "\n"
                + (rated ? "  usageRate: " + rate() + "\n" : "")
                + (policies ? maybe(0.15, "  initialAge: " + time(0.1, 2) + "\n") : "");
    }

    private String compound() {
        String unit = rated && chance(0.7) ? "T*(U/T/usageRate)^" + between(0.3, 1) : "T";
        return switch (random.nextInt(10)) {
            case 0 ->
                "type: mixture, populations: [{weight: 0.3, " + law(unit) + "}, {weight: 0.7, " + law(unit) + "}]";
            case 1 -> "type: competing, modes: [{" + law(unit) + "}, {" + law(unit) + "}]";
            case 2 -> bathtub();
            case 3 ->
                "type: hazard, hazard: \"("
                        + oneOf(
                                "0.2 + 0.1*(age/T)^2",
                                "0.3*log(1.5 + age/T)",
                                "if(age < 1.5*T, 0.2, 0.7)",
                                "0.1 + 0.3*abs(age/T - 1)")
                        + ")/(" + unit + ")\"";
            default -> law(unit);
        };
    }

    private String law(String unit) {
        String scale = between(1.8, 5) + "*" + unit;
        return switch (random.nextInt(9)) {
            case 0 -> "type: exponential, mean: " + scale;
            case 1 -> "type: loglogistic, shape: " + between(0.8, 4) + ", scale: " + scale;
            case 2 -> "type: gamma, shape: " + between(0.6, 4) + ", scale: 0.5*" + scale;
            case 3 -> "type: lognormal, mu: log(" + scale + "), sigma: " + between(0.3, 1.2);
            case 4 -> "type: normal, mean: " + scale + ", sd: " + between(0.6, 2) + "*" + unit;
            case 5 -> "type: weibull, shape: " + between(0.5, 1.2) + ", scale: " + scale;
            default -> "type: weibull, shape: " + between(1.2, 3.5) + ", scale: " + scale;
        };
    }

    private String bathtub() {
        String early = between(1.5, 3.5);
        String late = between(1.5, 3.5);
        return "type: bathtub, baseRate: " + between(0.05, 0.4) + "/T, early: {until: " + time(0.5, 1.5)
                + ", coefficient: 0.5/T^" + early + ", shape: " + early + "}, wearOut: {from: " + time(1.6, 3)
                + ", coefficient: 0.4/T^" + late + ", shape: " + late + "}";
    }

    private String rate() {
        return oneOf(
                "{type: uniform, min: 0.4*U/T, max: 2*U/T}",
                "{type: discrete, values: [0.5*U/T, U/T, 1.7*U/T], weights: [0.2, 0.5, 0.3]}",
                "{type: lognormal, mu: log(U/T), sigma: 0.35}",
                "{type: gamma, shape: 12, scale: U/T/12}");
    }

    private String warranty(boolean policies) {
        String text = "warranty:\n  period: " + time(2.5, 5) + "\n";
        if (rated || joint) {
            text += "  usageLimit: " + usage(2.5, 5) + "\n  region: "
                    + oneOf(
                            "rectangle",
                            "rectangle",
                            "lShape",
                            "triangle",
                            "{type: stepped, minPeriod: " + time(1, 2.4) + ", minUsage: " + usage(1, 2.4) + "}")
                    + "\n";
        }
        if (!policies) {
            return text;
        }
        return text
                + maybe(0.25, "  renewing: true\n")
                + maybe(0.12, "  maxDuration: " + time(2, 8) + "\n")
                + maybe(0.1, "  maxClaims: " + (1 + random.nextInt(4)) + "\n")
                + maybe(
                        0.5,
                        "  terms: [" + maybe(0.6, "{" + limits(0.5, 2) + ", " + term() + "}, ") + "{" + term()
                                + "}]\n");
    }

    private String term() {
        return oneOf(
                "type: freeRepair",
                "type: freeRepair, deductible: 70",
                "type: proRata",
                "type: proRata, deductible: 20",
                "type: proRata, share: exp(-0.4*elapsed/T)",
                "type: rebate, refund: 300/(1 + elapsed/T)");
    }

    private String costs(boolean policies) {
        String repair = oneOf(
                "100 + 200*degree^2",
                "100 + 200*degree^2",
                "50 + 20*time/T + 60*degree*abs(age/T - 1.3)",
                "if(age > 1.7*T, 150, 60) + 100*degree",
                "max(60, 25*(time + age)/T) + 100*sqrt(degree)");
        return "costs:\n  repair: \"" + repair + (policies ? maybe(0.05, " + 10*claims") : "")
                + (rated || joint ? maybe(0.2, " + 5*usage/U") : "")
                + "\"\n  replacement: 400\n  maintenance: 20 + 50*degree\n"
                + maybe(0.4, "  discountRate: 0.08/T\n") + (policies ? maybe(0.15, "  variation: 0.6\n") : "");
    }

    private String zones() {
        StringJoiner zones = new StringJoiner(", ", "[", "]");
        int count = 1 + random.nextInt(4);
        for (int z = 0; z < count; z++) {
            StringJoiner zone = new StringJoiner(", ", "{", "}");
            if (z < count - 1) {
                zone.add(chance(0.2) ? "untilAge: " + time(0.5, 3) : limits(0.4 + z, 2 + z));
            }
            double kind = random.nextDouble();
            if (kind < 0.7) {
                zone.add((kind < 0.4 ? "first: " : kind < 0.65 ? "all: " : "rest: ") + action());
            }
            zones.add(zone.toString());
        }
        return zones.toString();
    }

    private String limits(double from, double to) {
        return "until: " + time(from, to) + (rated || joint ? maybe(0.6, ", untilUsage: " + usage(from, to)) : "");
    }

    private String action() {
        return switch (random.nextInt(10)) {
            case 0, 1, 2 -> "replace";
            case 3 -> "perfect";
            case 4 ->
                "{if: age > " + time(0.8, 2.5) + ", then: " + oneOf("replace", "0.7") + ", else: "
                        + oneOf("minimal", "0.3") + "}";
            case 5 ->
                joint
                        ? "{degree: " + between(0, 1) + ", usageDegree: " + between(0, 1) + "}"
                        : "0.2 + 0.7*age/(age + 2*T)";
            default -> between(0.2, 0.95);
        };
    }

    private String maintenance() {
        StringJoiner entries = new StringJoiner(", ", "\n    maintenance: [", "]");
        do {
            String trigger = switch (random.nextInt(4)) {
                case 0 -> "at: " + time(0, 4) + (rated || joint ? maybe(0.5, ", atUsage: " + usage(0.5, 4)) : "");
                case 1 -> "atAge: " + time(1.6, 3);
                default ->
                    "every: " + time(0.7, 2) + (rated || joint ? maybe(0.5, ", everyUsage: " + usage(0.7, 2)) : "")
                            + maybe(0.3, ", count: 2");
            };
            entries.add("{" + trigger + ", action: " + oneOf("replace", "perfect", between(0.3, 0.9), between(0.3, 0.9))
                    + "}");
        } while (chance(0.2));
        return entries.toString();
    }

    private String time(double from, double to) {
        return between(from, to) + "*T";
    }

    private String usage(double from, double to) {
        return between(from, to) + "*U";
    }

    /** One decimal, so that limits often coincide. */
    private String between(double from, double to) {
        return String.valueOf(Math.round(10 * (from + (to - from) * random.nextDouble())) / 10.0);
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    private String maybe(double probability, String text) {
        return chance(probability) ? text : "";
    }

    private String oneOf(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
