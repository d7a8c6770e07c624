package org.warrantor.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.warrantor.internal.fit.data.AgeCounts;
import org.warrantor.internal.fit.data.CoverAndDelays;
import org.warrantor.internal.fit.data.DataSource;
import org.warrantor.internal.fit.data.FieldData;
import org.warrantor.internal.fit.data.Observations;
import org.warrantor.internal.fit.data.RepairHistories;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.numerics.Cuts;

/** What a reader must be told of field data and of a fit to them, in sentences. */
public final class DataNotes {
    private DataNotes() {}

    /** How the file was read, and what became of rows that the fit does not take as they stand. */
    public static List<String> reading(FieldData data) {
        DataSource source = data.source();
        RepairHistories histories = data.histories();
        double visits = histories == null ? 0 : histories.count(RepairHistories.Event.PREVENTIVE);
        List<String> said = new ArrayList<>(source.reading());
        said.set(
                0,
                source.file() + ": " + source.layout().word() + "; " + Plural.of(data.units(), "unit") + ", "
                        + Plural.of(data.failures(), "failure")
                        + (visits > 0 ? ", " + Plural.of(visits, "preventive action") : "") + "; " + said.get(0)
                        + ".");
        if (source.timeUnit().isEmpty()) {
            said.add("The file does not give its unit of time; --time-unit states it.");
        }
        count(
                said,
                "Claims after the end of cover",
                data.changes().pastCover(),
                "Their units count as survivors to that end. Check that the limits are in the data's units.");
        count(
                said,
                "Claims within the report lag",
                data.changes().withinLag(),
                "Their units count as survivors to its start.");
        count(
                said,
                "Failures at age 0 or before first use",
                data.changes().atZero(),
                "They count as failures by the least age above 0 in the data.");
        count(said, "Units with no time at risk observed", data.changes().unseen(), "They tell the fit nothing.");
        count(
                said,
                "Warning: repairs at the same instant as an earlier one",
                histories == null ? 0 : histories.repeats(),
                "They make the likelihood unbounded as the degree nears 1; that rise is ignored, and the highest maximum short of it is given. If such rows are one event, merge them.");
        Observations seen = histories == null ? data.observations() : new HistoryLikelihood(histories).unrepaired();
        if (data.coverAndDelays().warrantyPeriod() == Double.POSITIVE_INFINITY && claimsStopEarly(seen)) {
            said.add(
                    "Warning: claims stop at age "
                            + Wording.number(seen.failureAges().oldest()) + ", well before the oldest survivor's "
                            + Wording.number(seen.survivors().oldest())
                            + ". If cover ends there, say --warranty-period: expired units that pass for survivors make the product look better than it is.");
        }
        return said;
    }

    /** The sentences of the reading that must not be lost with standard error: warnings, and how returns were dated. */
    public static List<String> essentials(FieldData data) {
        return reading(data).stream()
                .filter(line -> line.startsWith("Warning") || line.contains("(--returns"))
                .toList();
    }

    private static void count(List<String> said, String what, double count, String fate) {
        if (count >= 0.5) {
            said.add(what + ": " + Math.round(count) + ". " + fate);
        }
    }

    /** True if the survivors beyond the last claim would have made several more, at the rate just before it. */
    private static boolean claimsStopEarly(Observations seen) {
        AgeCounts failures = seen.failureAges();
        double last = failures.oldest();
        double recent = 0;
        for (int i = Cuts.countUpTo(failures.ages(), last / 2); i < failures.size(); i++) {
            recent += failures.count(i);
        }
        if (recent < 3) {
            return false; // too few to give a rate
        }
        double beyond = seen.exposureAfter(last);
        double missed = beyond * recent / (seen.exposureAfter(last / 2) - beyond);
        double oldest = seen.survivors().oldest();
        return (oldest > 1.05 * last && missed > 20)
                || (oldest > 1.2 * last && missed > 5)
                || (oldest > 2 * last && missed > 2);
    }

    /** One sentence for each of the three ways in which warranty data mislead. */
    public static List<String> assumptions(FieldData data) {
        CoverAndDelays coverAndDelays = data.coverAndDelays();
        String time = data.source().timeUnit();
        StringJoiner limits = new StringJoiner(" or ", "Cover ends at ", ", and survivors are censored there.")
                .setEmptyValue(
                        "No end of cover: a failure at any age would have been recorded (--warranty-period, --usage-limit).");
        if (Double.isFinite(coverAndDelays.warrantyPeriod())) {
            limits.add("an age of " + amount(coverAndDelays.warrantyPeriod(), time));
        }
        if (Double.isFinite(coverAndDelays.usageLimit())) {
            limits.add("a usage of "
                    + amount(coverAndDelays.usageLimit(), data.source().usageUnit()));
        }
        String undated = data.histories() != null || data.hasCalendar()
                ? ""
                : " The file does not say when each claim was made, so all its claims are kept.";
        return List.of(
                limits.toString(),
                coverAndDelays.reportLag() == 0
                        ? "No report lag: every claim so far is in the file (--report-lag)."
                        : "Report lag: the last " + amount(coverAndDelays.reportLag(), time)
                                + " count as not yet observed." + undated,
                coverAndDelays.salesDelay() == 0
                        ? "No sales delay: use begins where the file's ages begin (--sales-delay)."
                        : "Sales delay: use begins " + amount(coverAndDelays.salesDelay(), time)
                                + " after the file's ages do.");
    }

    /** Such as "12 months" and "300 km". */
    public static String amount(double value, String unit) {
        boolean plural =
                value != 1 && unit.length() > 2 && unit.chars().allMatch(Character::isLetter) && !unit.endsWith("s");
        return (Wording.number(value, 5) + " " + unit + (plural ? "s" : "")).strip();
    }
}
