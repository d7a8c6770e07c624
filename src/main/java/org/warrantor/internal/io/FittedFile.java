package org.warrantor.internal.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Stream;
import org.warrantor.internal.fit.DataNotes;
import org.warrantor.internal.fit.Estimates;
import org.warrantor.internal.fit.Fit;
import org.warrantor.internal.fit.FitFindings;
import org.warrantor.internal.fit.data.DataSource;
import org.warrantor.internal.fit.model.Coordinates;
import org.warrantor.internal.fit.model.LifeFamily;
import org.warrantor.internal.fit.model.Model;
import org.warrantor.internal.fit.model.ModelTerm;
import org.warrantor.internal.fit.model.ProductBlock;
import org.warrantor.internal.fit.model.RepairFamily;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Domain;
import org.warrantor.internal.formula.Wording;

/**
 * The file that {@code fit --out} writes. Every later release must read version 1.
 *
 * @param timeUnit empty if it is not known, as may be the unit of usage
 */
public record FittedFile(Estimates estimates, String timeUnit, String usageUnit, double failures) {
    private static final Names NO_NAMES = new Names(List.of(), false, false);

    /** The terms that a problem's product has no key for. */
    private static final List<ModelTerm> EXTRAS =
            List.of(ModelTerm.DEGREE, ModelTerm.MAINTENANCE_DEGREE, ModelTerm.USAGE_EXPONENT);

    public static String text(FitFindings findings) {
        Fit fit = findings.product();
        Model model = fit.model();
        DataSource source = findings.data().source();
        Function<ModelTerm, String> digits = term -> digits(fit.value(term));
        Map<String, Object> product = ProductBlock.parts(model, digits);
        EXTRAS.stream().filter(model::has).forEach(term -> product.put(term.word(), digits.apply(term)));
        StringJoiner units = new StringJoiner(", ", "units: {", "}");
        if (!source.timeUnit().isEmpty()) {
            units.add("time: " + quoted(source.timeUnit()));
        }
        if (model.has(ModelTerm.USAGE_MU) && !source.usageUnit().isEmpty()) {
            units.add("usage: " + quoted(source.usageUnit()));
        }
        List<String> lines = new ArrayList<>(
                List.of("# A fitted product. A problem file uses it by name, as in 'product: fitted.yaml'."));
        Stream.concat(DataNotes.assumptions(findings.data()).stream(), DataNotes.essentials(findings.data()).stream())
                .forEach(assumption -> lines.add("# " + Wording.printable(assumption)));
        Collections.addAll(lines, "version: 1", units.toString(), "product:");
        lines.addAll(ProductBlock.lines(product));
        Collections.addAll(
                lines,
                "fit:",
                "  data: " + quoted(source.file()),
                "  failures: " + Math.round(fit.failures()),
                "  logLikelihood: " + digits(fit.logLikelihood()),
                "  estimated: "
                        + fit.estimates().coordinates().estimated().stream()
                                .map(ModelTerm::word)
                                .toList(),
                "  referenceAge: " + digits(fit.estimates().coordinates().referenceAge()),
                "  # Of the estimates' working coordinates, which do not depend on the unit of time.",
                "  covariance:");
        for (double[] row : fit.covariance()) {
            lines.add("    - " + Arrays.stream(row).mapToObj(FittedFile::digits).toList());
        }
        return String.join("\n", lines) + "\n";
    }

    static String digits(double value) {
        return Wording.number(value, 17);
    }

    private static String quoted(String text) {
        return text.matches("[A-Za-z][\\w./-]*")
                ? text
                : "'" + Wording.printable(text).replace("'", "''") + "'";
    }

    static FittedFile read(TextFile file) {
        Node root = TreeReader.read(file);
        ProblemReader.requireVersion(root);
        if (Fields.peek(root, "fit") == null) {
            throw new BadInput(root.place(), "this is not a fitted file, which 'warrantor fit DATA --out FILE' writes");
        }
        Fields top = new Fields(root, "", NO_NAMES, List.of("version", "units", "product", "fit"));
        Fields units = top.fields("units", "time", "usage");
        Fields fit = top.fields("fit", "data", "failures", "logLikelihood", "estimated", "referenceAge", "covariance");
        Map<ModelTerm, Double> values = new EnumMap<>(ModelTerm.class);
        Model model = model(
                top.fields(
                        "product",
                        "lifetime",
                        "repairModel",
                        "usageRate",
                        "degree",
                        "maintenanceDegree",
                        "usageExponent"),
                values);
        List<String> estimated = fit.list("estimated", values.size()).stream()
                .map(node -> Fields.text(node, "fit.estimated"))
                .toList();
        for (ModelTerm term : values.keySet()) {
            model = estimated.contains(term.word()) ? model.with(term) : model.holding(term, number(values, term));
        }
        Coordinates coordinates = new Coordinates(
                model, fit.formula("referenceAge", Domain.POSITIVE, Names.NONE).constant());
        List<String> expected =
                coordinates.estimated().stream().map(ModelTerm::word).toList();
        if (!expected.equals(estimated)) {
            throw fit.fault("estimated", "must name parameters of the product, in the order " + expected);
        }
        Estimates estimates = new Estimates(
                coordinates,
                model.terms().stream().mapToDouble(term -> number(values, term)).toArray(),
                covariance(fit, estimated.size()));
        if (estimates.root() == null || !Arrays.stream(estimates.point()).allMatch(Double::isFinite)) {
            throw new BadInput(
                    fit.place,
                    "fit.covariance is not symmetric and positive definite, or does not belong to this product; fit the data again");
        }
        return new FittedFile(
                estimates,
                units.text("time", ""),
                units.text("usage", ""),
                fit.formula("failures", Domain.POSITIVE, Names.NONE).constant());
    }

    private static double number(Map<ModelTerm, Double> values, ModelTerm term) {
        return Objects.requireNonNull(values.get(term));
    }

    /** The family and the kind of repair; the values of all the terms are put in the map. */
    private static Model model(Fields product, Map<ModelTerm, Double> values) {
        List<String> families =
                Arrays.stream(LifeFamily.values()).map(LifeFamily::word).toList();
        LifeFamily family = List.of(LifeFamily.values())
                .get(families.indexOf(Fields.typeOf(product.node("lifetime"), "product.lifetime", families)));
        List<ModelTerm> ofLife = new ArrayList<>(family.terms());
        if (Fields.peek(product.node("lifetime"), "fraction") != null) {
            ofLife.add(ModelTerm.FRACTION);
        }
        Fields law = Fields.typed(
                product.node("lifetime"),
                "product.lifetime",
                NO_NAMES,
                ofLife.stream().map(ModelTerm::word).toList());
        ofLife.forEach(term -> put(values, term, law, term.word()));
        RepairFamily repairs = null;
        if (product.has("repairModel")) {
            List<RepairFamily> kinds = List.of(RepairFamily.KIJIMA1, RepairFamily.KIJIMA2, RepairFamily.QUASI_RENEWAL);
            List<String> words = kinds.stream().map(RepairFamily::word).toList();
            repairs =
                    kinds.get(words.indexOf(Fields.typeOf(product.node("repairModel"), "product.repairModel", words)));
            Fields repair = Fields.typed(
                    product.node("repairModel"),
                    "product.repairModel",
                    NO_NAMES,
                    repairs.isKijima() ? List.of() : List.of("ratio"));
            if (!repairs.isKijima()) {
                put(values, ModelTerm.RATIO, repair, "ratio");
            }
        }
        if (product.has("usageRate") || product.has("usageExponent")) {
            Fields.typeOf(product.node("usageRate"), "product.usageRate", List.of("lognormal"));
            Fields rate =
                    Fields.typed(product.node("usageRate"), "product.usageRate", NO_NAMES, List.of("mu", "sigma"));
            put(values, ModelTerm.USAGE_MU, rate, "mu");
            put(values, ModelTerm.USAGE_SIGMA, rate, "sigma");
            put(values, ModelTerm.USAGE_EXPONENT, product, "usageExponent");
        }
        EXTRAS.stream()
                .filter(term -> product.has(term.word()))
                .forEach(term -> put(values, term, product, term.word()));
        return new Model(family, repairs, family.terms(), Map.of());
    }

    private static void put(Map<ModelTerm, Double> values, ModelTerm term, Fields fields, String key) {
        values.put(term, fields.formula(key, term.domain(), Names.NONE).constant());
    }

    private static double[][] covariance(Fields fit, int size) {
        List<Node> rows = fit.list("covariance", size);
        double[][] covariance = new double[size][size];
        for (int i = 0; i < size; i++) {
            if (rows.size() != size
                    || !(rows.get(i) instanceof Node.Sequence row)
                    || row.items().size() != size) {
                throw new BadInput(
                        fit.node("covariance").place(),
                        "fit.covariance must have " + size + " rows of " + size + " numbers");
            }
            for (int j = 0; j < size; j++) {
                covariance[i][j] = NO_NAMES.formula(row.items().get(j), "fit.covariance", Domain.ANY, Names.NONE)
                        .constant();
            }
        }
        return covariance;
    }
}
