package org.warrantor.internal.rule;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.formula.Domain;
import org.warrantor.internal.formula.Formula;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.strategy.Action;
import org.warrantor.internal.strategy.Maintenance;
import org.warrantor.internal.strategy.Strategy;
import org.warrantor.internal.strategy.Zone;
import org.warrantor.internal.warranty.Slots;

/**
 * A finished draft in three forms: as a strategy for the evaluators, as an entry of a problem file, and in words.
 *
 * @param yaml lines that start with a dash in the first column
 * @param atFailure a line for each band of age in each zone
 */
public record Instructions(Strategy strategy, String yaml, List<Instruction> atFailure, List<Instruction> visits) {
    /** The condition is the ages at a failure, or the customers who get a visit; it is empty for all. */
    public record Instruction(String when, String condition, String action) {}

    static Instructions of(Draft draft, String name, Place place) {
        StringBuilder yaml = new StringBuilder("- name: ").append(name).append("\n  zones:\n");
        List<Instruction> lines = new ArrayList<>();
        List<Zone> zones = new ArrayList<>();
        for (Draft.DraftZone zone : draft.zones) {
            boolean last = zones.size() == draft.zones.size() - 1;
            List<String> keys = new ArrayList<>();
            Formula[] end = limit(draft, last ? null : zone.end, "until", keys, place);
            Action action = action(zone.bands, 0, place);
            keys.add("all: " + yaml(action));
            zones.add(new Zone(end[0], end[1], never(place), action, action));
            yaml.append("    - {").append(String.join(", ", keys)).append("}\n");
            String when = last
                    ? (zones.size() == 1 ? "throughout" : "from then on")
                    : "until " + words(draft.later, zone.end);
            for (int b = 0; b < zone.bands.size(); b++) {
                lines.add(new Instruction(b == 0 ? when : "", ages(zone.bands, b), words(zone.bands.get(b).move[0])));
            }
        }
        List<Maintenance> visits = new ArrayList<>();
        List<Instruction> visitLines = new ArrayList<>();
        for (Draft.VisitPlan visitPlan : draft.visitPlans) {
            List<String> keys = new ArrayList<>();
            boolean once = visitPlan.count == 1;
            String level = visitPlan.level[0] == 0 ? "" : Wording.number(Math.abs(visitPlan.level[0]));
            boolean above = visitPlan.level[0] > 0;
            Formula count = formula(
                    level.isEmpty()
                            ? "" + visitPlan.count
                            : visitPlan.count + "*(usageRate " + (above ? "> " : "< ") + level + ")",
                    place);
            Formula[] due = limit(draft, visitPlan.interval, once && level.isEmpty() ? "at" : "every", keys, place);
            keys.addAll(once && level.isEmpty() ? List.of() : List.of("count: " + count.text()));
            Action action = action(visitPlan.move[0], place);
            keys.add("action: " + yaml(action));
            yaml.append(visits.isEmpty() ? "  maintenance:\n" : "")
                    .append("    - {")
                    .append(String.join(", ", keys))
                    .append("}\n");
            visits.add(new Maintenance(due[0], due[1], count, never(place), action, null, place));
            visitLines.add(new Instruction(
                    (once ? "at " : "at intervals of ")
                            + words(draft.later, visitPlan.interval)
                            + (once ? "" : ", up to " + visitPlan.count + " times"),
                    level.isEmpty() ? "" : (above ? "above " : "below ") + level,
                    words(visitPlan.move[0])));
        }
        return new Instructions(new Strategy(name, zones, visits, place), yaml.toString(), lines, visitLines);
    }

    /** The limit in time and the limit in usage; adds the keys that state them. */
    private static Formula[] limit(Draft draft, double @Nullable [] limit, String key, List<String> keys, Place place) {
        Formula[] both = {never(place), never(place)};
        if (limit != null && draft.later && Double.isFinite(limit[Draft.TIME] + limit[Draft.USAGE])) {
            both[0] = formula(inTime("max", limit), place);
            keys.add(key + ": \"" + both[0].text() + "\"");
            return both;
        }
        for (int c = 0; limit != null && c < 2; c++) {
            if (Double.isFinite(limit[c])) {
                both[c] = formula(Wording.number(limit[c]), place);
                keys.add(key + (c == Draft.USAGE ? "Usage: " : ": ") + both[c].text());
            }
        }
        return both;
    }

    private static String inTime(String which, double[] limit) {
        String time = Wording.number(limit[Draft.TIME]);
        String usage = Wording.number(limit[Draft.USAGE]) + "/usageRate";
        return Double.isInfinite(limit[Draft.USAGE])
                ? time
                : Double.isInfinite(limit[Draft.TIME]) ? usage : which + "(" + time + ", " + usage + ")";
    }

    private static Action action(List<Draft.AgeBand> bands, int from, Place place) {
        Draft.AgeBand band = bands.get(from);
        return from == bands.size() - 1
                ? action(band.move[0], place)
                : new Action.Choice(
                        formula(younger(band.limit), place),
                        action(band.move[0], place),
                        action(bands, from + 1, place));
    }

    /** With no division, since a rate may be 0. */
    private static String younger(double[] limit) {
        String time = "age < " + Wording.number(limit[Draft.TIME]);
        String usage = "age*usageRate < " + Wording.number(limit[Draft.USAGE]);
        return Double.isInfinite(limit[Draft.USAGE])
                ? time
                : Double.isInfinite(limit[Draft.TIME]) ? usage : "(" + time + ")*(" + usage + ")";
    }

    private static Action action(double move, Place place) {
        return move == Move.REPLACE ? new Action.Replace(place) : Action.Repair.of(move, place);
    }

    private static String yaml(Action action) {
        if (action instanceof Action.Choice choice) {
            return "{if: " + choice.condition().text() + ", then: " + yaml(choice.then()) + ", else: "
                    + yaml(choice.otherwise()) + "}";
        }
        double move = action instanceof Action.Repair repair ? repair.degree().constant() : Move.REPLACE;
        return move > 0 && move < 1 ? Wording.number(move) : Move.name(move);
    }

    private static String ages(List<Draft.AgeBand> bands, int band) {
        return band < bands.size() - 1 ? "below " + ageWords(bands.get(band).limit) : band == 0 ? "" : "older";
    }

    private static String ageWords(double[] limit) {
        return Double.isInfinite(limit[Draft.USAGE])
                ? Wording.number(limit[Draft.TIME])
                : (Double.isInfinite(limit[Draft.TIME]) ? "" : Wording.number(limit[Draft.TIME]) + " and ")
                        + Wording.number(limit[Draft.USAGE]) + " in usage";
    }

    private static String words(boolean later, double[] limit) {
        String time = "time " + Wording.number(limit[Draft.TIME]);
        String usage = "usage " + Wording.number(limit[Draft.USAGE]);
        return Double.isInfinite(limit[Draft.USAGE])
                ? time
                : Double.isInfinite(limit[Draft.TIME]) ? usage : time + (later ? " and " : " or ") + usage;
    }

    private static String words(double move) {
        return move == Move.REPLACE
                ? "replace"
                : move > 0 && move < 1 ? "repair of degree " + Wording.number(move) : Move.name(move) + " repair";
    }

    private static Formula formula(String text, Place place) {
        return Formula.parse("the workshop rule", text, place, Domain.ANY, (name, at) -> Slots.NAMES.indexOf(name));
    }

    private static Formula never(Place place) {
        return Formula.of(Double.POSITIVE_INFINITY, place);
    }
}
