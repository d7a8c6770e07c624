package org.warrantor;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.evaluate.Candidate;
import org.warrantor.internal.evaluate.Evaluator;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.io.field.FleetReader;
import org.warrantor.internal.problem.Definition;
import org.warrantor.internal.reserve.Fleet;
import org.warrantor.internal.reserve.Reserver;
import org.warrantor.result.Reserve;

/** The fleet to reserve for, and how surely. It is immutable; each method gives a changed copy. */
public final class ReserveOptions {
    /** In a problem's unit of time, and saying how it was read. */
    private final BiFunction<Definition, Consumer<String>, Fleet> fleet;

    private final double confidence;
    private final Reserve.@Nullable PaymentPeriod paymentsBy;

    private ReserveOptions(
            BiFunction<Definition, Consumer<String>, Fleet> fleet,
            double confidence,
            Reserve.@Nullable PaymentPeriod paymentsBy) {
        this.fleet = fleet;
        this.confidence = confidence;
        this.paymentsBy = paymentsBy;
    }

    /** So many new units. */
    public static ReserveOptions units(long count) {
        Fleet fleet = Fleet.ofNew((double) count, Place.of("units"));
        return new ReserveOptions((problem, notices) -> fleet, Reserver.DEFAULT_CONFIDENCE, null);
    }

    /**
     * Units of mixed ages, for what they have still to cost after a day.
     *
     * @param sales the sale dates and counts of all units sold, whether or not they have made a claim
     */
    public static ReserveOptions fleet(DataFile sales, LocalDate asOf) {
        Objects.requireNonNull(sales);
        Objects.requireNonNull(asOf);
        return new ReserveOptions(
                (problem, notices) -> FleetReader.read(sales.read(), asOf, problem, notices),
                Reserver.DEFAULT_CONFIDENCE,
                null);
    }

    /** That the reserve is enough, from 0.5 to 0.9999; by default 0.95. */
    public ReserveOptions confidence(double level) {
        return new ReserveOptions(fleet, Reserver.CONFIDENCE.require(level, Place.of("confidence")), paymentsBy);
    }

    /** By default, the shortest period that makes a short schedule. */
    public ReserveOptions paymentsBy(Reserve.PaymentPeriod period) {
        return new ReserveOptions(fleet, confidence, Objects.requireNonNull(period));
    }

    Reserve reserve(Candidate candidate, Evaluator evaluator) {
        List<String> notices = new ArrayList<>();
        return new Reserver(evaluator, fleet.apply(candidate.definition(), notices::add), confidence, paymentsBy)
                .reserve(candidate, notices);
    }
}
