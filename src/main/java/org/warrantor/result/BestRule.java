package org.warrantor.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The least expected cost that any rule for servicing a warranty can reach, per unit sold, and the rule that reaches it. */
public interface BestRule {
    /** The constants, and the ranges that the product, the warranty or a cost depends on. */
    Map<String, Double> parameters();

    /** What the warrantor pays, discounted to the sale. Its error is an estimate of the absolute error. */
    Estimate expectedCost();

    /** False if the work was stopped at its limit with an error above that asked for. The error still holds. */
    boolean precisionReached();

    /** The rule at evenly spaced states. Between them, follow the nearest. */
    List<Decision> decisions();

    /** Empty if none can be stated for this problem; {@link #notes} then says why. */
    Optional<WorkshopRule> workshopRule();

    /** Remarks for a reader; their wording is not fixed. */
    List<String> notes();

    /** What the best rule does in one state. A part of the state that plays no role in the problem is NaN. */
    interface Decision {
        double usageRate();

        /** The unit's earlier claims; −1 if they play no role. */
        int claims();

        double time();

        /** The virtual age. */
        double age();

        /** Under Kijima I, the age just after the previous action. */
        double previousAge();

        /** In the bathtub model, how much later wear-out starts because of early repairs. */
        double wearDelay();

        /** At a failure: {@code minimal}, {@code imperfect}, {@code perfect}, {@code replace} or {@code refund}. */
        String action();

        /** NaN unless the action is a repair. */
        double degree();

        /** Without a failure: {@code none}, {@code minimal}, {@code imperfect}, {@code perfect} or {@code replace}. */
        String maintenance();

        double maintenanceDegree();
    }

    /** A strategy of at most five zones with thresholds of age, derived from the best rule and tuned. */
    interface WorkshopRule {
        /** As an entry of {@code strategies} in a problem file. */
        String yaml();

        Estimate expectedCost();

        /** Its cost less that of the best rule. */
        Estimate gap();
    }
}
