package org.warrantor.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.warrantor.DataFile;
import org.warrantor.EstimateOptions;
import org.warrantor.Options;
import org.warrantor.Warrantor;
import org.warrantor.result.AvailabilityEstimate;

class EstimateTest {
    @TempDir
    Path folder;

    private String estimate(String log) throws IOException {
        return "estimate \"" + Files.writeString(folder.resolve("log.csv"), log.replace('/', '\n')) + "\" ";
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "up,down/100,5/80,15|''",
                "Pump 4//Down;Up;Cause/5,0;100;seal/15;80;seal/Total;180|''",
                "uptime_hours,Downtime (min)/100,300/80,900|''",
                "TBF,TTR/100,5/80,/,15|''",
                "100,5/80,15|''",
                "a,b/5,100/15,80|--up-column b --down-column a",
                "up,down/100,5/50,15|--open-up 30",
                "up,down,openUp/100,5,/50,15,30|''"
            })
    void aLogMayBeKeptInManyWays(String log, String flags) throws IOException {
        assertThat(Run.of(estimate(log) + flags).out()).containsPattern("long run +0.9000");
    }

    @Test
    void aPriorAddsBayesAndEveryLimitIsOneAtTimeZero() throws IOException {
        JsonNode results = Run.json(estimate("up,down/100,5") + "--times 0,10 --prior meanUp=50,meanDown=145")
                .get("results");
        assertThat(results.findValuesAsText("estimator")).containsExactly("mle", "bayes");
        assertThat(results.at("/1/steadyState/value").asDouble())
                .isCloseTo(0.5, within(1e-10)); // the two laws are alike
        assertThat(results.at("/1/points/0").findValuesAsText("lower")).containsExactly("1", "1");
        assertThat(results.at("/0/points/1/value").asDouble()).isCloseTo(1 + Math.expm1(-2.1) / 21, within(1e-15));
    }

    @Test
    void anEmptyLogLeavesThePrior() throws IOException {
        String prior = "--prior meanUp=250,meanDown=50 --times 100";
        assertThat(Run.of(estimate("up,down") + prior).out()).contains("0.8333", "no estimate by maximum likelihood");
        assertThat(Run.of("estimate --estimator brender " + prior).out()).contains("0.8333");
    }

    @Test
    void theLibraryEstimatesTheSame() throws IOException {
        JsonNode results = Run.json(estimate("up,down/100,5/40,9")
                        + "--times 10 --confidence 0.8 --interval box --prior meanUp=50,meanDown=5")
                .get("results");
        EstimateOptions options = EstimateOptions.defaults()
                .times(10)
                .confidence(0.8)
                .boxIntervals()
                .prior("meanUp", 50)
                .prior("meanDown", 5);
        AvailabilityEstimate bayes = Warrantor.with(Options.builder().build())
                .estimate(DataFile.of(folder.resolve("log.csv")), options)
                .get(1);
        assertThat(bayes.points().get(0).availability().lower())
                .isEqualTo(results.at("/1/points/0/lower").asDouble());
    }

    @Test
    void doubtsAreStated() throws IOException {
        assertThat(Run.of(estimate("up,down/100,5/30,5.1/260,4.9/9,5")).out()).contains("down times vary less");
        assertThat(Run.of(estimate("up,down/100,1/30,1") + "--model cycleUp").out())
                .contains("Shown as 1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "up,down/1,2/-3,4|''|log.csv:3:1: up: '-3' is negative",
                "up,down/1,2/3,inf|''|log.csv:3:2: down: 'inf' is not a number",
                "up,down/1,|''|needs a finished down time",
                "up,down|''|give a prior",
                "on,off/1,2|''|or give --up-column",
                "up (km),down (h)/1,2|''|this column is in 'h', but the up times are in 'km'",
                "up,down/1,2|--confidence 95|--confidence: must be between 0 and 1",
                "up,down/1,2|--times=-1|--times: must be 0 or more",
                "up,down/1,2|--prior meanUp=5|give either meanUp and meanDown",
                "up,down/1,2|--prior meanUpp=5|did you mean 'meanUp'?",
                "up,down/1,2|--estimator bayes|--prior: is needed",
                "up,down/1,2|--model cycleUp|give --up-shape",
                "up,down/1,2/4,1|--model cycleUp --interval exact|only box intervals",
                "up,down/1,2/4,1|--model cycleUp --open-up 3|whole cycles only",
                "up,down/1,|--prior failureRateShape=0,failureRateRate=0,repairRateShape=0,repairRateRate=0|too little of the down"
            })
    void badInputNamesItsCause(String log, String flags, String message) throws IOException {
        Run run = Run.of(estimate(log) + flags);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }
}
