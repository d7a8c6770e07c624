package org.warrantor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every command's output and report, byte for byte. ArchiveIT does the same in new JVMs, which keep nothing. */
class LocaleTest {
    /** Turkish has its own capital of i, German a decimal comma, Egyptian Arabic its own digits, and Thai its own years. */
    private static final Map<String, String> PLACES = Map.of(
            "tr-TR", "Pacific/Kiritimati",
            "de-DE", "America/Adak",
            "ar-EG", "Asia/Kathmandu",
            "th-TH-u-ca-buddhist-nu-thai", "Pacific/Chatham");

    private final Locale locale = Locale.getDefault();
    private final TimeZone zone = TimeZone.getDefault();

    @TempDir
    Path folder;

    @AfterEach
    void restore() {
        Locale.setDefault(locale);
        TimeZone.setDefault(zone);
    }

    private String output(String line, String language, String timeZone) throws IOException {
        Locale.setDefault(Locale.forLanguageTag(language));
        TimeZone.setDefault(TimeZone.getTimeZone(timeZone));
        Path page = folder.resolve("r.html");
        Run run = Run.of(line + " --report " + page);
        assertThat(run.status()).as(run.err()).isZero();
        return run.out() + run.err() + Files.readString(page).replaceFirst("(?s)<script>.*", "");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "evaluate problems/lemon.yaml --method SIMULATION --precision 0.05",
                "evaluate problems/ageing-machine.yaml --precision 0.01",
                "optimise problems/age-replacement.yaml --format csv",
                "curve problems/gearbox.yaml --history 1:MINIMAL,2.5:0.5",
                "best-rule problems/gearbox.yaml --precision 0.01",
                "compare problems/gearbox.yaml --precision 0.02",
                "rank problems/suppliers.csv --goals MIN,MIN,MIN,MAX",
                "estimate problems/compressor-log.csv --times 24",
                "fit problems/pump-lives.csv --family WEIBULL",
                "forecast problems/heat-pump/returns.csv --family weibull --periods 3 --cost 640",
                "reserve problems/washer.yaml --units 12000 --precision 0.01",
                "reserve problems/gearbox.yaml --strategy \"always patch\" --precision 0.02 --fleet problems/heat-pump/sales.csv --as-of 2026-02-01",
                "benchmark problems/age-replacement.yaml --budget 20 --seeds 1"
            })
    void nothingDependsOnTheLocaleOrTheTimeZone(String line) throws IOException {
        String expected = output(line, "en-US", "UTC");
        for (Map.Entry<String, String> place : PLACES.entrySet()) {
            assertThat(output(line, place.getKey(), place.getValue()))
                    .as(place.getKey())
                    .isEqualTo(expected);
        }
    }
}
