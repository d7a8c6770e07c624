package org.warrantor.internal.reserve;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.warrantor.result.Reserve;

/** The engine's {@link Reserve}. */
public record Reserved(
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
        String period,
        List<Reserve.Payment> payments,
        List<String> notes,
        Total law)
        implements Reserve {
    @Override
    public boolean infinite() {
        return reason.isPresent();
    }

    /** The step between the possible costs; 0 if they have none. */
    public double lattice() {
        return law.support().lattice();
    }

    @Override
    public double probabilityAtMost(double cost) {
        Support support = law.support();
        double edge = lattice() > 0
                ? support.least() + lattice() * (Math.floor((cost - support.least()) / lattice() + 1e-9) + 0.5)
                : Math.max(cost, support.least() + support.cell() / 2);
        return infinite() ? Double.NaN : cost < support.least() ? 0 : Math.max(0, Math.min(1, law.cdf(edge)));
    }
}
