package org.warrantor.internal.io;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import org.warrantor.internal.formula.Formula;
import org.warrantor.internal.problem.Definition;

/** The numbers that a problem file states without naming them, each with a way to read the file as if it were another. */
public final class Literals {
    private static final Set<String> SECTIONS = Set.of("costs", "product", "system", "warranty");

    private final Map<String, DoubleFunction<Definition>> found = new LinkedHashMap<>();
    private final TextFile file;
    private final Definition problem;
    private final Node root;

    private Literals(TextFile file, Definition problem) {
        this.file = file;
        this.problem = problem;
        root = TreeReader.read(file);
    }

    /**
     * By their paths, such as {@code product.lifetime.scale}; a cost that is a formula counts as one number. Each function
     * takes a factor, and throws {@link BadInput} if the number cannot be so changed.
     *
     * @param problem the file as the command has it, whose parameters are kept
     */
    public static Map<String, DoubleFunction<Definition>> of(TextFile file, Definition problem) {
        Literals literals = new Literals(file, problem);
        for (Node.Entry section : Fields.entriesOf(literals.root, "")) {
            literals.find(section.value(), section.key());
        }
        return literals.found;
    }

    private void find(Node node, String path) {
        if (node instanceof Node.Mapping mapping) {
            mapping.entries().forEach(entry -> find(entry.value(), path + "." + entry.key()));
        } else if (node instanceof Node.Sequence list) {
            for (int i = 0; i < list.items().size(); i++) {
                find(list.items().get(i), list.items().size() == 1 ? path : path + "." + (i + 1));
            }
        } else if (node instanceof Node.Scalar scalar && isLiteral(scalar.text().strip(), path)) {
            found.put(path, factor -> {
                Definition read = ProblemReader.read(scaled(root, scalar, factor), file);
                return new Definition(
                        read.name(),
                        read.units(),
                        problem.parameters(),
                        read.subject(),
                        read.constraints(),
                        read.place());
            });
        }
    }

    private static boolean isLiteral(String text, String path) {
        if (path.startsWith("costs.") || path.endsWith(".cost")) {
            return !Formula.isName(text);
        }
        return SECTIONS.contains(path.split("\\.", 2)[0]) && text.matches("[-+]?[0-9.]+([eE][-+]?[0-9]+)?");
    }

    private static Node scaled(Node node, Node.Scalar number, double factor) {
        if (node instanceof Node.Mapping mapping) {
            List<Node.Entry> entries = new ArrayList<>();
            for (Node.Entry entry : mapping.entries()) {
                entries.add(new Node.Entry(entry.key(), entry.place(), scaled(entry.value(), number, factor)));
            }
            return new Node.Mapping(entries, node.place());
        }
        if (node instanceof Node.Sequence list) {
            return new Node.Sequence(
                    list.items().stream()
                            .map(item -> scaled(item, number, factor))
                            .toList(),
                    node.place());
        }
        return node.equals(number) ? new Node.Scalar(factor + "*(" + number.text() + ")", node.place()) : node;
    }
}
