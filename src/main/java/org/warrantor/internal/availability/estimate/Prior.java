package org.warrantor.internal.availability.estimate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Domain;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.formula.Titles;
import org.warrantor.internal.formula.Wording;

/**
 * Gamma laws for the rates, each as a shape and a rate. Mean times are a shorthand that weighs as one observation.
 *
 * @param stated by key, such as meanUp or failureRateShape; empty if there is no prior
 */
public record Prior(Map<String, Double> stated, Place place) {
    private static final List<String> KEYS = List.of(
            "meanUp",
            "meanDown",
            "failureRateShape",
            "failureRateRate",
            "repairRateShape",
            "repairRateRate",
            "cycleRateShape",
            "cycleRateRate");

    /** The work of an exact interval grows with the root of a shape. */
    private static final Domain SHAPE = Domain.between(0, 1e6);

    public static Prior none(Place place) {
        return new Prior(Map.of(), place);
    }

    public Prior with(String word, double value) {
        List<Integer> found = Titles.matches(word, KEYS);
        if (found.isEmpty()) {
            throw new BadInput(place, Wording.unknown("key", word, KEYS));
        }
        String key = KEYS.get(found.get(0));
        Domain domain =
                key.endsWith("Shape") ? SHAPE : key.endsWith("Rate") && value == 0 ? Domain.ANY : Domain.POSITIVE;
        Map<String, Double> more = new LinkedHashMap<>(stated);
        if (more.put(key, domain.require(value, Place.of(place + " " + key))) != null) {
            throw new BadInput(place, key + " is given twice");
        }
        return new Prior(more, place);
    }

    public boolean isStated() {
        return !stated.isEmpty();
    }

    /** The laws of the failure rate and the repair rate. */
    List<GammaRate> upDown() {
        return laws("repairRate", 1, 1, 0);
    }

    /** The laws of the rates of an up time's phases and of a cycle's. */
    List<GammaRate> cycleUp(int upShape, int cycleShape) {
        return laws("cycleRate", upShape, cycleShape, 1);
    }

    private List<GammaRate> laws(String second, int upShape, int secondShape, int upsInSecond) {
        List<String> full = List.of("failureRateShape", "failureRateRate", second + "Shape", second + "Rate");
        if (stated.keySet().equals(Set.copyOf(full))) {
            return List.of(
                    new GammaRate(value(full.get(0)), value(full.get(1))),
                    new GammaRate(value(full.get(2)), value(full.get(3))));
        }
        if (!stated.keySet().equals(Set.of("meanUp", "meanDown"))) {
            throw new BadInput(place, "give either meanUp and meanDown, or all of " + String.join(", ", full));
        }
        return List.of(
                new GammaRate(1, value("meanUp") / upShape),
                new GammaRate(1, (value("meanDown") + upsInSecond * value("meanUp")) / secondShape));
    }

    private double value(String key) {
        return Objects.requireNonNull(stated.get(key));
    }
}
