package org.warrantor.benchmarks;

import java.io.IOException;
import java.util.Random;
import org.warrantor.internal.io.table.Table;
import org.warrantor.internal.io.table.TableOptions;

/** Times {@code rank} and {@code estimate}, and what another locale costs the table reader. */
final class TableRuns {
    private TableRuns() {}

    static void run(Scoreboard board) throws IOException, InterruptedException {
        board.starts("rank suppliers", 5, 256, "rank problems/suppliers.csv --goals min,min,min,max");
        board.starts(
                "estimate at two times, with a prior",
                6,
                256,
                "estimate problems/compressor-log.csv --times 24,168 --prior meanUp=500,meanDown=20");
        Random random = new Random(1);
        StringBuilder rows = new StringBuilder("hours,status\n");
        for (int row = 0; row < (board.rounds == 1 ? 100_000 : 1_000_000); row++) {
            rows.append(1 + random.nextInt(99))
                    .append('_')
                    .append(100 + random.nextInt(900))
                    .append(".5,F\n");
        }
        String plain = rows.toString().replace("_", "");
        String german = rows.toString().replace(',', ';').replace('.', ',').replace('_', '.');
        board.note(
                "reading 12.345,5 with semicolons, against 12345.5",
                board.ratio(() -> read(german), () -> read(plain)),
                "times");
    }

    private static void read(String text) {
        Table table = Table.parse("generated", text, TableOptions.NONE);
        if (table.columns().get(0).numbers().length
                != table.columns().get(1).labels().codes().length) {
            throw new IllegalStateException("the columns differ in length");
        }
    }
}
