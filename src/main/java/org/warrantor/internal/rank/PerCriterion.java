package org.warrantor.internal.rank;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.formula.Titles;
import org.warrantor.internal.formula.Wording;

/**
 * One thing said of each criterion, in their order or by their names.
 *
 * @param names empty if the values are in the order of the criteria
 */
public record PerCriterion<T>(Place place, List<String> names, List<T> values) {
    public static <T> PerCriterion<T> unsaid(String what) {
        return new PerCriterion<>(Place.of(what), List.of(), List.of());
    }

    /** Reads {@code 5,2,1} or {@code cost=5,risk=1}. Semicolons may separate, and then 0,5 is a number. */
    public static <T> PerCriterion<T> parse(String text, Place place, BiFunction<String, Place, T> reader) {
        List<String> names = new ArrayList<>();
        List<T> values = new ArrayList<>();
        for (String item : text.split(text.contains(";") ? ";" : ",", -1)) {
            int equals = item.lastIndexOf('=');
            if (equals >= 0) {
                names.add(item.substring(0, equals).strip());
            }
            values.add(reader.apply(item.substring(equals + 1).strip().replace(',', '.'), place));
        }
        if (!names.isEmpty() && names.size() != values.size()) {
            throw new BadInput(place, "give a name with every value, as in cost=5,risk=1, or with none");
        }
        return new PerCriterion<>(place, names, values);
    }

    public PerCriterion<T> with(String name, T value) {
        List<String> moreNames = new ArrayList<>(names);
        List<T> moreValues = new ArrayList<>(values);
        moreNames.add(name);
        moreValues.add(value);
        return new PerCriterion<>(place, List.copyOf(moreNames), List.copyOf(moreValues));
    }

    public boolean isSaid() {
        return !values.isEmpty();
    }

    /** What was said, by the index of the criterion. */
    public Map<Integer, T> of(List<String> criteria) {
        if (isSaid() && names.isEmpty() && values.size() != criteria.size()) {
            throw new BadInput(place, mismatch(criteria));
        }
        Map<Integer, T> said = new HashMap<>();
        for (int i = 0; i < values.size(); i++) {
            List<Integer> found = names.isEmpty() ? List.of(i) : Titles.matches(names.get(i), criteria);
            if (found.size() != 1) {
                throw new BadInput(
                        place,
                        found.isEmpty()
                                ? Wording.unknown("criterion", names.get(i), criteria)
                                : Wording.quoted(names.get(i)) + " fits more than one criterion; write it in full");
            }
            if (said.put(found.get(0), values.get(i)) != null) {
                throw new BadInput(place, Wording.quoted(names.get(i)) + " is given twice");
            }
        }
        return said;
    }

    public String mismatch(List<String> criteria) {
        return "has " + values.size() + (values.size() == 1 ? " value" : " values") + " for " + criteria.size()
                + (criteria.size() == 1 ? " criterion: " : " criteria: ")
                + Wording.printable(String.join(", ", criteria));
    }
}
