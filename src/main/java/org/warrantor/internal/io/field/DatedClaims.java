package org.warrantor.internal.io.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.fit.CalendarUnit;
import org.warrantor.internal.fit.data.Layout;
import org.warrantor.internal.fit.data.RepairHistories;
import org.warrantor.internal.fit.data.RepairHistories.Event;
import org.warrantor.internal.fit.data.RepairHistories.History;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.io.field.Statuses.Status;
import org.warrantor.internal.io.table.Column;
import org.warrantor.internal.io.table.Dates;
import org.warrantor.internal.io.table.Table;

/**
 * The layout with dates of sale and claim. Moments are held in days; or in whole periods if claims are dated only by
 * week, month, quarter or year, which makes the file a Nevada chart written as a list.
 */
final class DatedClaims {
    private final FieldReading reading;
    private final Roles roles;
    private final @Nullable Statuses statuses;
    private final Column claim;
    private final CalendarPeriods periods;
    private final double[] claims;
    private final double[] sales;
    private final double asOf;
    private final double now;
    private final double factor;
    private final boolean exactly;
    private final boolean asHistories;
    private final List<History> histories = new ArrayList<>();

    DatedClaims(FieldReading reading, @Nullable Statuses statuses) {
        this.reading = reading;
        this.statuses = statuses;
        roles = reading.roles;
        roles.move(Role.SHIPMENT, Role.SALE);
        Column sale = roles.require(Role.SALE);
        claim = roles.require(Role.CLAIM);
        Dates claimed = dates(claim);
        periods = CalendarPeriods.of(claimed.span());
        claims = claimed.days();
        asOf = lastDay();
        now = periods.number(asOf);
        Dates sold = dates(sale);
        sales = sold.days();
        fillFromShipment(sale);
        for (int row = 0; row < sales.length; row++) {
            if (Math.floor(claims[row]) < periods.firstDay(periods.number(sales[row]))) {
                throw claim.refusal(row, "is a claim before its sale, on " + FieldReading.date(sales[row]));
            }
            claims[row] = Double.isNaN(claims[row]) ? Double.NaN : periods.number(claims[row]);
            sales[row] = moment(sales[row], CalendarPeriods.of(sold.span()));
        }
        if (sold.span() != Dates.Span.DAY && !isByPeriod()) {
            reading.say("A " + CalendarPeriods.of(sold.span()).unit().word() + "'s sales are put at its middle.");
        }
        factor = reading.timeIn(periods.unit().word());
        exactly = !isByPeriod() || reading.request.returnsExactly();
        asHistories = reading.request.has("--repair-model");
        if (isByPeriod()) {
            reading.countedEvery(factor, exactly);
        }
    }

    private static Dates dates(Column column) {
        Dates dates = column.kind() == Column.Kind.EMPTY
                ? new Dates(column.numbers(), Dates.Span.DAY, false)
                : column.dates();
        if (dates.yearless()) {
            throw new BadInput(column.place(), Wording.printable(column.name()) + ": these dates need their years");
        }
        return dates;
    }

    private boolean isByPeriod() {
        return periods.unit() != CalendarUnit.DAY;
    }

    private double moment(double day, CalendarPeriods own) {
        return isByPeriod() ? periods.number(day) : own.middle(day, asOf);
    }

    /** The last day observed must be stated, unless every survivor has the date on which it was last seen. */
    private double lastDay() {
        double day = reading.request.asOf();
        double latest = Arrays.stream(claims).filter(Double::isFinite).max().orElse(0);
        if (Double.isNaN(day)
                && (statuses == null
                        || reading.request.has("--fleet")
                        || Arrays.stream(claims).anyMatch(Double::isNaN))) {
            throw new BadInput(
                    roles.table.place(),
                    "these are dated claims, so the survivors' ages depend on the last day observed; give it with --as-of"
                            + (latest == 0 ? "" : " (the latest claim is of " + FieldReading.date(latest) + ")"));
        }
        day = Double.isNaN(day) ? latest : day;
        reading.heed("--as-of");
        reading.observedUntil(periods.lastDay(periods.number(day)));
        return periods.lastDay(periods.number(day));
    }

    private void fillFromShipment(Column sale) {
        int missing = (int) Arrays.stream(sales).filter(Double::isNaN).count();
        Column shipment = missing > 0 ? roles.find(Role.SHIPMENT) : null;
        double[] shipped = shipment == null ? sales : dates(shipment).days();
        for (int row = 0; row < sales.length; row++) {
            sales[row] = Double.isNaN(sales[row]) ? shipped[row] : sales[row];
            if (Double.isNaN(sales[row])) {
                throw NumberColumns.missing(sale, row);
            }
        }
        if (shipment != null) {
            reading.say("Rows with no sale date: " + missing + ". They count from " + Wording.quoted(shipment.name())
                    + ", which makes them too old, and the failure rate too low.");
        }
    }

    private boolean isClaim(int row) {
        boolean marked = statuses != null && statuses.at(row) != Status.SURVIVOR;
        if (marked && Double.isNaN(claims[row])) {
            throw NumberColumns.missing(claim, row);
        }
        return statuses == null ? !Double.isNaN(claims[row]) : marked;
    }

    FieldRecords read(@Nullable Table fleet) {
        roles.move(Role.FAILURES, Role.COUNT);
        IntToDoubleFunction counts = reading.counts(roles.find(Role.COUNT));
        IntToDoubleFunction odometers = asHistories ? row -> Double.NaN : reading.odometers();
        Column unit = roles.find(Role.UNIT);
        UnitRows units = unit == null ? null : new UnitRows(unit);
        if (asHistories && unit == null) {
            throw new BadInput(
                    Place.of("--repair-model"), "needs a column that names each unit; give it with --unit-column");
        }
        List<Integer> firsts = new ArrayList<>();
        double later = 0;
        int withdrawn = 0;
        double afterwards = 0;
        boolean survivors = false;
        for (int row = 0; row < sales.length; row++) {
            int[] rows = units == null || units.unitOf(row) < 0 ? new int[] {row} : units.of(units.unitOf(row));
            if (rows[0] == row) {
                int[] ordered = rows.length == 1 ? rows : inOrder(rows, Objects.requireNonNull(unit));
                add(ordered, counts.applyAsDouble(ordered[0]), odometers.applyAsDouble(ordered[0]));
                later += Arrays.stream(ordered).skip(1).filter(this::isClaim).count();
                survivors |= !isClaim(ordered[0]);
                if (fleet != null) {
                    firsts.add(ordered[0]);
                }
            }
            withdrawn += !isClaim(row) && claims[row] < now ? 1 : 0;
            afterwards += sales[row] > now || (isClaim(row) && claims[row] > now) ? 1 : 0;
        }
        if (later > 0 && !asHistories) {
            reading.say("Later claims on a unit that had already made one: " + Math.round(later)
                    + ". Only first claims are fitted; --repair-model fits them all.");
        }
        if (withdrawn > 0) {
            reading.say("Survivors with a date under " + Wording.quoted(claim.name()) + ": " + withdrawn
                    + ". They count as last seen on that day.");
        }
        if (afterwards > 0) {
            reading.say("Rows with a sale or a claim after --as-of: " + Math.round(afterwards)
                    + ". They are taken as they stood on that day.");
        }
        if (fleet != null) {
            addFleet(new FleetTable(fleet), firsts, counts, units);
        } else if (!survivors && statuses == null && !asHistories) {
            throw new BadInput(
                    roles.table.place(),
                    "every row is a claim, and claims alone make any product look short-lived; add the units with no claim, as rows with no claim date or with --fleet");
        }
        return reading.finish(Layout.CLAIMS, roles.reading(), asHistories ? new RepairHistories(histories) : null);
    }

    /** One unit's rows: its claims by date, and then any others. */
    private int[] inOrder(int[] rows, Column unit) {
        for (int row : rows) {
            if (sales[row] != sales[rows[0]]) {
                throw unit.refusal(
                        row,
                        "has another sale date on line " + unit.place(rows[0]).line()
                                + "; if this column does not name single units, say --unit-column none");
            }
        }
        return Arrays.stream(rows)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> isClaim(row) ? claims[row] : Double.MAX_VALUE))
                .mapToInt(row -> row)
                .toArray();
    }

    private void add(int[] rows, double count, double odometer) {
        int first = rows[0];
        int last = rows[rows.length - 1];
        double present = factor * (now - sales[first]);
        double seen = isClaim(last) || !(claims[last] < now) ? present : age(last);
        if (statuses != null && statuses.at(first) == Status.PREVENTIVE && !asHistories) {
            throw statuses.refusal(first, "marks a preventive action; choose a model of repair with --repair-model");
        }
        if (asHistories) {
            addHistory(
                    Arrays.stream(rows)
                            .filter(row -> isClaim(row) && claims[row] <= now)
                            .toArray(),
                    seen,
                    count);
        } else if (isClaim(first)) {
            double age = age(first);
            reading.lives.failed(
                    exactly ? age : Math.max(0, age - factor),
                    age,
                    count,
                    0,
                    present,
                    FieldReading.rate(odometer, age));
        } else {
            reading.lives.survived(seen, count, 0, FieldReading.rate(odometer, seen));
        }
    }

    private double age(int row) {
        return factor * Math.max(0, claims[row] - sales[row]);
    }

    private void addHistory(int[] rows, double end, double count) {
        History history = new History(0, new double[rows.length + 1], new Event[rows.length + 1], count);
        for (int i = 0; i <= rows.length; i++) {
            history.ages()[i] = i < rows.length ? age(rows[i]) : end;
            history.events()[i] = i == rows.length
                    ? Event.END
                    : statuses != null && statuses.at(rows[i]) == Status.PREVENTIVE ? Event.PREVENTIVE : Event.FAILURE;
        }
        if (count > 0) {
            histories.add(history);
        }
    }

    /** @param firsts one row for each unit of the main file */
    private void addFleet(
            FleetTable fleet, List<Integer> firsts, IntToDoubleFunction counts, @Nullable UnitRows units) {
        reading.heed("--fleet", "--fleet-holds");
        String holds = reading.request.choice("--fleet-holds", List.of("survivors", "sales"), word -> word);
        Column unit = units == null ? null : fleet.roles.find(Role.UNIT);
        Column usage = asHistories ? null : fleet.roles.find(Role.USAGE);
        IntToDoubleFunction odometers = NumberColumns.byRow(usage, reading.usageFactor(usage));
        reading.say(fleet.reading());
        if (unit != null && units != null) {
            reading.say("Units that both files name: " + fleet.removeNamed(unit, units) + " of " + units.units()
                    + ". Each is counted once.");
        } else if (holds == null ? fleet.countsSales() : holds.equals("sales")) {
            CalendarPeriods common = isByPeriod() ? periods : fleet.salesPeriods();

            fleet.removeSold(
                    common,
                    firsts,
                    row -> isByPeriod() ? periods.firstDay((int) sales[row]) : sales[row],
                    counts,
                    roles.require(Role.SALE));
            reading.say(
                    "The fleet is taken as all units sold, so those with a claim were taken out of it; --fleet-holds survivors says that they are out already.");
        } else {
            reading.say(
                    "The fleet is taken as the units with no claim; if it counts all units sold, say --fleet-holds sales.");
        }
        for (int row = 0; row < fleet.days.length; row++) {
            double age = factor * (now - moment(fleet.days[row], fleet.periods));
            if (asHistories) {
                addHistory(new int[0], age, fleet.counts[row]);
            } else {
                reading.lives.survived(age, fleet.counts[row], 0, FieldReading.rate(odometers.applyAsDouble(row), age));
            }
        }
    }
}
