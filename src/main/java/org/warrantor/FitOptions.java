package org.warrantor;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.fit.FitFindings;
import org.warrantor.internal.fit.data.FieldData;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.io.field.DataRequest;
import org.warrantor.internal.io.field.FieldReader;
import org.warrantor.internal.numerics.Workers;
import org.warrantor.result.Fitting;

/**
 * How to read field data, and which models to fit. Each method stands for the command line's option of like name, by which
 * messages refer to it, and its value is checked when the data are read. It is immutable.
 */
public final class FitOptions {
    private static final List<String> ROLES =
            List.of("time", "status", "count", "entry", "unit", "usage", "start", "end", "sale", "claim");

    private final Map<String, List<String>> options;
    private final @Nullable DataFile fleet;

    private FitOptions(Map<String, List<String>> options, @Nullable DataFile fleet) {
        this.options = options;
        this.fleet = fleet;
    }

    /** Every model, on data that need no explanation. */
    public static FitOptions defaults() {
        return new FitOptions(Map.of(), null);
    }

    private FitOptions with(String option, Object value) {
        Map<String, List<String>> more = new HashMap<>(options);
        List<String> values =
                new ArrayList<>(option.equals("--fix") ? options.getOrDefault(option, List.of()) : List.of());
        values.add(value.toString());
        more.put(option, values);
        return new FitOptions(more, fleet);
    }

    public FitOptions family(String name) {
        return with("--family", name);
    }

    public FitOptions repairModel(String name) {
        return with("--repair-model", name);
    }

    /** Holds one more parameter at a value. */
    public FitOptions fix(String parameter, double value) {
        return with("--fix", Objects.requireNonNull(parameter) + "=" + value);
    }

    /** Lets only a fraction of the units ever fail. */
    public FitOptions fraction() {
        return with("--fraction", "");
    }

    /** Of the intervals, or of a forecast's limits; by default 0.95. */
    public FitOptions confidence(double level) {
        return with("--confidence", level);
    }

    /** The age at which claims stop, in the data's unit of time, as are the lag and the delay. */
    public FitOptions warrantyPeriod(double age) {
        return with("--warranty-period", age);
    }

    public FitOptions usageLimit(double usage) {
        return with("--usage-limit", usage);
    }

    public FitOptions reportLag(double time) {
        return with("--report-lag", time);
    }

    public FitOptions salesDelay(double time) {
        return with("--sales-delay", time);
    }

    /** The last day observed. */
    public FitOptions asOf(LocalDate day) {
        return with("--as-of", day);
    }

    /**
     * The sale dates and counts of the units beside dated claims.
     *
     * @param includesClaims true if it counts all units sold, false if only those with no claim
     */
    public FitOptions fleet(DataFile file, boolean includesClaims) {
        return new FitOptions(
                with("--fleet", "").with("--fleet-holds", includesClaims ? "sales" : "survivors").options,
                Objects.requireNonNull(file));
    }

    /** Puts a chart's return k periods after shipment at age k, and not between k − 1 and k. */
    public FitOptions exactReturns() {
        return with("--returns", "exact");
    }

    /** The times of repair histories run from the previous event. */
    public FitOptions gaps() {
        return with("--gaps", "");
    }

    /** States the unit of the ages, or turns them into another. */
    public FitOptions timeUnit(String unit) {
        return with("--time-unit", unit);
    }

    /**
     * Names a column, by its header or its number from 1. "none" says that no column has the role.
     *
     * @param role time, status, count, entry, unit, usage, start, end, sale or claim
     */
    public FitOptions column(String role, String name) {
        if (!ROLES.contains(role)) {
            throw new BadInput(Place.of("column"), Wording.unknown("role", role, ROLES));
        }
        return with("--" + role + "-column", name);
    }

    /** The words or codes that mark a failure. */
    public FitOptions failureStatus(String... words) {
        return with("--failure-status", String.join(",", words));
    }

    /** The words or codes that mark a preventive action. */
    public FitOptions preventiveStatus(String... words) {
        return with("--preventive-status", String.join(",", words));
    }

    DataRequest request() {
        return new DataRequest(option -> options.getOrDefault(option, List.of()));
    }

    FieldData read(DataFile file, Consumer<String> notices) {
        return FieldReader.read(file.read(), fleet == null ? null : fleet.read(), request(), notices);
    }

    Fitting fit(DataFile file, Workers workers) {
        List<String> notices = new ArrayList<>();
        return FitResult.of(
                FitFindings.of(
                        read(file, notices::add), request().choice(), request().confidence(), workers),
                notices);
    }
}
