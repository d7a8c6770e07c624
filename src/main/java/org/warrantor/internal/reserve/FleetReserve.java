package org.warrantor.internal.reserve;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.warrantor.result.Reserve;

/** The engine's {@link Reserve}. */
public record FleetReserve(
        String strategy,
        Map<String, Double> parameters,
        String method,
        Optional<String> reason,
        boolean precisionReached,
        double units,
        double confidence,
        boolean fitted,
        Reserve.Amounts discounted,
        Reserve.Amounts undiscounted,
        Optional<Reserve.PaymentPeriod> paymentsBy,
        List<Reserve.Payment> payments,
        List<String> notes,
        CostDistribution cost)
        implements Reserve {
    @Override
    public boolean infinite() {
        return reason.isPresent();
    }

    @Override
    public double probabilityAtMost(double amount) {
        return infinite() ? Double.NaN : cost.probabilityAtMost(amount);
    }
}
