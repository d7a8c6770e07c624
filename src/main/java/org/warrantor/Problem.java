package org.warrantor;

import java.nio.file.Path;
import java.util.List;
import org.warrantor.internal.evaluate.Candidate;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.io.ProblemReader;
import org.warrantor.internal.io.TextFile;
import org.warrantor.internal.optimise.Candidates;
import org.warrantor.internal.problem.Definition;
import org.warrantor.internal.problem.Scenario;
import org.warrantor.result.InputException;

/** A problem file, read and checked. It is immutable, and may be shared between threads. */
public final class Problem {
    final Definition definition;

    private Problem(Definition definition) {
        this.definition = definition;
    }

    /**
     * Reads a problem file.
     *
     * @throws InputException if the file cannot be read, or is not a valid problem
     */
    public static Problem load(Path file) {
        return new Problem(ProblemReader.read(TextFile.read(file)));
    }

    /**
     * Reads a problem from YAML or JSON.
     *
     * @throws InputException if the text is not a valid problem
     */
    public static Problem parse(String text) {
        return new Problem(ProblemReader.read(TextFile.of("problem", text)));
    }

    /**
     * The same problem with a parameter fixed. A range that is fixed is no longer searched.
     *
     * @throws InputException if there is no such parameter
     */
    public Problem with(String parameter, double value) {
        return new Problem(definition.with(
                TextFile.composed(parameter), value, Place.of(definition.place().file())));
    }

    public String name() {
        return definition.name();
    }

    /** The strategies' names, in the file's order. A system stands in the place of one strategy, named {@code system}. */
    public List<String> strategies() {
        return definition.names();
    }

    Definition only(String strategy) {
        return definition.only(
                TextFile.composed(strategy), Place.of(definition.place().file()));
    }

    Candidate candidate(String strategy) {
        return Candidates.of(only(strategy)).get(0);
    }

    Scenario scenario(String strategy) {
        Definition one = only(strategy);
        return new Scenario(one, one.strategies().get(0));
    }
}
