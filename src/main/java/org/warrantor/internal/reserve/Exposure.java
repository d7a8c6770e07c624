package org.warrantor.internal.reserve;

import java.util.ArrayList;
import java.util.List;
import org.warrantor.internal.evaluate.Evaluator;
import org.warrantor.internal.fit.Fit;
import org.warrantor.internal.fit.data.AgeCounts;
import org.warrantor.internal.fit.data.CoverAndDelays;
import org.warrantor.internal.fit.data.FieldData;
import org.warrantor.internal.fit.data.PairCounts;
import org.warrantor.internal.fit.data.RepairHistories;
import org.warrantor.internal.fit.data.RepairHistories.History;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Place;

/** The units that can still claim, and the data that a forecast may know: all, or all but the periods of a backtest. */
final class Exposure {
    private static final Place BACKTEST = Place.of("--backtest");

    final FieldData known;

    /** The claims in each hidden period. */
    final double[] observed;

    private final Horizon horizon;
    private final List<ClaimProcess.AgeGroup> unfailed = new ArrayList<>();
    private final List<RepeatedFailures.Running> running = new ArrayList<>();

    Exposure(FieldData data, Horizon horizon) {
        this.horizon = horizon;
        double span = horizon.hidden() * horizon.length();
        double columns = horizon.length() / data.source().period();
        if (span > 0 && Double.isFinite(columns) && Math.abs(columns - Math.rint(columns)) > 1e-9 * columns) {
            throw new BadInput(
                    BACKTEST, "cannot split a column of the chart; make --period-length a whole number of its periods");
        }
        RepairHistories histories = data.histories();
        if (histories != null) {
            observed = new double[horizon.hidden()];
            known = followed(data, histories, span);
        } else if (span > 0 && !data.hasCalendar()) {
            throw new BadInput(
                    BACKTEST,
                    "needs to know when each claim was made, as a Nevada chart, dated claims and repair"
                            + " histories do, but this file gives only the ages at failure");
        } else {
            known = span > 0 ? data.earlier(span) : data;
            observed = span > 0 ? past(data, horizon.hidden(), horizon.length()) : new double[0];
        }
        if (span > 0 && known.failures() == 0) {
            throw new BadInput(BACKTEST, "leaves no failure to fit; hide fewer or shorter periods");
        }
        PairCounts units = known.inService();
        for (int i = 0; i < units.size(); i++) {
            unfailed.add(new ClaimProcess.AgeGroup(units.first(i), units.second(i), units.count(i)));
        }
        AgeCounts ends = data.coverEnds();
        for (int k = horizon.hidden(); k < horizon.periods() && horizon.sales() > 0; k++) {
            for (int j = 0; j < ends.size(); j++) {
                double age = -k * horizon.length() - data.coverAndDelays().salesDelay();
                unfailed.add(new ClaimProcess.AgeGroup(age, ends.age(j), horizon.sales() * ends.count(j)));
            }
        }
    }

    /** The claims in each of the last periods, the earliest first. Needs a calendar. */
    static double[] past(FieldData data, int periods, double length) {
        double[] claims = new double[periods];
        AgeCounts ago = data.pastClaims();
        for (int i = 0; i < ago.size() && ago.age(i) / length + 1e-9 < periods; i++) {
            claims[periods - 1 - (int) (ago.age(i) / length + 1e-9)] += ago.count(i);
        }
        return claims;
    }

    /** Repair histories have no calendar, so a backtest hides the last stretch of each unit's own observation. */
    private FieldData followed(FieldData data, RepairHistories histories, double span) {
        CoverAndDelays coverAndDelays = data.coverAndDelays();
        double lag = span > 0 ? 0 : coverAndDelays.reportLag();
        List<History> seen = new ArrayList<>();
        for (History unit : histories.units()) {
            double now = unit.end() - span;
            History before = span == 0 ? unit : now > unit.entry() ? unit.until(now, 0) : null;
            if (before != null) {
                seen.add(before);
            } else if (unit.entry() > 0) {
                continue; // it came under observation only later
            }
            running.add(new RepeatedFailures.Running(
                    new ClaimProcess.AgeGroup(now + lag, coverAndDelays.warrantyPeriod(), unit.count()), before));
            for (int i = 0; i < unit.ages().length && span > 0; i++) {
                if (unit.events()[i] == RepairHistories.Event.FAILURE && unit.ages()[i] > now) {
                    int period = (int) Math.ceil((unit.ages()[i] - now) / horizon.length() - 1e-9);
                    observed[Math.max(1, Math.min(observed.length, period)) - 1] += unit.count();
                }
            }
        }
        return span == 0
                ? data
                : FieldData.of(
                        data.source(),
                        new RepairHistories(seen),
                        new CoverAndDelays(coverAndDelays.warrantyPeriod(), coverAndDelays.usageLimit(), 0, 0));
    }

    ClaimProcess claims(Fit fit, Evaluator evaluator) {
        ClaimProcess.Windows windows = horizon.windows(known.coverAndDelays());
        if (known.histories() == null) {
            return new FirstFailures(
                    fit.model(), unfailed, known.coverAndDelays().reportLag(), windows);
        }
        List<RepeatedFailures.Running> all = new ArrayList<>(running);
        unfailed.forEach(group -> all.add(new RepeatedFailures.Running(group, null)));
        return new RepeatedFailures(fit, all, windows, evaluator);
    }
}
