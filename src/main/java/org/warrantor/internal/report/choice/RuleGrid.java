package org.warrantor.internal.report.choice;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.report.sheet.Grid;
import org.warrantor.result.BestRule;

/**
 * A rule's decisions on even steps of time and age.
 *
 * @param cells by time and then by age; null where no unit can be so old
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record RuleGrid(double[] times, double[] ages, BestRule.@Nullable Decision[][] cells) {
    private static final int MOST_AGES = 100;

    /** @param decisions by time and then by age, at two times or more */
    static RuleGrid of(List<BestRule.Decision> decisions) {
        List<List<BestRule.Decision>> columns = new ArrayList<>();
        double oldest = 0;
        for (int i = 0; i < decisions.size(); i++) {
            if (i == 0 || decisions.get(i).time() != decisions.get(i - 1).time()) {
                columns.add(new ArrayList<>());
            }
            columns.get(columns.size() - 1).add(decisions.get(i));
            oldest = Math.max(oldest, decisions.get(i).age());
        }
        double step = columns.get(1).get(0).time();
        step *= Math.ceil(oldest / step / MOST_AGES);
        double[] times = new double[columns.size()];
        double[] ages = new double[1 + (int) Math.round(oldest / step)];
        BestRule.@Nullable Decision[][] cells = new BestRule.Decision[times.length][ages.length];
        for (int t = 0; t < times.length; t++) {
            List<BestRule.Decision> column = columns.get(t);
            times[t] = column.get(0).time();
            for (int a = 0, i = 0; a < ages.length; a++) {
                ages[a] = a * step;
                while (i + 1 < column.size()
                        && column.get(i + 1).age() + column.get(i).age() < 2 * ages[a]) {
                    i++;
                }
                cells[t][a] = ages[a] < column.get(column.size() - 1).age() + step / 2 ? column.get(i) : null;
            }
        }
        return new RuleGrid(times, ages, cells);
    }

    /** Ten times or so across, and as many ages down. */
    Grid table(boolean visits) {
        int across = Math.max(1, times.length / 10);
        int down = across * (int) Math.ceil(ages.length / 12.0 / across);
        List<String> headers = new ArrayList<>(List.of("age \\ time"));
        for (int t = 0; t < times.length; t += across) {
            headers.add(Wording.number(times[t], 3));
        }
        Grid grid = new Grid(headers);
        for (int a = 0; a < ages.length; a += down) {
            List<String> row = new ArrayList<>(List.of(Wording.number(ages[a], 3)));
            for (int t = 0; t < times.length; t += across) {
                BestRule.Decision cell = cells[t][a];
                row.add(
                        cell == null
                                ? ""
                                : visits
                                        ? word(cell.maintenance(), cell.maintenanceDegree())
                                        : word(cell.action(), cell.degree()));
            }
            if (row.size() > Collections.frequency(row, "") + 1) {
                grid.add(row);
            }
        }
        return grid;
    }

    private static String word(String action, double degree) {
        if (Double.isNaN(degree)) {
            return action.equals("none") ? "-" : action;
        }
        return degree == 0 || degree == 1
                ? Wording.number(degree)
                : BigDecimal.valueOf(Math.round(100 * degree), 2).toString();
    }
}
