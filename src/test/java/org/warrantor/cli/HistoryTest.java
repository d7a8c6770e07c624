package org.warrantor.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.warrantor.Fixtures;

/** The outlook after a stated history, against closed forms. */
class HistoryTest {
    @TempDir
    Path folder;

    private JsonNode point(String product, String options) throws IOException {
        Path file =
                Files.writeString(folder.resolve("p.yaml"), Fixtures.text(product, "period: 5", Fixtures.COSTS, ""));
        return Run.json("curve " + file + " " + options).at("/results/0/points/0");
    }

    private static void assertFigure(JsonNode point, String name, double truth) {
        assertThat(point.at("/" + name + "/value").asDouble())
                .as(name)
                .isCloseTo(truth, within(point.at("/" + name + "/error").asDouble()));
    }

    @Test
    void repairsSetTheAgeFromWhichEverythingFollows() throws IOException { // the age is 1 after the second repair
        JsonNode point = point(Fixtures.weibull(2, 1), "--history 1:replace,3:0.5 --times 3.5");
        assertFigure(point, "intensity", 3);
        assertFigure(point, "reliability", Math.exp(1 - 2.25));
        assertFigure(point, "meanResidualLife", Math.exp(2.25) * Math.sqrt(Math.PI) / 2 * Erf.erfc(1.5));
    }

    @Test
    void wornUnitKeepsAnHonestError() throws IOException { // at H = 1e8, the mean is 1/h × (1 − 1/(2H))
        assertFigure(
                point(Fixtures.weibull(2, 1), "--history none --times 10000"), "meanResidualLife", 5e-5 * (1 - 5e-9));
    }

    @Test
    void earlyBathtubRepairDelaysWearOut() throws IOException { // age 1 becomes 2, so wear-out starts at age 7: time 6
        JsonNode point = Run.json("curve problems/bathtub-strategy-2.yaml --history 1:0.5 --times 8")
                .at("/results/0/points/0");
        assertFigure(point, "intensity", 0.15 + 0.5 * Math.pow(2, 2.1));
    }

    @Test
    void historyRevealsThePopulation() throws IOException {
        String mixture =
                "lifetime: {type: mixture, populations: [{weight: 1, type: exponential, rate: 2}, {weight: 3, type: exponential, rate: 0.5}]}";
        double weak = 2 * Math.exp(-3) / (2 * Math.exp(-3) + 1.5 * Math.exp(-0.75));
        JsonNode point = point(mixture, "--history 1:perfect --times 1.5");
        assertFigure(point, "intensity", 2 * weak + 0.5 * (1 - weak));
        assertFigure(point, "meanResidualLife", weak / 2 + 2 * (1 - weak));
    }

    @Test
    void longTailIsSummedOrCalledInfinite() throws IOException { // ∫ dx / (1 + x²) from 1, over the survival of 1/2
        assertFigure(
                point("lifetime: {type: loglogistic, shape: 2, scale: 1}", "--history none --times 1"),
                "meanResidualLife",
                Math.PI / 2);
        for (String law : List.of("loglogistic, shape: 1, scale: 1", "exponential, rate: 1, fraction: 0.5")) {
            assertThat(point("lifetime: {type: " + law + "}", "--history none --times 1")
                            .at("/meanResidualLife/infinite")
                            .asBoolean())
                    .isTrue();
        }
    }

    @Test
    void jointLawGivesTheHazardGradientAndTheMeanResidualVector()
            throws IOException { // the state goes from (1, 3) to (2, 5)
        String joint =
                "lifetime: {type: gumbelBarnett, theta: 0.5, time: {type: exponential, rate: 1}, usage: {type: exponential, rate: 1}}";
        JsonNode point = point(joint, "--history 2/4:0.5/0.25 --usage-rate 2 --times 3");
        assertFigure(point, "intensity", 3.5);
        assertFigure(point, "usageIntensity", 2);
        assertFigure(point, "meanResidualLife", 1 / 3.5);
        assertFigure(point, "meanResidualUsage", 0.5);
        assertFigure(point, "reliability", Math.exp(5.5 - 12));
    }
}
