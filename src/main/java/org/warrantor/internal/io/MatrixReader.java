package org.warrantor.internal.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Domain;
import org.warrantor.internal.formula.Titles;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.io.table.Column;
import org.warrantor.internal.io.table.Table;
import org.warrantor.internal.rank.Criterion;
import org.warrantor.internal.rank.Criterion.Goal;
import org.warrantor.internal.rank.Criterion.Scaling;
import org.warrantor.internal.rank.DecisionMatrix;
import org.warrantor.internal.rank.DecisionMatrix.Alternative;
import org.warrantor.internal.rank.PerCriterion;
import org.warrantor.internal.rank.Preferences;

/**
 * Reads a table with a row for each alternative and a column for each criterion. Rows called goal, weight and scaling
 * may describe the criteria; what the user says apart from the table comes first.
 */
public final class MatrixReader {
    private static final Map<String, Double> GRADES =
            Map.of("veryeasy", 0.9, "easy", 0.7, "moderate", 0.5, "difficult", 0.3, "verydifficult", 0.1);
    private static final Set<String> NAME_TITLES = Set.of("name", "alternative", "alternatives", "option", "strategy");
    private static final Set<String> SERIAL_TITLES = Set.of("id", "no", "nr", "index", "");

    private final Table table;
    private final PerCriterion<Goal> goals;
    private final PerCriterion<Scaling> scalings;
    private final Preferences preferences;
    private final @Nullable Column names;
    private final List<Column> columns = new ArrayList<>();
    private final List<Integer> rows = new ArrayList<>();
    private final Map<String, Integer> settingRows = new HashMap<>();

    public MatrixReader(
            Table table, PerCriterion<Goal> goals, PerCriterion<Scaling> scalings, Preferences preferences) {
        this.table = table;
        this.goals = goals;
        this.scalings = scalings;
        this.preferences = preferences;
        this.names = nameColumn();
    }

    public DecisionMatrix read() {
        sortRows();
        for (Column column : table.columns()) {
            boolean serial =
                    isSerial(column) && goals.values().size() != table.columns().size() - 1;
            if (column.equals(names)) {
                continue;
            }
            if (serial || isProse(column) || (column.kind() == Column.Kind.DATE && !hasNumber(column))) {
                table.notice(column.place(), "left out " + Wording.quoted(column.name()) + ", which is no criterion");
            } else {
                columns.add(column);
            }
        }
        DecisionMatrix.requireSize(rows.size(), columns.size(), table.place());
        List<String> titles = titles();
        double[] weights = preferences.weights().isSaid() ? preferences.weightsOf(titles) : weightsInTable();
        Map<Integer, Goal> saidGoals = goals.of(titles);
        Map<Integer, Scaling> saidScalings = scalings.of(titles);
        List<Criterion> criteria = new ArrayList<>();
        List<double[]> values = new ArrayList<>();
        for (int j = 0; j < weights.length; j++) {
            if (weights[j] > 0) {
                Column column = columns.get(j);
                Scaling scaling = saidScalings.containsKey(j) ? saidScalings.get(j) : scaling(column);
                values.add(values(column, scaling));
                Goal goal = saidGoals.containsKey(j) ? saidGoals.get(j) : goal(column, titles);
                criteria.add(new Criterion(column.name(), goal, weights[j], scaling));
            }
        }
        List<Alternative> alternatives = new ArrayList<>();
        for (int row : rows) {
            alternatives.add(new Alternative(
                    name(row), values.stream().map(column -> column[row]).toList()));
        }
        return new DecisionMatrix(criteria, alternatives, table.place());
    }

    /** Null if there is a goal for every column, and none holds names. */
    private @Nullable Column nameColumn() {
        List<Column> all = table.columns();
        for (Column column : all) {
            if (NAME_TITLES.contains(column.key())) {
                return column;
            }
        }
        for (Column column : all) {
            if (isProse(column)
                    && (column.equals(all.get(0)) || column.labels().names().size() == table.rows())) {
                return column;
            }
        }
        return goals.values().size() == all.size() ? null : all.get(0);
    }

    private boolean isSerial(Column column) {
        return SERIAL_TITLES.contains(column.key())
                || (table.hasHeader() && column.name().equals("column 1"));
    }

    private boolean isProse(Column column) {
        return column.kind() == Column.Kind.TEXT
                && !isGraded(column)
                && (column.place().column() == 1 || !hasNumber(column));
    }

    private boolean hasNumber(Column column) {
        return IntStream.range(0, table.rows()).anyMatch(column::isNumber);
    }

    private boolean isGraded(Column column) {
        return column.kind() == Column.Kind.TEXT
                && column.labels().names().stream().anyMatch(word -> GRADES.containsKey(Titles.key(word)));
    }

    private String name(int row) {
        return names == null ? "row " + table.columns().get(0).place(row).line() : names.text(row);
    }

    private void sortRows() {
        Map<String, Integer> seen = new HashMap<>();
        for (int row = 0; row < table.rows(); row++) {
            String setting = Table.setting(name(row));
            Integer earlier = setting.isEmpty() ? seen.put(name(row), row) : settingRows.put(setting, row);
            if (names != null && name(row).isEmpty()) {
                throw new BadInput(names.place(row), "this alternative has no name");
            }
            if (names != null && earlier != null) {
                throw names.refusal(
                        row, "is also the name in row " + names.place(earlier).line());
            }
            if (setting.isEmpty()) {
                rows.add(row);
            }
        }
    }

    private List<String> titles() {
        List<String> titles = new ArrayList<>();
        for (Column column : columns) {
            if (titles.contains(column.name())) {
                throw new BadInput(column.place(), "a second criterion is called " + Wording.quoted(column.name()));
            }
            titles.add(column.name());
        }
        for (PerCriterion<?> said : List.of(preferences.weights(), goals, scalings)) {
            if (said.isSaid() && said.names().isEmpty() && said.values().size() != titles.size()) {
                Column odd = columns.get(Math.min(said.values().size(), titles.size() - 1));
                throw new BadInput(odd.place(), said.place() + " " + said.mismatch(titles));
            }
        }
        return titles;
    }

    private double[] weightsInTable() {
        Integer row = settingRows.get("weight");
        double[] weights = new double[columns.size()];
        for (int j = 0; j < weights.length; j++) {
            weights[j] = row == null
                    ? 1
                    : number(columns.get(j), row, columns.get(j).numbers(row::equals), Domain.NON_NEGATIVE);
        }
        return Preferences.requireSome(
                weights, row == null ? table.place() : columns.get(0).place(row));
    }

    private Goal goal(Column column, List<String> titles) {
        Integer row = settingRows.get("goal");
        if (row != null && !column.isMissing(row)) {
            return Goal.parse(column.text(row), column.place(row));
        }
        Goal goal = isGraded(column) ? Goal.MAX : Goal.of(Titles.bracketed(column.name()));
        if (goal == null) {
            throw new BadInput(
                    column.place(),
                    "is less or more of " + Wording.quoted(column.name())
                            + " better? Give --goals with min or max for each of "
                            + Wording.printable(String.join(", ", titles)));
        }
        return goal;
    }

    private Scaling scaling(Column column) {
        Integer row = settingRows.get("scaling");
        if (row != null && !column.isMissing(row)) {
            return Scaling.parse(column.text(row), column.place(row));
        }
        return isGraded(column) ? Scaling.NONE : Scaling.RATIO;
    }

    /** By row of the table. */
    private double[] values(Column column, Scaling scaling) {
        boolean graded = isGraded(column);
        double[] values = column.numbers(row -> !graded && !settingRows.containsValue(row));
        for (int row : rows) {
            Double grade = GRADES.get(Titles.key(column.text(row)));
            if (graded && grade == null && !column.isMissing(row)) {
                throw column.refusal(row, "is not one of very easy, easy, moderate, difficult and very difficult");
            }
            values[row] = grade != null
                    ? grade
                    : number(column, row, values, scaling == Scaling.NONE ? Domain.UNIT : Domain.ANY);
        }
        return values;
    }

    private double number(Column column, int row, double[] values, Domain domain) {
        if (column.isMissing(row)) {
            throw new BadInput(
                    column.place(row),
                    Wording.quoted(name(row)) + " has no value for " + Wording.quoted(column.name()));
        }
        return domain.require(values[row], column.place(row));
    }
}
