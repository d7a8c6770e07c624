package org.warrantor.internal.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Place;

class TableTest {
    private static final String CLEAN = "hours,status,count\n1250.5,F,1\n80,S,2\n4000,S,1300\n";

    @TempDir
    Path folder;

    static Table table(String text) {
        return Table.parse("t.csv", text, TableOptions.NONE);
    }

    static void assertReadsLikeTheCleanFile(Table table) {
        assertThat(table.find("hours").numbers()).containsExactly(1250.5, 80, 4000);
        assertThat(table.find("count").numbers()).containsExactly(1, 2, 1300);
        assertThat(table.find("status").labels().codes()).containsExactly(0, 1, 1);
        assertThat(table.find("status").labels().names()).containsExactly("F", "S");
    }

    static Stream<String> savedOtherwise() {
        return Stream.of(
                CLEAN,
                CLEAN.strip(),
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.replace("\n", "\r\r\n") + "\u001a",
                CLEAN.replace(",", "\t"),
                CLEAN.replace(",", " | "),
                CLEAN.replace(",", ",\u00a0"),
                CLEAN.replace("\n", ",\n") + ",,,\n,,,\n",
                "\n,,,\n," + CLEAN.replace("\n", "\n,"),
                CLEAN.replaceAll("[^,\n]+", "\"$0\""),
                "\ufeffsep=;\n" + CLEAN.replace(',', ';'),
                "Returns, first half, 2024\nPlant 2, line 4\n\nHours;Status;Count\n1.250,5;F;1\n80,0;S;2\n4.000,0;S;1.300\n",
                "hours;status;count\n1\u202f250,5;F;1\n80;S;2\n4 000;S;1\u00a0300\n",
                "hours;status;count\n1'250.5;F;1\n80;S;2\n4’000;S;1'300\n",
                "hours,status,count\n\"1,250.5\",F,1\n8e1,S,2.0\n\"4,000\",S,\"1,300\"\n",
                "hours,status,count\n1250.5 h,F,1\n８０ h,S,2\n4000h,S,1300\n",
                "Report,,\n,,\n" + CLEAN + "Total,,1303\n\nSource: the plant\n",
                "Exported,2024-01-31\nPlant,North\n" + CLEAN,
                "Details,Values,\n" + CLEAN,
                "# a comment, with \"a quote\n#another\n" + CLEAN.replace("80", "# one more\n80"),
                "# " + CLEAN,
                "```csv\n" + CLEAN.replace("F", "F\0") + "```\n",
                "|hours|status|count|\n|--:|:--|---|\n|1250.5|F|1|\n|80|S|2|\n|4000|S|1300|\n",
                CLEAN + "5330.5,Summe,1303\n",
                CLEAN.replace("count\n", "count\nh,,-\n"),
                CLEAN.replace("80", "hours,status,count\n80"),
                CLEAN.replace("hours", "\"Hours\n(h)\""));
    }

    @ParameterizedTest
    @MethodSource("savedOtherwise")
    void anOrdinaryFileReadsLikeTheCleanOne(String text) {
        assertReadsLikeTheCleanFile(table(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "UTF-32", "UTF-32LE", "windows-1252"})
    void encodingsAreRecognised(String charset) throws IOException {
        Path file = Files.writeString(folder.resolve("t.csv"), "name;cost\nRévision €;1,5\n", Charset.forName(charset));
        Table table = Table.read(file, TableOptions.NONE);
        assertThat(table.find("name").text(0)).isEqualTo("Révision €");
        assertThat(table.notices()).hasSize(charset.equals("windows-1252") ? 1 : 0);
    }

    @Test
    void aStatedCodePageIsUsed() throws IOException {
        Charset cyrillic = Charset.forName("windows-1251");
        Path file = Files.writeString(folder.resolve("t.csv"), "name,cost\nРемонт,1\n", cyrillic);
        assertThat(Table.read(file, new TableOptions(null, null, null, cyrillic))
                        .find("name")
                        .text(0))
                .isEqualTo("Ремонт");
    }

    @Test
    void everyRowLeftOutIsCounted() {
        Table table = table("Report\n\n" + CLEAN.replace("80", "# note\nSubtotal,,1\n80") + "Total:,,1303\n(3 rows)\n");
        assertThat(table.notices())
                .containsExactly(
                        "t.csv: skipped 1 row above the table",
                        "t.csv: skipped 1 comment line (row 5)",
                        "t.csv: skipped 2 totals rows (from row 6)",
                        "t.csv: skipped 1 footer line (row 10)");
        assertThat(table.find("count").place(1)).hasToString("t.csv:7:3");
    }

    @Test
    void namesThatLookLikeSummariesStayUnlessTheyAre() {
        String rows = "name,price\nTotal Energies,10\nNorth,30\n";
        assertThat(Table.parse("t", rows + "Average,25", TableOptions.NONE).rows())
                .isEqualTo(3);
        Table summed = Table.parse("t", rows + "North Total,30\nAverage,20", TableOptions.NONE);
        assertThat(summed.rows()).isEqualTo(2);
        assertThat(summed.notices()).containsExactly("t: skipped 2 totals rows (from row 4)");
    }

    @Test
    void aLastRowWithALongerLabelIsATotalOnlyIfItAddsUp() {
        assertThat(table("name,cost\nA,1\nB,2\nTotal cost,3\n").rows()).isEqualTo(2);
        assertThat(table("name,cost\nA,1\nB,2\n,3\n").rows()).isEqualTo(2);
        assertThat(table("name,cost\nA,1\nB,2\nTotal overhaul,4\n").rows()).isEqualTo(3);
    }

    @Test
    void aSlipInTheFirstRowIsRefusedAndNotTakenForTheHeader() {
        for (String slip : List.of("about 12", "soon", "#DIV/0!")) {
            Table table = table("hours,status\n" + slip + ",F\n3,F\n4,S\n");
            assertThatThrownBy(table.find("hours")::numbers)
                    .hasMessage("t.csv:2:1: hours: '" + slip + "' is not a number");
        }
    }

    @Test
    void aTableMayHaveNoHeader() {
        Table table = table("12,F\n30,S\n45,F\n");
        assertThat(table.hasHeader()).isFalse();
        assertThat(table.column("1", Place.of("--time")).numbers()).containsExactly(12, 30, 45);
        assertThat(table("A,3,1\nB,2,5\n").hasHeader()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Month,Units,July,August,September", ",Units,2024-07,2024-08,2024-09", "Month,Units,1,2,3"})
    void aTriangleKeepsItsHeader(String header) {
        Table table = table("Returns\n" + header + "\n2024-06,100,3,3,5\n2024-07,140,,2,4\n2024-08,150\n");
        assertThat(table.rows()).isEqualTo(3);
        assertThat(table.header(2, 5).place(1)).hasToString("t.csv:2:4");
        assertThat(table.columns().get(4).numbers()).containsExactly(5, 4, Double.NaN);
    }

    @Test
    void namesMaySpanTwoRows() {
        Table table = table("Month,Units,Returns,,\n,,July,August,September\nJune,100,3,3,5\nJuly,140,,2,4\n");
        assertThat(table.columns())
                .extracting(Column::name)
                .containsExactly("Month", "Units", "July", "August", "September");
    }

    @Test
    void oneColumnMayHaveDecimalCommas() {
        assertThat(table("hours\n12,5\n13\n1,25\n").find("hours").numbers()).containsExactly(12.5, 13, 1.25);
    }

    @Test
    void quotesKeepSeparatorsAndLineBreaks() {
        Table table = table("name,cost\n\"a, \"\"b\"\"\r\nc\",1\n5\" pipe,2\n#3,3\n");
        assertThat(table.find("name").labels().names()).containsExactly("a, \"b\" c", "5\" pipe", "#3");
        assertThat(table.find("cost").place(1)).hasToString("t.csv:4:2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''|t.csv: there is no table in this file",
                "a,b/|t.csv:1:1: there are no rows below this header",
                "a,b/1,2/1,234,5/|t.csv:3:3: this row has 3 cells, but the header has 2",
                "a,b/1,\"x/2,y/3,z/|t.csv:2:2: the quote that opens this cell is never closed",
                "a,b/1,\"x/2,y/3,\"z/|t.csv:2:2: the quote that opens this cell is never closed",
                "a,A ,b/1,2,3/|t.csv:1:2: this column and column 1 are both called"
            })
    void whatCannotBeReadIsRefusedAtItsPlace(String text, String message) {
        assertThatThrownBy(() -> table(text.replace('/', '\n')).find("a.")).hasMessageStartingWith(message);
    }

    @Test
    void tooManyColumnsAreRefused() {
        assertThatThrownBy(() -> table("a,b\n1,2\n" + "1,".repeat(20_000)))
                .hasMessageContaining("at most 16,384 columns");
    }

    @Test
    void damagedTextIsReadOrRefusedButNeverCrashes() {
        Random random = new Random(1);
        List<String> samples = savedOtherwise().toList();
        String pieces = ",;\t\n\r\" #.-e0:/()é\u00a0TM%";
        int read = 0;
        for (int trial = 0; trial < 6000; trial++) {
            StringBuilder text = new StringBuilder(samples.get(random.nextInt(samples.size())));
            for (int edits = 1 + random.nextInt(12); edits > 0; edits--) {
                int at = random.nextInt(text.length() + 1);
                text.replace(
                        at, at + random.nextInt(8), String.valueOf(pieces.charAt(random.nextInt(pieces.length()))));
            }
            try {
                for (Column column : table(text.toString()).columns()) {
                    int rows = column.kind() == Column.Kind.DATE
                            ? column.dates().days().length
                            : column.kind() == Column.Kind.NUMBER
                                    ? column.numbers().length
                                    : column.labels().codes().length;
                    assertThat(column.place(rows - 1).line()).isPositive();
                }
                read++;
            } catch (BadInput e) {
                assertThat(e.file()).isEqualTo("t.csv");
            }
        }
        assertThat(read).isGreaterThan(1000);
    }
}
