package org.warrantor.internal.io;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.warrantor.internal.formula.Argument;
import org.warrantor.internal.formula.Domain;
import org.warrantor.internal.formula.Family;
import org.warrantor.internal.lifetime.JointLife;
import org.warrantor.internal.lifetime.JointLives;
import org.warrantor.internal.lifetime.Lifetime;
import org.warrantor.internal.repair.RepairModel;
import org.warrantor.internal.repair.RepairModels;

/** The schemas of laws and repair models, made from the families that the readers use. A new family needs no line here. */
final class LawSchema {
    static final List<String> PLAIN = List.of();
    static final List<String> WITH_FRACTION = List.of("fraction");

    /** By a family's name, by one of its keys, or by "family key". */
    private static final Map<String, String> MEANINGS = Map.ofEntries(
            Map.entry("exponential", "A constant hazard."),
            Map.entry("weibull", "Survival is exp(-(t/scale)^shape)."),
            Map.entry("loglogistic", "Survival is 1 / (1 + (t/scale)^shape)."),
            Map.entry("gamma", "With a whole shape, the sum of so many exponential stages (Erlang)."),
            Map.entry("lognormal", "The logarithm is normal."),
            Map.entry("normal", "A normal law, cut at 0."),
            Map.entry("bathtub", "A base hazard, with more early in life and in wear-out."),
            Map.entry("rate", "Events per unit of time: 1 / mean, or 1 / scale."),
            Map.entry("mean", "The mean; of a normal law, before it is cut at 0."),
            Map.entry("shape", "Above 1 it wears out; below 1 the hazard falls with age."),
            Map.entry("scale", "Stretches the law in time."),
            Map.entry("weibull scale", "The characteristic life, by which 63.2 % have failed."),
            Map.entry("mu", "The mean of the logarithm."),
            Map.entry("sigma", "The standard deviation of the logarithm."),
            Map.entry("sd", "The standard deviation, before the law is cut at 0."),
            Map.entry("baseRate", "The hazard at every age."),
            Map.entry("early", "Adds coefficient × (until − age)^(shape − 1) before the age until."),
            Map.entry("wearOut", "Adds coefficient × (age − from)^(shape − 1) after the age from."),
            Map.entry("until", "The age at which early failures end."),
            Map.entry("from", "The age at which wear-out starts."),
            Map.entry("coefficient", "The size of the added hazard."),
            Map.entry("bathtub shape", "The added hazard has the power shape − 1."),
            Map.entry("fgmExponential", "Exponential time and usage, joined by the Farlie-Gumbel-Morgenstern copula."),
            Map.entry("downtonExponential", "Downton's joint law of exponential time and usage."),
            Map.entry("bivariateNormal", "Jointly normal time and usage; a negative draw counts as 0."),
            Map.entry("linearUsage", "Usage is αT + beta, for exponential T and α."),
            Map.entry("logisticUsage", "Usage is (e^(αT) − 1) / (e^(αT) + beta), for exponential T and α."),
            Map.entry("quadraticUsage", "Usage is αT² + beta T + gamma, for exponential T and α."),
            Map.entry("powerUsage", "Usage is αT^exponent, for exponential T and α."),
            Map.entry("exponentialTimeOnly", "An exponential time in which no usage is gained."),
            Map.entry("meanTime", "The mean time."),
            Map.entry("meanUsage", "The mean usage."),
            Map.entry("sdTime", "The standard deviation of the time."),
            Map.entry("sdUsage", "The standard deviation of the usage."),
            Map.entry("rho", "How strongly time and usage go together; 0 makes them independent."),
            Map.entry("meanAlpha", "The mean of the factor α, which is drawn for each life."),
            Map.entry("beta", "A constant in the formula of usage."),
            Map.entry("quadraticUsage gamma", "The usage of a life of no length."),
            Map.entry("exponent", "The power of time in the formula of usage."),
            Map.entry("ratio", "Each life's time scale, as a multiple of the one before."));

    private static final Map<String, String> REPAIRS = Map.of(
            "kijima2", "A repair takes its degree's share off the whole virtual age.",
            "kijima1", "A repair takes its degree's share off the age gained since the previous action.",
            "bathtub", "A repair moves the age towards the end of early failures.",
            "intensityReduction", "A repair blends the intensity with that of a new unit.",
            "brownProschan", "A repair is perfect with its degree as the chance, and otherwise minimal.",
            "quasiRenewal", "A repair starts a new life, on a shorter time scale.");

    private final Map<String, Object> definitions;

    LawSchema(Map<String, Object> definitions) {
        this.definitions = definitions;
    }

    /** A law in time, or one of some other types whose keys the caller adds. */
    SchemaPart law(List<String> extras, List<String> otherTypes) {
        String name = "law" + extras.stream().map(extra -> "-" + extra).collect(Collectors.joining());
        if (!definitions.containsKey(name)) {
            SchemaPart rules = new SchemaPart();
            definitions.put(name, rules.json); // first, since a law may hold laws
            addLaws(rules, extras);
        }
        List<String> types = new ArrayList<>(ProductReader.lawTypes());
        types.addAll(otherTypes);
        return SchemaPart.typed(types).also(SchemaPart.named(name));
    }

    private void addLaws(SchemaPart rules, List<String> extras) {
        add(rules, Lifetime.FAMILIES, extras);
        List<String> inherited = extras.contains("fraction") ? WITH_FRACTION : PLAIN;
        List<String> weighted = new ArrayList<>(inherited);
        weighted.add("weight");
        SchemaPart hazard = SchemaPart.keys()
                .need(
                        "hazard",
                        SchemaPart.formula(Domain.NON_NEGATIVE),
                        "A formula in age and, where there is one, usageRate.");
        SchemaPart mixture = SchemaPart.keys()
                .need("populations", SchemaPart.filledListOf(law(weighted, PLAIN)), "Laws, each with a weight.");
        SchemaPart competing = SchemaPart.keys()
                .need("modes", SchemaPart.filledListOf(law(inherited, PLAIN)), "Laws whose hazards add.");
        rules.forType("hazard", "A hazard of your own.", withExtras(hazard, extras))
                .forType(
                        "mixture",
                        "Each unit belongs to one population, and keeps it through repairs.",
                        withExtras(mixture, extras))
                .forType("competing", "The unit fails by whichever mode comes first.", withExtras(competing, extras));
    }

    SchemaPart lifetime() {
        SchemaPart coupled = SchemaPart.keys()
                .need("time", law(PLAIN, PLAIN), "The law of the age at failure.")
                .need("usage", law(PLAIN, PLAIN), "The law of the usage at failure.")
                .need("theta", SchemaPart.formula(Domain.UNIT), "The dependence; 0 makes age and usage independent.");
        return add(
                        law(WITH_FRACTION, ProductReader.namesOf(JointLives.FAMILIES, "gumbelBarnett")),
                        JointLives.FAMILIES,
                        WITH_FRACTION)
                .forType(
                        "gumbelBarnett",
                        "A joint law of age and usage, from its two margins.",
                        withExtras(coupled, WITH_FRACTION));
    }

    SchemaPart usageRate() {
        SchemaPart rate = SchemaPart.formula(Domain.NON_NEGATIVE);
        SchemaPart uniform = SchemaPart.keys()
                .need("min", SchemaPart.formula(Domain.NON_NEGATIVE), "The lowest rate.")
                .need("max", SchemaPart.formula(Domain.NON_NEGATIVE), "The highest rate.");
        SchemaPart discrete = SchemaPart.keys()
                .need("values", SchemaPart.filledListOf(rate), "The rates.")
                .may("weights", SchemaPart.filledListOf(rate), "Their shares of the customers; by default equal.");
        return law(PLAIN, List.of("uniform", "discrete"))
                .forType("uniform", "Every rate in a range is as likely.", uniform)
                .forType("discrete", "A few kinds of customer.", discrete);
    }

    SchemaPart duration() {
        SchemaPart fixed = SchemaPart.keys()
                .need("value", SchemaPart.formula(Domain.NON_NEGATIVE), "The time that it always takes.");
        return law(PLAIN, List.of("fixed")).forType("fixed", "Always the same time.", fixed);
    }

    static SchemaPart joint(List<Family<JointLife>> families) {
        return add(SchemaPart.typed(ProductReader.namesOf(families)), families, PLAIN);
    }

    static SchemaPart repairModel() {
        SchemaPart typed = SchemaPart.typed(ProductReader.namesOf(RepairModels.FAMILIES));
        List<String> bare = new ArrayList<>();
        for (Family<RepairModel> family : RepairModels.FAMILIES) {
            typed.forType(family.name(), REPAIRS.getOrDefault(family.name(), ""), keys(family, ""));
            if (family.keys().isEmpty()) {
                bare.add(family.name());
            }
        }
        List<String> meanings =
                bare.stream().map(name -> REPAIRS.getOrDefault(name, "")).toList();
        return SchemaPart.anyOf(SchemaPart.words(bare).with("enumDescriptions", meanings), typed);
    }

    private static <T> SchemaPart add(SchemaPart rules, List<Family<T>> families, List<String> extras) {
        for (Family<T> family : families) {
            rules.forType(
                    family.name(), MEANINGS.getOrDefault(family.name(), ""), withExtras(keys(family, ""), extras));
        }
        return rules;
    }

    /** Those of a family's keys that start with a prefix, such as "early.". */
    private static SchemaPart keys(Family<?> family, String prefix) {
        SchemaPart keys = SchemaPart.keys();
        Set<String> inner = new HashSet<>();
        for (Argument argument : family.keys()) {
            if (!argument.name().startsWith(prefix)) {
                continue;
            }
            String[] steps = argument.name().substring(prefix.length()).split("\\.", 2);
            String key = steps[0];
            String meaning = MEANINGS.getOrDefault(family.name() + " " + key, MEANINGS.getOrDefault(key, ""));
            if (steps.length == 1) {
                String range = argument.domain().equals(Domain.ANY)
                        ? "Any number."
                        : "It must be " + argument.domain().wording() + ".";
                keys.may(key, SchemaPart.formula(argument.domain()), (meaning + " " + range).strip());
                if (argument.alternative().isEmpty()) {
                    keys.need(key);
                } else if (key.compareTo(argument.alternative()) < 0) {
                    keys.needOne(key, argument.alternative());
                }
            } else if (inner.add(key)) {
                keys.need(key, keys(family, prefix + key + "."), meaning);
            }
        }
        return keys;
    }

    private static SchemaPart withExtras(SchemaPart keys, List<String> extras) {
        if (extras.contains("weight")) {
            keys.need(
                    "weight",
                    SchemaPart.formula(Domain.NON_NEGATIVE),
                    "This population's share. Weights add up to 1, or are whole counts.");
        }
        return extras.contains("fraction")
                ? keys.may("fraction", SchemaPart.formula(Domain.UNIT), "Only this share of the units ever fails.")
                : keys;
    }
}
