package org.warrantor.internal.rule;

import java.util.ArrayList;
import java.util.List;

/** The drafts that are one part short of a given one. */
final class Simplifications {
    private Simplifications() {}

    static List<Draft> than(Draft draft) {
        List<Draft> drafts = new ArrayList<>();
        for (int s = 0; s < draft.services.size(); s++) {
            copyInto(drafts, draft).services.remove(s);
        }
        for (int z = 0; z < draft.zones.size(); z++) {
            if (z < draft.zones.size() - 1) { // the next zone takes this one's place, or this one the next one's
                copyInto(drafts, draft).zones.remove(z);
                List<Draft.Stage> zones = copyInto(drafts, draft).zones;
                System.arraycopy(zones.remove(z + 1).end, 0, zones.get(z).end, 0, 2);
            }
            for (int b = 0; b < draft.zones.get(z).bands.size() - 1; b++) {
                copyInto(drafts, draft).zones.get(z).bands.remove(b);
                List<Draft.Band> bands = copyInto(drafts, draft).zones.get(z).bands;
                System.arraycopy(bands.remove(b + 1).limit, 0, bands.get(b).limit, 0, 2);
            }
        }
        List<double[]> limits = draft.limits();
        for (int i = 0; i < limits.size(); i++) {
            if (Double.isFinite(limits.get(i)[Draft.TIME] + limits.get(i)[Draft.USAGE])) {
                copyInto(drafts, draft).limits().get(i)[Draft.USAGE] = Double.POSITIVE_INFINITY;
                copyInto(drafts, draft).limits().get(i)[Draft.TIME] = Double.POSITIVE_INFINITY;
            }
        }
        return drafts;
    }

    private static Draft copyInto(List<Draft> drafts, Draft draft) {
        drafts.add(draft.copy());
        return drafts.get(drafts.size() - 1);
    }
}
