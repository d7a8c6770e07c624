package org.warrantor.internal.fit;

import java.util.Arrays;
import java.util.List;
import org.warrantor.internal.numerics.Cuts;

/** Each unit's failures and preventive actions in order of age, up to the end of its observation. */
public final class Histories {
    /** At one age, events are taken in this order. */
    public enum Event {
        FAILURE,
        PREVENTIVE,
        END
    }

    /**
     * One unit's history, which finishes with its only {@link Event#END}.
     *
     * @param entry the age at which its observation began
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record History(double entry, double[] ages, Event[] events) {
        public double end() {
            return ages[ages.length - 1];
        }

        /** What was seen up to an age. */
        History until(double age) {
            int kept = Math.min(ages.length - 1, Cuts.countUpTo(ages, age));
            History cut = new History(entry, Arrays.copyOf(ages, kept + 1), Arrays.copyOf(events, kept + 1));
            cut.ages[kept] = Math.min(age, end());
            cut.events[kept] = Event.END;
            return cut;
        }
    }

    private final List<History> units;

    public Histories(List<History> units) {
        this.units = List.copyOf(units);
    }

    public List<History> units() {
        return units;
    }

    public int count(Event kind) {
        int count = 0;
        for (History unit : units) {
            for (Event event : unit.events) {
                count += event == kind ? 1 : 0;
            }
        }
        return count;
    }
}
