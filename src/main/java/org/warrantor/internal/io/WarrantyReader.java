package org.warrantor.internal.io;

import java.util.ArrayList;
import java.util.List;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Domain;
import org.warrantor.internal.formula.Formula;
import org.warrantor.internal.warranty.Region;
import org.warrantor.internal.warranty.Term;
import org.warrantor.internal.warranty.Warranty;

/** Reads {@code warranty}: the region, the caps and the terms. */
final class WarrantyReader {
    private static final int MOST_PHASES = 50;
    private static final List<String> SHAPES = List.of("rectangle", "lShape", "triangle", "stepped");
    private static final List<String> TERMS = List.of("freeRepair", "proRata", "rebate");

    static final List<String> KEYS =
            List.of("period", "usageLimit", "region", "renewing", "maxDuration", "maxClaims", "terms");

    private WarrantyReader() {}

    static Warranty read(Node node, Names names) {
        Fields warranty = new Fields(node, "warranty", names, KEYS);
        Formula usageLimit = warranty.usageLimit("usageLimit", Domain.POSITIVE, Names.NONE);
        Node region = warranty.has("region") ? warranty.node("region") : new Node.Scalar("rectangle", warranty.place);
        Region.Shape shape = switch (Fields.typeOf(region, "warranty.region", SHAPES)) {
            case "lShape" -> Region.Shape.L_SHAPE;
            case "triangle" -> Region.Shape.TRIANGLE;
            case "stepped" -> Region.Shape.STEPPED;
            default -> Region.Shape.RECTANGLE;
        };
        if (shape != Region.Shape.RECTANGLE && !warranty.has("usageLimit")) {
            throw warranty.fault(
                    "region", "has two dimensions, so it needs warranty.usageLimit; add one, or remove the region");
        }
        boolean stepped = shape == Region.Shape.STEPPED;
        Fields minima =
                Fields.typed(region, "warranty.region", names, stepped ? List.of("minPeriod", "minUsage") : List.of());
        List<Node> phases = warranty.has("terms") ? warranty.filledList("terms", MOST_PHASES) : List.of();
        List<Term> terms = new ArrayList<>();
        for (Node phase : phases) {
            terms.add(term(phase, names, terms.size() == phases.size() - 1));
        }
        return new Warranty(
                shape,
                warranty.formula("period", Domain.POSITIVE, Names.NONE),
                usageLimit,
                stepped ? minima.formula("minPeriod", Domain.NON_NEGATIVE, Names.NONE) : Formula.of(0, minima.place),
                stepped ? minima.formula("minUsage", Domain.NON_NEGATIVE, Names.NONE) : Formula.of(0, minima.place),
                warranty.flag("renewing"),
                warranty.limit("maxDuration", Domain.POSITIVE, Names.NONE),
                warranty.limit("maxClaims", Domain.POSITIVE_COUNT, Names.NONE),
                terms.isEmpty() ? List.of(Term.freeRepair(warranty.place)) : terms);
    }

    private static Term term(Node node, Names names, boolean last) {
        String type = Fields.typeOf(node, "warranty.terms", TERMS);
        List<String> keys =
                new ArrayList<>(List.of("until", "untilUsage", type.equals("rebate") ? "refund" : "deductible"));
        if (type.equals("proRata")) {
            keys.add("share");
        }
        Fields term = Fields.typed(node, "warranty.terms", names, keys);
        if (!last && !term.has("until") && !term.has("untilUsage")) {
            throw new BadInput(
                    term.place,
                    "warranty.terms: every phase but the last needs an until, or the phases after it never start");
        }
        if (type.equals("rebate") && !term.has("refund")) {
            throw new BadInput(term.place, "warranty.terms: a rebate needs a refund, the amount that is paid");
        }
        return new Term(
                term.limit("until", Domain.NON_NEGATIVE, Names.NONE),
                term.usageLimit("untilUsage", Domain.NON_NEGATIVE, Names.NONE),
                type.equals("proRata") ? term.optional("share", Domain.UNIT, Names.MOMENT) : Formula.of(1, term.place),
                term.formula("deductible", Domain.NON_NEGATIVE, Names.MOMENT, 0),
                term.optional("refund", Domain.NON_NEGATIVE, Names.MOMENT));
    }
}
