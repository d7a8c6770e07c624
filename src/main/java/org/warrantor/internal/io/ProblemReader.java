package org.warrantor.internal.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Domain;
import org.warrantor.internal.formula.Formula;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.problem.Costs;
import org.warrantor.internal.problem.Definition;
import org.warrantor.internal.problem.Parameter;
import org.warrantor.internal.problem.Parameters;
import org.warrantor.internal.problem.Scenario;
import org.warrantor.internal.problem.Uncertainty;
import org.warrantor.internal.strategy.Strategy;
import org.warrantor.internal.warranty.Slots;

/** Reads a problem file. Everything that can be known to be wrong without the parameters' values is refused here. */
public final class ProblemReader {
    private static final int MOST_PARAMETERS = 200;
    private static final int MOST_CONSTRAINTS = 100;
    private static final List<String> KEYS = List.of(
            "version",
            "name",
            "units",
            "parameters",
            "product",
            "system",
            "warranty",
            "costs",
            "strategies",
            "constraints");

    private ProblemReader() {}

    /** With nobody to tell, a doubt about the units of a fitted file is refused. */
    public static Definition read(TextFile file) {
        return read(file, TextFile::read, null);
    }

    /**
     * Reads a problem whose product may be in a fitted file.
     *
     * @param opener reads that file
     * @param notices told what was made of its units
     */
    public static Definition read(TextFile file, Function<Path, TextFile> opener, @Nullable Consumer<String> notices) {
        return read(TreeReader.read(file), file, new FittedProduct(opener, notices));
    }

    /** Reads a problem again, whose notices have been given. */
    static Definition read(Node root, TextFile file) {
        return read(root, file, new FittedProduct(TextFile::read, notice -> {}));
    }

    private static Definition read(Node written, TextFile file, FittedProduct fitted) {
        requireVersion(written);
        Node root = fitted.expand(written, file);
        Node product = Fields.peek(root, "product");
        List<Node.Entry> stated = parameterEntries(Fields.peek(root, "parameters"));
        List<String> parameterNames = new ArrayList<>();
        for (Node.Entry entry : stated) {
            parameterNames.add(entry.key());
        }
        Names names =
                new Names(parameterNames, Fields.peek(product, "usageRate") != null, ProductReader.isJoint(product));
        Fields top = new Fields(root, "", names, KEYS);
        Fields units = top.fields("units", "time", "usage", "currency");
        Definition definition = new Definition(
                top.text(
                        "name",
                        file.name()
                                .substring(Math.max(
                                                file.name().lastIndexOf('/'),
                                                file.name().lastIndexOf('\\'))
                                        + 1)),
                new Definition.Units(units.text("time", ""), units.text("usage", ""), units.text("currency", "")),
                parameters(stated, names),
                top.has("system") ? SystemReader.read(top, names) : serviced(top, names, fitted.uncertainty()),
                constraints(top, names),
                root.place());
        for (Strategy strategy : definition.isSystem() ? List.<Strategy>of() : definition.strategies()) {
            Scenario unused = new Scenario(definition, strategy); // refuses a missing cost
        }
        return definition;
    }

    private static Definition.Subject serviced(Fields top, Names names, @Nullable Uncertainty uncertainty) {
        return new Definition.Serviced(
                new ProductReader(names).read(top.node("product")),
                WarrantyReader.read(top.node("warranty"), names),
                costs(top.fields("costs", "repair", "replacement", "maintenance", "discountRate", "variation")),
                new StrategyReader(names).read(top),
                uncertainty);
    }

    /** First of all, since a later version's keys would only draw misleading errors. */
    static void requireVersion(Node root) {
        Node version = Fields.peek(root, "version");
        if (version == null) {
            for (Node.Entry entry : Fields.entriesOf(root, "")) {
                if (Wording.nearest(entry.key(), List.of("version")) != null) {
                    throw new BadInput(entry.place(), Wording.unknown("key", entry.key(), KEYS));
                }
            }
            throw new BadInput(root.place(), "version is missing; start the file with 'version: 1'");
        }
        if (!(version instanceof Node.Scalar scalar
                && List.of("1", "1.0").contains(scalar.text().strip()))) {
            throw new BadInput(
                    version.place(), "version is " + version.kind() + ", but this release reads only version 1");
        }
    }

    private static List<Node.Entry> parameterEntries(@Nullable Node node) {
        List<Node.Entry> entries =
                node == null || node instanceof Node.Empty ? List.of() : Fields.entriesOf(node, "parameters");
        if (entries.size() > MOST_PARAMETERS) {
            throw new BadInput(
                    entries.get(MOST_PARAMETERS).place(),
                    "a problem may have at most " + MOST_PARAMETERS + " parameters");
        }
        return entries;
    }

    private static Parameters parameters(List<Node.Entry> entries, Names names) {
        List<Parameter> all = new ArrayList<>();
        for (Node.Entry entry : entries) {
            String path = "parameters." + entry.key();
            if (!Formula.isName(entry.key())) {
                throw new BadInput(
                        entry.place(),
                        "the parameter " + Wording.quoted(entry.key())
                                + " needs a name of letters, digits and _, with no digit first");
            }
            if (entry.value() instanceof Node.Mapping) {
                Fields range = new Fields(entry.value(), path, names, List.of("min", "max", "step", "value"));
                all.add(new Parameter.Ranged(
                        entry.key(),
                        range.formula("min", Domain.ANY, Names.NONE),
                        range.formula("max", Domain.ANY, Names.NONE),
                        range.optional("step", Domain.POSITIVE, Names.NONE),
                        range.optional("value", Domain.ANY, Names.NONE),
                        entry.place()));
            } else {
                all.add(new Parameter.Fixed(
                        entry.key(), names.formula(entry.value(), path, Domain.ANY, Names.NONE), entry.place()));
            }
        }
        Parameters parameters = new Parameters(all);
        parameters.check();
        return parameters;
    }

    private static Costs costs(Fields costs) {
        return new Costs(
                costs.optional("repair", Domain.NON_NEGATIVE, Names.COST),
                costs.optional("replacement", Domain.NON_NEGATIVE, Names.COST),
                costs.optional("maintenance", Domain.NON_NEGATIVE, Names.COST),
                costs.formula("discountRate", Domain.NON_NEGATIVE, Names.NONE, 0),
                costs.formula("variation", Domain.NON_NEGATIVE, Names.NONE, 0));
    }

    private static List<Formula> constraints(Fields top, Names names) {
        List<Formula> constraints = new ArrayList<>();
        for (Node node : top.list("constraints", MOST_CONSTRAINTS)) {
            Formula constraint =
                    names.formula(node, "constraints", Domain.ANY, top.has("system") ? Slots.RESULTS : Names.RESULT);
            if (!constraint.isInequality()) {
                throw new BadInput(
                        node.place(),
                        "a constraint must be an inequality, such as expectedFailures <= 3, but is " + node.kind());
            }
            constraints.add(constraint);
        }
        return constraints;
    }
}
