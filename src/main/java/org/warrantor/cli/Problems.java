package org.warrantor.cli;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Domain;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.io.TextFile;
import org.warrantor.internal.problem.Definition;

/** A problem file as {@code --set}, {@code --strategy} and {@code --over} shape it. The last {@code --over} changes fastest. */
final class Problems extends AbstractList<Definition> {
    private static final int MOST_RESULTS = 50_000;
    private static final Place OVER = Place.of("--over");

    final TextFile file;
    /** With {@code --set} and {@code --strategy}, before {@code --over}. */
    final Definition stated;

    final List<String> swept = new ArrayList<>();
    /** For each swept parameter, its values. */
    final List<double[]> values = new ArrayList<>();

    private final Set<String> fixed = new HashSet<>();
    private final int count;

    Problems(TextFile file, Definition read, Arguments arguments) {
        this.file = file;
        Definition problem = read;
        Place place = Place.of("--set");
        for (String setting : arguments.values("--set")) {
            String[] parts = assignment(setting, place);
            problem = problem.with(parts[0], Values.number(parts[1], Domain.ANY, place), place);
        }
        String strategy = arguments.value("--strategy");
        stated = strategy == null ? problem : problem.only(strategy, Place.of("--strategy"));
        long combinations = 1;
        for (String over : arguments.values("--over")) {
            String[] parts = assignment(over, OVER);
            swept.add(parts[0]);
            values.add(Values.list(parts[1], OVER));
            combinations *= values.get(values.size() - 1).length;
            if (combinations > Values.MOST || combinations * stated.names().size() > MOST_RESULTS) {
                throw new BadInput(
                        OVER,
                        "too many combinations: the limit is " + Values.MOST + ", and " + MOST_RESULTS
                                + " results in all");
            }
        }
        count = (int) combinations;
    }

    private String[] assignment(String text, Place place) {
        String[] parts = TextFile.composed(text).split("=", 2);
        if (parts.length != 2) {
            throw new BadInput(place, "write name=value, not " + Wording.quoted(text));
        }
        parts[0] = parts[0].strip();
        if (!fixed.add(parts[0])) {
            throw new BadInput(place, Wording.quoted(parts[0]) + " is given twice");
        }
        return parts;
    }

    /** Made on demand, since each holds its own parameters. */
    @Override
    public Definition get(int index) {
        Definition combination = stated;
        for (int i = values.size() - 1, rest = index; i >= 0; rest /= values.get(i--).length) {
            combination = combination.with(swept.get(i), values.get(i)[rest % values.get(i).length], OVER);
        }
        return combination;
    }

    @Override
    public int size() {
        return count;
    }
}
