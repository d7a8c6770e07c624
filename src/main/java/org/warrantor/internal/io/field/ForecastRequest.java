package org.warrantor.internal.io.field;

import org.warrantor.internal.fit.data.FieldData;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Domain;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.reserve.Horizon;
import org.warrantor.internal.reserve.Reserver;

/** Reads the options of a forecast. */
public final class ForecastRequest {
    private ForecastRequest() {}

    public static Horizon horizon(DataRequest request, FieldData data) {
        boolean counted = request.has("--periods") || request.has("--backtest") || request.has("--sales");
        double length = request.amount(
                "--period-length",
                Domain.POSITIVE,
                data.source().timeUnit(),
                counted ? Horizon.usualLength(data.source()) : Horizon.lengthToCover(data));
        int hidden = (int) request.amount("--backtest", Horizon.PERIODS, "", 0);
        int periods = (int) request.amount(
                "--periods", Horizon.PERIODS, "", hidden > 0 ? hidden : Horizon.usualPeriods(data, length));
        if (periods < hidden) {
            throw new BadInput(
                    Place.of("--periods"),
                    "counts the hidden periods too, so it must be at least the " + hidden + " of --backtest");
        }
        return new Horizon(
                periods,
                length,
                request.amount("--sales", Horizon.SALES, "", 0),
                request.amount("--cost", Domain.POSITIVE, "", Double.NaN),
                hidden,
                request.amount("--confidence", Reserver.CONFIDENCE, "", Reserver.DEFAULT_CONFIDENCE));
    }
}
