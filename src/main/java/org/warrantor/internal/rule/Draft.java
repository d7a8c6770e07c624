package org.warrantor.internal.rule;

import java.util.ArrayList;
import java.util.List;
import org.warrantor.internal.warranty.Region;

/** A workshop rule while it is being tuned. Its numbers stand in small arrays, which the tuner changes in place. */
final class Draft {
    /** A limit is a time and a usage, at these places; the usage is infinite where it plays no part. */
    static final int TIME = 0;

    static final int USAGE = 1;

    /** The action at failures up to a virtual age. The last band of a zone has no limit. */
    static final class AgeBand {
        final double[] limit;
        final double[] move;

        AgeBand(double[] limit, double move) {
            this.limit = limit.clone();
            this.move = new double[] {move};
        }
    }

    /** The last zone has no end. */
    static final class DraftZone {
        final double[] end;
        final List<AgeBand> bands = new ArrayList<>();

        DraftZone(double[] end) {
            this.end = end.clone();
        }
    }

    /** So many visits, at whole multiples of an interval, for customers whose usage rate is above a level. A level of 0 admits all, and a negative one the rates below its size. */
    static final class VisitPlan {
        final double[] interval;
        final double[] move;
        final double[] level;
        final int count;

        VisitPlan(double[] interval, double move, int count, double level) {
            this.level = new double[] {level};
            this.interval = interval.clone();
            this.move = new double[] {move};
            this.count = count;
        }

        int count(double rate) {
            return level[0] == 0 || (level[0] > 0 ? rate > level[0] : rate < -level[0]) ? count : 0;
        }
    }

    final List<DraftZone> zones = new ArrayList<>();
    final List<VisitPlan> visitPlans = new ArrayList<>();
    /** Whether a zone's end and a visit wait for the later of their two limits, as the cover does. */
    final boolean later;

    Draft(boolean later) {
        this.later = later;
    }

    /** A copy with these visits. */
    Draft with(List<VisitPlan> visits) {
        Draft copy = new Draft(later);
        for (DraftZone zone : zones) {
            DraftZone same = new DraftZone(zone.end);
            for (AgeBand band : zone.bands) {
                same.bands.add(new AgeBand(band.limit, band.move[0]));
            }
            copy.zones.add(same);
        }
        for (VisitPlan visitPlan : visits) {
            copy.visitPlans.add(
                    new VisitPlan(visitPlan.interval, visitPlan.move[0], visitPlan.count, visitPlan.level[0]));
        }
        return copy;
    }

    /** When a zone's end or a visit is reached at a steady rate. */
    double time(double[] limit, double rate) {
        return later && Double.isFinite(limit[TIME] + limit[USAGE])
                ? Math.max(limit[TIME], limit[USAGE] / rate)
                : age(limit, rate);
    }

    static double age(double[] limit, double rate) {
        return Region.earlier(limit[TIME], limit[USAGE], rate);
    }

    List<double[]> limits() {
        List<double[]> limits = new ArrayList<>();
        for (int z = 0; z < zones.size(); z++) {
            List<AgeBand> bands = zones.get(z).bands;
            for (int b = 0; b < bands.size() - 1; b++) {
                limits.add(bands.get(b).limit);
            }
            if (z < zones.size() - 1) {
                limits.add(zones.get(z).end);
            }
        }
        for (VisitPlan visitPlan : visitPlans) {
            limits.add(visitPlan.interval);
        }
        return limits;
    }

    /** Those at failures, and then those of the visits. */
    List<double[]> moves() {
        List<double[]> moves = new ArrayList<>();
        for (DraftZone zone : zones) {
            for (AgeBand band : zone.bands) {
                moves.add(band.move);
            }
        }
        for (VisitPlan visitPlan : visitPlans) {
            moves.add(visitPlan.move);
        }
        return moves;
    }

    /** The drafts that are one part short of this one. */
    List<Draft> simplifications() {
        List<Draft> drafts = new ArrayList<>();
        for (int s = 0; s < visitPlans.size(); s++) {
            copyInto(drafts).visitPlans.remove(s);
        }
        for (int z = 0; z < zones.size(); z++) {
            if (z < zones.size() - 1) { // the next zone takes this one's place, or this one the next one's
                copyInto(drafts).zones.remove(z);
                List<DraftZone> fewer = copyInto(drafts).zones;
                System.arraycopy(fewer.remove(z + 1).end, 0, fewer.get(z).end, 0, 2);
            }
            for (int b = 0; b < zones.get(z).bands.size() - 1; b++) {
                copyInto(drafts).zones.get(z).bands.remove(b);
                List<AgeBand> bands = copyInto(drafts).zones.get(z).bands;
                System.arraycopy(bands.remove(b + 1).limit, 0, bands.get(b).limit, 0, 2);
            }
        }
        List<double[]> limits = limits();
        for (int i = 0; i < limits.size(); i++) {
            if (Double.isFinite(limits.get(i)[TIME] + limits.get(i)[USAGE])) {
                copyInto(drafts).limits().get(i)[USAGE] = Double.POSITIVE_INFINITY;
                copyInto(drafts).limits().get(i)[TIME] = Double.POSITIVE_INFINITY;
            }
        }
        return drafts;
    }

    private Draft copyInto(List<Draft> drafts) {
        drafts.add(with(visitPlans));
        return drafts.get(drafts.size() - 1);
    }
}
