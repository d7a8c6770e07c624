package org.warrantor.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.warrantor.internal.evaluate.Outlook;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Domain;
import org.warrantor.internal.formula.Formula;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.formula.Wording;

/** Reads {@code --history}: repairs such as {@code 1.5:0.3,4:replace}, or {@code 1.5/2:0.3/0.5} under a joint law. */
final class History {
    private static final int MOST_REPAIRS = 1000;

    private History() {}

    static List<Outlook.Repair> parse(String text, boolean joint, Place place) {
        List<Outlook.Repair> repairs = new ArrayList<>();
        String[] items = text.strip().equalsIgnoreCase("none") ? new String[0] : text.split(",", -1);
        if (items.length > MOST_REPAIRS) {
            throw new BadInput(place, "may list at most " + MOST_REPAIRS + " repairs");
        }
        double time = 0;
        double usage = 0;
        for (String item : items) {
            String[] parts = item.split(":", -1);
            String[] moment = parts[0].split("/", -1);
            String[] degrees = parts[parts.length - 1].split("/", -1);
            if (parts.length != 2 || moment.length != (joint ? 2 : 1) || degrees.length > moment.length) {
                throw new BadInput(
                        place,
                        "write each repair as " + (joint ? "time/usage:degree/usageDegree" : "time:action") + ", not "
                                + Wording.quoted(item));
            }
            Outlook.Repair repair = new Outlook.Repair(
                    Values.number(moment[0], Domain.POSITIVE, place),
                    joint ? Values.number(moment[1], Domain.POSITIVE, place) : Double.NaN,
                    parts[1].strip().equalsIgnoreCase("replace"),
                    degree(degrees[0], degrees.length, place),
                    degree(degrees[degrees.length - 1], degrees.length, place));
            if (repair.time() <= time || repair.usage() <= usage) {
                throw new BadInput(
                        place, Wording.quoted(item) + " is not after the repair before it; list the repairs in order");
            }
            time = repair.time();
            usage = repair.usage();
            repairs.add(repair);
        }
        return repairs;
    }

    private static double degree(String text, int degrees, Place place) {
        String word = text.strip().toLowerCase(Locale.ROOT);
        if (word.equals("minimal") || word.equals("perfect") || (word.equals("replace") && degrees == 1)) {
            return word.equals("minimal") ? 0 : 1;
        }
        if (Formula.isName(word)) {
            throw new BadInput(
                    place,
                    Wording.unknown(
                            "action",
                            word,
                            List.of("minimal", "perfect", "replace").subList(0, 4 - degrees)));
        }
        return Values.number(text, Domain.UNIT, place);
    }
}
