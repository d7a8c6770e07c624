package org.warrantor.internal.io;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.warrantor.internal.io.table.Column;
import org.warrantor.internal.io.table.Table;
import org.warrantor.internal.io.table.TableOptions;

/**
 * One row of the table that may lie beside a suite's problem files.
 *
 * @param point the values of the ranges, written as {@code k1=2.01 k2=3.9}
 */
public record BestKnown(String file, String strategy, Map<String, Double> point) {
    public static final String FILE = "best-known.csv";

    public static Path beside(Path problem) {
        return problem.resolveSibling(FILE);
    }

    public static List<BestKnown> read(Path path) {
        Table table = Table.read(path, TableOptions.NONE);
        Column files = table.column("file", table.place());
        Column strategies = table.column("strategy", table.place());
        Column points = table.column("point", table.place());
        List<BestKnown> records = new ArrayList<>();
        for (int row = 0; row < table.rows(); row++) {
            records.add(new BestKnown(files.text(row), strategies.text(row), point(points, row)));
        }
        return records;
    }

    private static Map<String, Double> point(Column points, int row) {
        Map<String, Double> point = new LinkedHashMap<>();
        for (String setting : points.text(row).strip().split("\\s+", -1)) {
            String[] parts = setting.split("=", 2);
            try {
                point.put(parts[0], new BigDecimal(parts.length == 2 ? parts[1] : "").doubleValue());
            } catch (NumberFormatException e) {
                throw points.refusal(row, "is not a point; write it as k1=2.01 k2=3.9");
            }
        }
        return point;
    }

    /** Empty if none is recorded. */
    public static Map<String, Double> point(List<BestKnown> records, Path problem, String strategy) {
        for (BestKnown record : records) {
            if (record.file.equals(String.valueOf(problem.getFileName())) && record.strategy.equals(strategy)) {
                return record.point;
            }
        }
        return Map.of();
    }
}
