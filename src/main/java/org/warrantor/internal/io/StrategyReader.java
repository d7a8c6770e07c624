package org.warrantor.internal.io;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Domain;
import org.warrantor.internal.formula.Formula;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.strategy.Action;
import org.warrantor.internal.strategy.Maintenance;
import org.warrantor.internal.strategy.Strategy;
import org.warrantor.internal.strategy.Zone;

/** Reads {@code strategies}: zones, actions and maintenance. */
final class StrategyReader {
    static final List<String> ACTIONS = List.of("minimal", "perfect", "replace");

    private static final int MOST_STRATEGIES = 200;
    private static final int MOST_ENTRIES = 100;
    private static final List<String> TRIGGERS = List.of("at", "atUsage", "every", "everyUsage", "atAge");

    private final Names names;

    StrategyReader(Names names) {
        this.names = names;
    }

    List<Strategy> read(Fields top) {
        if (!top.has("strategies")) {
            return List.of(Strategy.minimalRepair(top.place));
        }
        Map<String, Strategy> strategies = new LinkedHashMap<>();
        for (Node node : top.filledList("strategies", MOST_STRATEGIES)) {
            Fields fields = new Fields(node, "strategies", names, List.of("name", "zones", "maintenance"));
            String name = Fields.text(fields.node("name"), fields.pathOf("name"));
            List<Node> stated = fields.list("zones", MOST_ENTRIES);
            List<Zone> zones = new ArrayList<>();
            for (Node zone : stated) {
                zones.add(zone(zone, zones.size() == stated.size() - 1));
            }
            List<Maintenance> maintenance = new ArrayList<>();
            for (Node entry : fields.list("maintenance", MOST_ENTRIES)) {
                maintenance.add(maintenance(entry));
            }
            Strategy strategy = new Strategy(
                    name, zones.isEmpty() ? List.of(Zone.minimal(fields.place)) : zones, maintenance, fields.place);
            if (strategies.put(name, strategy) != null) {
                throw fields.fault("name", Wording.quoted(name) + " is already the name of another strategy");
            }
        }
        return List.copyOf(strategies.values());
    }

    private Zone zone(Node node, boolean last) {
        Fields zone = new Fields(
                node, "strategies.zones", names, List.of("until", "untilUsage", "untilAge", "first", "rest", "all"));
        if (zone.has("all") && (zone.has("first") || zone.has("rest"))) {
            throw zone.fault("all", "sets both first and rest; give either all, or those");
        }
        if (!last && !zone.has("until") && !zone.has("untilUsage") && !zone.has("untilAge")) {
            throw new BadInput(
                    zone.place,
                    "strategies.zones: every zone but the last needs until, untilUsage or untilAge, or the zones after it never start");
        }
        Action otherwise = zone.has("all") ? action(zone, "all") : Action.Repair.of(0, zone.place);
        return new Zone(
                zone.limit("until", Domain.NON_NEGATIVE, Names.CUSTOMER),
                zone.usageLimit("untilUsage", Domain.NON_NEGATIVE, Names.CUSTOMER),
                zone.limit("untilAge", Domain.NON_NEGATIVE, Names.CUSTOMER),
                zone.has("first") ? action(zone, "first") : otherwise,
                zone.has("rest") ? action(zone, "rest") : otherwise);
    }

    private Action action(Fields owner, String key) {
        Node node = owner.node(key);
        if (node instanceof Node.Mapping) {
            Fields fields = owner.fields(key, "if", "then", "else", "degree", "usageDegree");
            return fields.has("degree") || fields.has("usageDegree") ? degrees(fields) : choice(fields);
        }
        String text = node instanceof Node.Scalar scalar ? scalar.text().strip() : "";
        String word = names.parameters().contains(text) && !ACTIONS.contains(text) ? null : Fields.match(text, ACTIONS);
        if (word == null) {
            Formula degree = names.formula(node, owner.pathOf(key) + " (a degree)", Domain.UNIT, Names.MOMENT);
            return new Action.Repair(degree, degree);
        }
        if (names.parameters().contains(word) && word.equals(text)) {
            throw new BadInput(
                    node.place(), Wording.quoted(word) + " is both an action and a parameter; rename the parameter");
        }
        return word.equals("replace")
                ? new Action.Replace(node.place())
                : Action.Repair.of(word.equals("perfect") ? 1 : 0, node.place());
    }

    private Action degrees(Fields fields) {
        for (String key : List.of("if", "then", "else")) {
            if (fields.has(key)) {
                throw fields.fault(key, "cannot stand beside a degree; put the degree under then or else");
            }
        }
        if (fields.has("usageDegree") && !names.joint()) {
            throw fields.fault("usageDegree", Names.NEEDS_JOINT);
        }
        Formula degree = fields.formula("degree", Domain.UNIT, Names.MOMENT);
        return new Action.Repair(
                degree, fields.has("usageDegree") ? fields.formula("usageDegree", Domain.UNIT, Names.MOMENT) : degree);
    }

    private Action choice(Fields fields) {
        return new Action.Choice(
                fields.formula("if", Domain.ANY, Names.MOMENT),
                action(fields, "then"),
                fields.has("else") ? action(fields, "else") : Action.Repair.of(0, fields.place));
    }

    private Maintenance maintenance(Node node) {
        List<String> keys = new ArrayList<>(TRIGGERS);
        Collections.addAll(keys, "count", "action", "cost");
        Fields entry = new Fields(node, "strategies.maintenance", names, keys);
        boolean once = entry.has("at") || entry.has("atUsage");
        boolean periodic = entry.has("every") || entry.has("everyUsage");
        int kinds = (once ? 1 : 0) + (periodic ? 1 : 0) + (entry.has("atAge") ? 1 : 0);
        if (kinds != 1) {
            throw new BadInput(
                    entry.place,
                    kinds == 0
                            ? "this maintenance has no trigger; give it one of " + String.join(", ", TRIGGERS)
                            : "this maintenance mixes triggers; at, every and atAge each need an entry of their own");
        }
        if (entry.has("count") && !periodic) {
            throw entry.fault("count", "goes only with every or everyUsage");
        }
        Domain domain = once ? Domain.NON_NEGATIVE : Domain.POSITIVE;
        Action action = action(entry, "action");
        if (entry.has("atAge")
                && action instanceof Action.Repair repair
                && repair.degree().constant() == 0) {
            throw entry.fault(
                    "action",
                    "leaves the age as it is, so a visit by atAge would be due again at once; give a degree above 0");
        }
        return new Maintenance(
                entry.limit(once ? "at" : "every", domain, Names.CUSTOMER),
                entry.usageLimit(once ? "atUsage" : "everyUsage", domain, Names.CUSTOMER),
                entry.formula(
                        "count", Domain.COUNT, Names.CUSTOMER, once ? 1 : periodic ? Double.POSITIVE_INFINITY : 0),
                entry.limit("atAge", Domain.POSITIVE, Names.CUSTOMER),
                action,
                entry.optional("cost", Domain.NON_NEGATIVE, Names.COST),
                entry.place);
    }
}
