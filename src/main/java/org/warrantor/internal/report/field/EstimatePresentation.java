package org.warrantor.internal.report.field;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.availability.estimate.EstimatorResult;
import org.warrantor.internal.availability.estimate.EstimatorResult.Stage;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.report.Presentation;
import org.warrantor.internal.report.Report;
import org.warrantor.internal.report.chart.Illustration;
import org.warrantor.internal.report.sheet.Digits;
import org.warrantor.internal.report.sheet.Grid;
import org.warrantor.internal.report.sheet.Sheet;
import org.warrantor.result.AvailabilityEstimate.Point;
import org.warrantor.result.Interval;

/** Shows the results of {@code estimate}. */
public final class EstimatePresentation implements Presentation<EstimatorResult> {
    @Override
    public Map<String, @Nullable Object> document(EstimatorResult result) {
        Map<String, @Nullable Object> document = new LinkedHashMap<>();
        document.put("estimator", result.estimator());
        document.put("model", result.model());
        document.put("interval", result.interval());
        document.put("confidence", result.confidence());
        document.put("steadyState", fields(result.steadyState()));
        for (Stage stage : result.stages()) {
            Map<String, @Nullable Object> periods = new LinkedHashMap<>();
            periods.put("count", stage.periods().count());
            periods.put("total", stage.periods().total());
            periods.put("mean", fields(result.meanTime(stage)));
            document.put(stage.name(), periods);
            if (result.model().equals("cycleUp")) {
                document.put(stage.name() + "Shape", stage.phases());
            }
            Map<String, @Nullable Object> rate = new LinkedHashMap<>();
            rate.put("value", stage.rate().mean());
            rate.put("shape", stage.rate().shape());
            rate.put("rate", stage.rate().rate());
            document.put(stage.rateName(), rate);
        }
        List<Map<String, @Nullable Object>> points = new ArrayList<>();
        for (Point point : result.points()) {
            Map<String, @Nullable Object> fields = new LinkedHashMap<>();
            fields.put("time", point.time());
            fields.putAll(fields(point.availability()));
            point.averageAvailability().ifPresent(average -> fields.put("averageAvailability", fields(average)));
            points.add(fields);
        }
        document.put("points", points);
        document.put("notes", result.notes());
        return document;
    }

    private static Map<String, @Nullable Object> fields(Interval interval) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("value", interval.value());
        fields.put("lower", interval.lower());
        fields.put("upper", interval.upper());
        return fields;
    }

    @Override
    public void tabulate(Report<EstimatorResult> report, Sheet sheet) {
        String unit = report.units().time();
        Set<String> notes = new LinkedHashSet<>();
        for (EstimatorResult result : report.results()) {
            Sheet section = sheet.section(title(result));
            section.add(availabilities(result, unit));
            StringJoiner means = new StringJoiner("; ", "Mean ", ".");
            for (Stage stage : result.stages()) {
                Interval mean = result.meanTime(stage);
                int digits =
                        (int) Math.min(12, Math.max(3, 3 + Math.log10(mean.value() / (mean.upper() - mean.lower()))));
                means.add(stage.name() + " time " + (Wording.number(mean.value(), digits) + " " + unit).strip() + " ("
                        + Wording.number(mean.lower(), digits) + " to " + Wording.number(mean.upper(), digits)
                        + ") from "
                        + stage.periods().count() + (stage.periods().count() == 1 ? " period" : " periods")
                        + (result.model().equals("cycleUp") ? ", of Erlang shape " + stage.phases() : ""));
            }
            section.say(means.toString());
            notes.addAll(result.notes());
        }
        notes.forEach(sheet::say);
        EstimatorResult first = report.results().get(0);
        sheet.say("The unit is up at time 0. "
                + (first.model().equals("cycleUp")
                        ? "Cycles and up times are taken to be Erlang; the intervals are approximate."
                        : "Up and down times are taken to be independent and exponential"
                                + (first.interval().equals("box") ? "; box intervals err on the wide side." : ".")));
    }

    static String title(EstimatorResult result) {
        return result.estimator().equals("mle") ? "maximum likelihood" : "Bayes";
    }

    private static Grid availabilities(EstimatorResult result, String unit) {
        boolean averages = result.points().stream()
                .anyMatch(point -> point.averageAvailability().isPresent());
        String interval = Digits.percent(result.confidence()) + " interval";
        List<String> headers = new ArrayList<>(List.of(Grid.titled("time", unit), "availability", interval));
        headers.addAll(averages ? List.of("average until then", interval) : List.of());
        Grid grid = new Grid(headers);
        for (Point point : result.points()) {
            List<String> cells = new ArrayList<>(List.of(Digits.plain(point.time())));
            cells.addAll(cells(point.availability()));
            point.averageAvailability().ifPresent(average -> cells.addAll(cells(average)));
            grid.add(cells);
        }
        List<String> last = new ArrayList<>(List.of("long run"));
        last.addAll(cells(result.steadyState()));
        last.addAll(averages ? cells(result.steadyState()) : List.of());
        grid.add(last);
        return grid;
    }

    private static List<String> cells(Interval interval) {
        int decimals = decimals(interval);
        return List.of(
                fixed(interval.value(), decimals, 0),
                fixed(interval.lower(), decimals, 0) + " to " + fixed(interval.upper(), decimals, 0));
    }

    /** Enough to show two digits of the interval's width, so that 0.99996 is not taken for 1. */
    private static int decimals(Interval interval) {
        double width = interval.upper() - interval.lower();
        return width > 0 ? (int) Math.max(4, Math.min(12, 1 - Math.floor(Math.log10(width)))) : 4;
    }

    private static String fixed(double value, int decimals, int shift) {
        return Double.isNaN(value)
                ? "-"
                : BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_EVEN)
                        .movePointRight(shift)
                        .toPlainString();
    }

    private static String lastPoint(EstimatorResult result, String unit) {
        if (result.points().isEmpty()) {
            return "";
        }
        Point last = result.points().get(result.points().size() - 1);
        return " At " + (unit.isEmpty() ? "time " : "") + (Digits.plain(last.time()) + " " + unit).strip()
                + " it is up with a chance of " + fixed(last.availability().value(), decimals(last.availability()), 2)
                + " %.";
    }

    @Override
    public Illustration illustrate(Report<EstimatorResult> report) {
        EstimatorResult result = report.results().get(report.results().size() - 1);
        Interval steady = result.steadyState();
        int decimals = decimals(steady);
        String range = fixed(steady.lower(), decimals, 2) + " to " + fixed(steady.upper(), decimals, 2) + " %";
        return new Illustration(
                "In the long run the unit is up "
                        + (Double.isNaN(steady.value()) ? range : fixed(steady.value(), decimals, 2) + " %")
                        + " of the time, " + (result.estimator().equals("mle") ? "by the log" : "with the prior")
                        + "; the " + Digits.percent(result.confidence())
                        + " interval is " + range + "."
                        + lastPoint(result, report.units().time()),
                EstimatePictures.of(report));
    }
}
