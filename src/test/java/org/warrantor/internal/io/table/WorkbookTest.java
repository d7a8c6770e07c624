package org.warrantor.internal.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTest {
    @TempDir
    Path folder;

    private Path workbook() throws IOException {
        Path file = folder.resolve("claims.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                var book = new org.dhatim.fastexcel.Workbook(out, "test", "1.0")) {
            book.newWorksheet("Read me").value(0, 0, "Exported from the plant");
            Worksheet sheet = book.newWorksheet("Claims");
            sheet.value(0, 1, "Claims of 2024");
            List<String> names = List.of("name", "cost", "sold", "month", "typed", "repair");
            for (int i = 0; i < names.size(); i++) {
                sheet.value(2, 1 + i, names.get(i));
            }
            for (int i = 0; i < 2; i++) {
                sheet.value(3 + 2 * i, 1, "\"a\"\tb\n" + i);
                sheet.value(3 + 2 * i, 2, 1.234 + i);
                sheet.style(3 + 2 * i, 2).format("0.00 \"days\";[Red]0").set();
                sheet.value(3 + 2 * i, 3, 45_325 + i);
                sheet.style(3 + 2 * i, 3).format("dd/mm/yyyy").set();
                sheet.value(3 + 2 * i, 4, 45_323);
                sheet.style(3 + 2 * i, 4).format("mmm-yy").set();
            }
            sheet.value(3, 6, 1.5);
            sheet.style(3, 6).format("[h]:mm").set();
            sheet.value(3, 5, "2,5");
            sheet.formula(5, 5, "C4*2");
        }
        return file;
    }

    @Test
    void cellsKeepTheirTypesAndPlaces() throws IOException {
        Table table = Table.read(workbook(), TableOptions.NONE);
        assertThat(table.notices().get(0)).endsWith("read the sheet 'Claims'; --sheet picks another: Read me");
        assertThat(table.find("name").text(1)).isEqualTo("\"a\" b 1");
        assertThat(table.find("cost").numbers()).containsExactly(1.234, 2.234);
        assertThat(table.find("cost").place(1).toString()).endsWith("claims.xlsx:6:3");
        assertThat(table.find("sold").dates().days()[0])
                .isEqualTo((double) LocalDate.of(2024, 2, 3).toEpochDay());
        assertThat(table.find("month").dates().span()).isEqualTo(Dates.Span.MONTH);
        assertThat(table.find("repair").numbers()).startsWith(36);
        assertThat(table.find("repair").unit()).isEqualTo("h");
        assertThatThrownBy(table.find("typed")::numbers).hasMessageContaining("'=C4*2' is not a number");
    }

    @Test
    void aSheetIsPickedByNameOrNumber() throws IOException {
        Path file = workbook();
        assertThat(Table.read(file, new TableOptions("2", null, null, null)).rows())
                .isEqualTo(2);
        assertThatThrownBy(() -> Table.read(file, new TableOptions("Claim", null, null, null)))
                .hasMessage("--sheet: unknown sheet 'Claim'; did you mean 'Claims'?");
    }

    @Test
    void aCutWorkbookIsRefused() throws IOException {
        Path file = workbook();
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 900));
        assertThatThrownBy(() -> Table.read(file, TableOptions.NONE)).hasMessageContaining("or it is damaged");
    }

    @Test
    void anArchiveThatSwellsIsRefused() throws IOException {
        Path file = folder.resolve("swollen.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            zip.write(new byte[21 << 20]);
        }
        assertThatThrownBy(() -> Table.read(file, TableOptions.NONE))
                .hasMessageContaining("unpacks to more than 20 MB");
    }
}
