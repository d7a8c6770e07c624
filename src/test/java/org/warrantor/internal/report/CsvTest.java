package org.warrantor.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.warrantor.internal.problem.Definition;
import org.warrantor.internal.report.chart.Illustration;
import org.warrantor.internal.report.sheet.Sheet;

class CsvTest {
    /** Each result is a word, whose letters name its columns and give their values. */
    private static String csv(String... results) throws IOException {
        Presentation<String> letters = new Presentation<>() {
            @Override
            public Map<String, Object> document(String result) {
                Map<String, Object> row = new LinkedHashMap<>();
                result.chars().mapToObj(Character::toString).forEach(letter -> row.put(letter, letter));
                return row;
            }

            @Override
            public void tabulate(Report<String> report, Sheet sheet) {}

            @Override
            public Illustration illustrate(Report<String> report) {
                return Illustration.of("");
            }
        };
        StringWriter out = new StringWriter();
        Csv.write(new Report<>("", "", new Definition.Units("", "", ""), List.of(), List.of(results)), letters, out);
        return out.toString();
    }

    @Test
    void newColumnStandsAfterThoseThatComeBeforeItInItsRow() throws IOException {
        assertThat(csv("ac", "abc")).isEqualTo("a,b,c\na,,c\na,b,c\n");
    }

    @Test
    void rowsMayGiveTheirColumnsInAnyOrder() throws IOException {
        assertThat(csv("abc", "cbad")).isEqualTo("a,b,c,d\na,b,c,\na,b,c,d\n");
    }
}
