package org.warrantor.internal.report.field;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.formula.Domain;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.numerics.Cuts;
import org.warrantor.internal.report.Report;
import org.warrantor.internal.report.chart.Axis;
import org.warrantor.internal.report.chart.Chart;
import org.warrantor.internal.report.chart.Illustration;
import org.warrantor.internal.report.chart.Layer;
import org.warrantor.internal.report.sheet.Digits;
import org.warrantor.internal.report.sheet.Money;
import org.warrantor.internal.reserve.CostDistribution;
import org.warrantor.internal.reserve.FleetReserve;
import org.warrantor.result.Estimate;
import org.warrantor.result.Reserve;

/** The opening sentence and the pictures of {@code reserve}. */
final class ReservePictures {
    static final String WITH_THE_FIT = "Chance and the uncertainty of the fit together.";

    private static final int COLUMNS = 48;
    private static final int MOST_DRAWN = 4;

    private ReservePictures() {}

    static Illustration of(Report<Reserve> report, @Nullable LocalDate asOf) {
        List<Reserve> finite = report.results().stream()
                .filter(reserve ->
                        Double.isFinite(reserve.discounted().quantile().value()))
                .sorted(Comparator.comparingDouble(
                        reserve -> reserve.discounted().quantile().value()))
                .toList();
        if (finite.isEmpty()) {
            return Illustration.of("No reserve is enough: the cost has no bound.");
        }
        Reserve least = finite.get(0);
        boolean several = report.results().size() > 1;
        String name = report.heading(least.strategy(), least.parameters());
        List<Chart> charts = new ArrayList<>();
        if (least.discounted().standardDeviation().value() > 0) {
            charts.add(distribution(
                            "What the fleet may cost" + (several ? " under " + name : ""),
                            report.units().currency(),
                            ((FleetReserve) least).cost(),
                            least.discounted(),
                            least.confidence())
                    .captioned(least.fitted() ? WITH_THE_FIT : "Chance alone; the product is taken as known."));
        }
        if (!least.payments().isEmpty()) {
            charts.add(payments(
                    report,
                    finite.subList(0, report.swept().isEmpty() ? Math.min(MOST_DRAWN, finite.size()) : 1),
                    asOf));
        }
        if (finite.size() > 1) {
            charts.add(comparison(report, finite.subList(0, Math.min(5 * MOST_DRAWN, finite.size()))));
        }
        return new Illustration(
                "For " + ReservePresentation.fleet(least, asOf) + (several ? ", " + name + " needs the least: " : ", ")
                        + advice(report, least.discounted(), least.confidence())
                        + (ReservePresentation.discounts(least)
                                ? " Both are discounted to " + (asOf == null ? "the sale." : "that day.")
                                : ""),
                charts);
    }

    static String advice(Report<?> report, Reserve.Amounts amounts, double confidence) {
        boolean below = amounts.quantile().value() < amounts.expectedCost().value();
        return (below ? "" : "set aside ") + report.money(brief(amounts.quantile(), amounts))
                + (below ? " is enough to be " : " to be ") + Digits.percent(confidence)
                + " sure of meeting the claims" + (below ? ", but" : ";") + " the expected cost is "
                + report.money(brief(amounts.expectedCost(), amounts)) + ".";
    }

    /** In a large fleet the margin is slight, so more digits are kept: two of the margin's, if the error allows. */
    static String brief(Estimate amount, Reserve.Amounts amounts) {
        double margin =
                Math.abs(amounts.quantile().value() - amounts.expectedCost().value());
        double digits = Math.ceil(Math.log10(amount.value() / Math.max(margin / 50, amount.error())));
        return margin > 0 && digits > 4
                ? Money.grouped(Wording.number(amount.value(), (int) Math.min(15, digits)))
                : Money.brief(amount.value());
    }

    static Chart distribution(
            String title, String currency, CostDistribution law, Reserve.Amounts amounts, double confidence) {
        double mean = amounts.expectedCost().value();
        double quantile = amounts.quantile().value();
        double deviation = Math.min(Domain.LARGEST, amounts.standardDeviation().value());
        double far = 1e3 * (Math.max(mean, quantile) + deviation);
        double tail = reach(law, 1 - (1 - confidence) / 10, far);
        double from = reach(law, 1e-3, far);
        // A long tail is cut, so that it does not squeeze the rest into a few columns.
        double top = Math.max(1.02 * mean - 0.02 * quantile, quantile > from ? Math.min(tail, 3 * quantile) : tail);
        double to = Math.max(top, from + (top == from ? mean : 0));
        double lattice = law.lattice();
        double width = lattice > 0 ? lattice * Math.ceil((to - from) / COLUMNS / lattice) : (to - from) / COLUMNS;
        double start = from - (lattice > 0 ? lattice / 2 : 1e-6 * width);
        double[] centres = new double[Math.max(3, (int) ((to - start) / width) + 1)];
        double[] shares = new double[centres.length];
        for (int i = 0; i < centres.length; i++) {
            centres[i] = start + (i + 0.5) * width;
            shares[i] = Math.max(
                    0, law.probabilityAtMost(start + (i + 1) * width) - law.probabilityAtMost(start + i * width));
        }
        return Chart.of(
                        title,
                        Axis.of("total cost", currency),
                        Axis.of("probability").scaled(Axis.Scale.SHARE).fromZero())
                .with(
                        Layer.columns("probability", centres, shares),
                        Layer.vertical("provision " + brief(amounts.expectedCost(), amounts), mean),
                        Layer.vertical(
                                Digits.percent(confidence) + " reserve " + brief(amounts.quantile(), amounts),
                                quantile));
    }

    private static double reach(CostDistribution law, double level, double far) {
        return Cuts.boundary(cost -> law.probabilityAtMost(cost) >= level, far, -Double.MIN_NORMAL, 0);
    }

    private static Chart payments(Report<Reserve> report, List<Reserve> reserves, @Nullable LocalDate asOf) {
        Reserve longest = Collections.max(
                reserves, Comparator.comparingInt(reserve -> reserve.payments().size()));
        List<String> labels = new ArrayList<>();
        for (int k = 0; k < longest.payments().size(); k++) {
            labels.add(ReservePresentation.label(longest, k, asOf));
        }
        List<Layer> layers = new ArrayList<>();
        for (Reserve reserve : reserves) {
            List<Reserve.Payment> own = reserve.payments();
            if (IntStream.range(0, own.size())
                    .allMatch(k -> own.get(k).to() == longest.payments().get(k).to())) {
                layers.add(Layer.bars(
                        report.heading(reserve.strategy(), reserve.parameters()),
                        Layer.values(own, payment -> payment.amount().value())));
            }
        }
        return Chart.of(
                        "When it is paid",
                        Axis.categories(ReservePresentation.periods(report, longest, asOf), labels),
                        Axis.of("expected payments", report.units().currency()).fromZero())
                .with(layers)
                .captioned("Not discounted.");
    }

    private static Chart comparison(Report<Reserve> report, List<Reserve> reserves) {
        List<String> names = reserves.stream()
                .map(reserve -> report.heading(reserve.strategy(), reserve.parameters()))
                .toList();
        return Chart.of(
                        "The reserves side by side",
                        Axis.of("amount", report.units().currency()).fromZero(),
                        Axis.categories("", names))
                .with(
                        Layer.bars(
                                "provision",
                                Layer.values(
                                        reserves,
                                        reserve -> reserve.discounted()
                                                .expectedCost()
                                                .value())),
                        Layer.bars(
                                "reserve",
                                Layer.values(
                                        reserves,
                                        reserve ->
                                                reserve.discounted().quantile().value())));
    }
}
