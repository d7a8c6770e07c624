package org.warrantor.internal.repair;

import java.util.List;
import org.warrantor.internal.formula.Family;

/** The repair models that a file may name. */
public final class RepairModels {
    public static final Family<RepairModel> DEFAULT = Kijima2.FAMILY;

    public static final List<Family<RepairModel>> FAMILIES = List.of(
            Kijima2.FAMILY,
            Kijima1.FAMILY,
            BathtubRepair.FAMILY,
            IntensityReduction.FAMILY,
            BrownProschan.FAMILY,
            QuasiRenewal.FAMILY);

    private RepairModels() {}
}
