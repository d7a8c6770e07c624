package org.warrantor.internal.fit.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.warrantor.internal.fit.model.Model;
import org.warrantor.internal.fit.model.ModelTerm;
import org.warrantor.internal.fit.model.RepairFamily;
import org.warrantor.internal.numerics.Cuts;

/** Each unit's failures and preventive actions in order of age, up to the end of its observation. */
public final class RepairHistories {
    /** At one age, events are taken in this order. */
    public enum Event {
        FAILURE,
        PREVENTIVE,
        END
    }

    /**
     * One history, which finishes with its only {@link Event#END}.
     *
     * @param entry the age at which observation began; any repair before it is taken as minimal
     * @param count how many units share it
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record History(double entry, double[] ages, Event[] events, double count) {
        public double end() {
            return ages[ages.length - 1];
        }

        /** What was seen up to an age, with a delay taken off every age. */
        public History until(double age, double delay) {
            int kept = Math.min(ages.length - 1, Cuts.countUpTo(ages, age));
            History cut = new History(
                    Math.max(0, entry - delay), new double[kept + 1], Arrays.copyOf(events, kept + 1), count);
            for (int i = 0; i <= kept; i++) {
                cut.ages[i] = Math.max(0, Math.min(age, ages[i]) - delay);
            }
            cut.events[kept] = Event.END;
            return cut;
        }
    }

    public interface Visitor {
        /** The running time before one event, with the virtual age and the pace at its start. */
        void run(double from, double to, double virtualAge, double pace, Event event);
    }

    /**
     * A unit's state, on the first life's clock.
     *
     * @param age the virtual age
     * @param afterLast the virtual age just after the last action
     * @param pace how fast that clock runs: not 1 only after a quasi-renewal
     */
    public record Condition(double age, double afterLast, double pace) {}

    /** What each kind of action does; the degrees of a quasi-renewal are 1. */
    public record Effects(boolean sinceLast, double degree, double maintenanceDegree, double ratio) {
        public static Effects of(Model model, double[] values) {
            return new Effects(
                    model.repairs() == RepairFamily.KIJIMA1,
                    model.value(ModelTerm.DEGREE, values, 1),
                    model.value(ModelTerm.MAINTENANCE_DEGREE, values, 1),
                    model.value(ModelTerm.RATIO, values, 1));
        }

        /** At the end of observation. */
        public Condition now(History unit) {
            return walk(unit, (from, to, age, pace, event) -> {});
        }

        /** After a failure at this virtual age. */
        public Condition repaired(Condition before, double age) {
            return after(before, age, degree);
        }

        private Condition after(Condition before, double age, double share) {
            double left = sinceLast ? before.afterLast + (1 - share) * (age - before.afterLast) : (1 - share) * age;
            return new Condition(left, left, Math.max(1e-50, Math.min(1e50, before.pace / ratio)));
        }

        public Condition walk(History unit, Visitor visitor) {
            Condition state = new Condition(unit.entry, 0, 1);
            for (int i = 0; i < unit.ages.length; i++) {
                double from = i == 0 ? unit.entry : unit.ages[i - 1];
                visitor.run(from, unit.ages[i], state.age, state.pace, unit.events[i]);
                double age = state.age + state.pace * (unit.ages[i] - from);
                state = unit.events[i] == Event.END
                        ? new Condition(age, state.afterLast, state.pace)
                        : after(state, age, unit.events[i] == Event.FAILURE ? degree : maintenanceDegree);
            }
            return state;
        }
    }

    private final List<History> units;

    public RepairHistories(List<History> units) {
        this.units = List.copyOf(units);
    }

    public List<History> units() {
        return units;
    }

    /** The count of {@link Event#END} is that of the units. */
    public double count(Event kind) {
        double count = 0;
        for (History unit : units) {
            for (Event event : unit.events) {
                count += event == kind ? unit.count : 0;
            }
        }
        return count;
    }

    /** Failures at the same instant as an earlier repair of their unit. */
    public double repeats() {
        double count = 0;
        for (History unit : units) {
            for (int i = 1; i < unit.ages.length; i++) {
                count += unit.events[i] == Event.FAILURE && unit.ages[i] == unit.ages[i - 1] ? unit.count : 0;
            }
        }
        return count;
    }

    /** The units that have yet to be observed in use, as survivors at their present ages. */
    LifeRecords unseen(CoverAndDelays biases) {
        LifeRecords lives = new LifeRecords();
        for (History unit : units) {
            if (unit.end() - biases.reportLag() < Math.max(unit.entry, biases.salesDelay())) {
                lives.survived(unit.end(), unit.count, unit.entry, Double.NaN);
            }
        }
        return lives;
    }

    /** From first use to the end of cover, or to the start of the report lag. Units with no such time are left out. */
    RepairHistories seen(CoverAndDelays biases) {
        List<History> seen = new ArrayList<>();
        for (History unit : units) {
            double last = Math.min(unit.end() - biases.reportLag(), biases.warrantyPeriod() + biases.salesDelay());
            if (last >= Math.max(unit.entry, biases.salesDelay())) {
                seen.add(last == unit.end() && biases.salesDelay() == 0 ? unit : unit.until(last, biases.salesDelay()));
            }
        }
        return new RepairHistories(seen);
    }
}
