package org.warrantor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.warrantor.Fixtures;

/** What {@code forecast} and {@code reserve} print, and what they refuse. */
class ReserveCommandsTest {
    private static final String FORECAST = "forecast problems/heat-pump/returns.csv --family weibull ";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            docs/forecast.md | FORECAST --warranty-period 60 --report-lag 1 --backtest 1 --cost 9
            docs/reserve.md  | reserve problems/washer.yaml --units 10
            """)
    void everyFieldIsInTheManual(Path page, String command) throws IOException {
        JsonNode json = new ObjectMapper()
                .readTree(Run.of(command.replace("FORECAST", FORECAST) + " --format json")
                        .out());
        List<String> fields = new ArrayList<>();
        for (String object : List.of("", "/reserve", "/unreported", "/results/0", "/results/0/payments/0")) {
            json.at(object).fieldNames().forEachRemaining(fields::add);
        }
        fields.removeAll(List.of("version", "command", "problem", "units"));
        assertThat(Files.readString(page))
                .contains(fields.stream().map(field -> "`" + field + "`").toList());
    }

    @Test
    void whatCsvHasNoRowForGoesToStandardError() {
        Run run = Run.of(FORECAST + "--periods 2 --report-lag 1 --cost 640 --format csv");
        assertThat(run.out().lines()).hasSize(3);
        assertThat(run.err()).contains("Incurred during the report lag", "the 95 % reserve", "Cover has no end");
    }

    @Test
    void aPeriodIsNamedEvenWithoutAUnit() throws IOException {
        Path lives = Files.writeString(folder.resolve("lives.csv"), "time,status,count\n3,failed,4\n5,survived,90\n");
        assertThat(Run.of("forecast \"" + lives + "\" --family exponential").out())
                .contains("One period is 1 unit of the file's time.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --units 1 --confidence 0.8      | The reserve is below the provision | 0 is enough to be 80 %
            --units 1e8                     | 2,250,000,000                      | set aside 2,251,050,000
            --units 1e9 --method simulation | The error of the provision is large | set aside 22,5
            """)
    void aReserveThatCouldMisleadIsExplained(String options, String printed, String opening) throws IOException {
        Path page = folder.resolve("page.html");
        assertThat(Run.of("reserve problems/washer.yaml " + options + " --report \"" + page + "\"")
                        .out())
                .contains(printed);
        assertThat(Files.readString(page).replace('\u00a0', ' ')).contains(opening);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            reserve problems/washer.yaml                                 | say how large the fleet is
            reserve problems/washer.yaml --units 2.5                     | --units: must be a whole number
            reserve problems/washer.yaml --units 9 --confidence 95       | --confidence: must be between 0.5 and 0.9999
            reserve problems/washer.yaml --units 9 --by year             | units: {time: year}
            reserve problems/washer.yaml --fleet SALES                   | needs --as-of
            reserve problems/washer.yaml --fleet SALES --as-of 2026-1-31 | units: {time: year}
            reserve HEAT --fleet SALES --as-of 2025-01-31                | sales.csv:10:1
            reserve problems/age-replacement.yaml --units 9              | add a warranty
            FORECAST --periods 601                                       | --periods: must be a whole number from 1 to 600
            FORECAST --periods 2 --backtest 3                            | counts the hidden periods too
            FORECAST --period-length 5km                                 | cannot be turned into
            """)
    void badInputIsRefused(String command, String message) {
        Run run = Run.of(command.replace("FORECAST", FORECAST)
                .replace("HEAT", "problems/heat-pump/problem.yaml")
                .replace("SALES", "problems/heat-pump/sales.csv"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    @Test
    void tooManyDatesAreRefusedAtOnce() throws IOException {
        Path sales = Files.writeString(
                folder.resolve("sales.csv"),
                LocalDate.of(2020, 1, 1)
                        .datesUntil(LocalDate.of(2026, 1, 1))
                        .map(LocalDate::toString)
                        .collect(Collectors.joining("\n", "sale date\n", "\n")));
        Path problem = Files.writeString(
                folder.resolve("problem.yaml"),
                "units: {time: year}\n"
                        + Fixtures.text(Fixtures.weibull(2, 9), "period: 20", "repair: 1", "zones: [{}]"));
        assertThat(Run.of("reserve \"" + problem + "\" --fleet \"" + sales + "\" --as-of 2026-01-01 --by month")
                        .err())
                .contains("pass the limit of 400000");
    }
}
