package org.warrantor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.warrantor.Fixtures.COSTS;
import static org.warrantor.Fixtures.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.warrantor.result.Evaluation;
import org.warrantor.result.InputException;

class BadInputTest {
    private static final String WEIBULL = Fixtures.weibull(2, 2);

    private static InputException refusal(String text) {
        InputException refusal =
                catchThrowableOfType(InputException.class, () -> Fixtures.ENGINE.evaluate(Problem.parse(text)));
        assertThat(refusal).as(text).isNotNull();
        return refusal;
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/refusals.csv", delimiter = '|')
    void refusalNamesThePlaceAndTheCause(
            String product, String warranty, String costs, String strategy, int line, String cause) {
        InputException refusal = refusal(text(
                Objects.toString(product, "LIFE")
                        .replace("LIFE", WEIBULL)
                        .replace("RATE", "usageRate: {type: uniform, min: 1, max: 2}")
                        .replace("MARGINS", "time: {type: exponential, mean: 1}, usage: {type: exponential, mean: 1}"),
                Objects.toString(warranty, "period: 3"),
                Objects.toString(costs, COSTS),
                Objects.toString(strategy, "zones: [{}]")));
        assertThat(refusal.reason()).contains(cause);
        assertThat(refusal.line()).isEqualTo(line);
        assertThat(refusal.getMessage()).startsWith("problem:" + line + ":" + refusal.column() + ": ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            parameters: {k: {min: 0, max: 1}}                           | has no value
            parameters: {k: {min: 0, max: 1, value: 2}}                 | outside its range
            parameters: {k: {min: 1, max: 0}}                           | below the min
            parameters: {k: j, j: k}                                    | defined by itself
            parameters: {k: {min: 0, max: j}, j: {min: 0, max: 1}}      | constants only
            parameters: {k: 1, k: 2}                                    | duplicate key 'k'
            parameters: {k: 1, 2x: 2}                                   | needs a name of letters
            parameters: {j: &a 1, k: *a}                                | aliases
            parameters: {k: 1,5}                                        | needs a name of letters
            system: {type: twoUnit}                                     | cannot stand beside product
            parameters: {k: 1                                           | not valid YAML
            """)
    void badTopLevelPartIsRefused(String part, String cause) {
        InputException refusal = refusal(text(WEIBULL, "period: 3", COSTS, "zones: [{until: k}, {}]") + part);
        assertThat(refusal.reason()).contains(cause);
        assertThat(refusal.line()).isEqualTo(6);
    }

    @Test
    void versionIsCheckedBeforeAnythingElse() {
        assertThat(refusal("version: 7\nnovelty: 1").reason()).contains("version is '7'");
        assertThat(refusal("name: x").reason()).contains("version is missing");
        assertThat(refusal("").reason()).contains("empty");
    }

    @Test
    void columnPointsIntoTheFormula() {
        InputException refusal = refusal(text(WEIBULL, "period: 3", "repair: 200 + 700*degre^2", "zones: [{}]"));
        assertThat(refusal).hasMessage("problem:4:27: costs.repair: unknown name 'degre'; did you mean 'degree'?");
    }

    @Test
    void limitsAreStated() {
        assertThat(refusal("#".repeat(2 << 20)).reason()).contains("1 MB");
        assertThat(refusal("a: " + "[".repeat(40) + "]".repeat(40)).reason()).contains("32 deep");
        assertThat(refusal(text(WEIBULL, "period: " + "1+".repeat(1001) + "1", COSTS, ""))
                        .reason())
                .contains("2000 characters");
        assertThat(refusal(text(WEIBULL, "period: " + "(".repeat(60) + "1" + ")".repeat(60), COSTS, ""))
                        .reason())
                .contains("50 deep");
    }

    static IntStream seeds() {
        return IntStream.range(0, 400);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void mutantIsAnsweredOrRefused(int seed) throws IOException {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        List<String> examples = List.of(
                "gearbox",
                "compressor",
                "bathtub-strategy-2",
                "battery-rebate",
                "battery-renewing-capped",
                "vehicle",
                "bivariate-weibull",
                "lemon");
        String good = Files.readString(Path.of("problems", examples.get(seed % examples.size()) + ".yaml"))
                .replaceAll("#.*\n", "");
        String mutant = mutated(good, random);
        try {
            for (Evaluation result : Fixtures.engine(Options.Method.AUTO, 0.5).evaluate(Problem.parse(mutant))) {
                assertThat(result.infinite()
                                || Double.isFinite(result.expectedCost().value()
                                        + result.expectedCost().error()))
                        .as(mutant)
                        .isTrue();
            }
        } catch (InputException e) {
            assertThat(e.line()).as(mutant).isPositive();
            assertThat(e.reason()).doesNotContain("Exception", "\n");
        }
    }

    private static String mutated(String good, Random random) {
        List<String> pieces = List.of(
                "", "0", "-1", "1e308", "1e-320", ".nan", "null", "[]", "{}", "age", "1/0", "log(-1)", "(", ")", "^",
                ",", ":", "\t", "\"", "*a", "!!x ", "\0", "\n", "---\n", "replace", "if(1)");
        List<MatchResult> tokens = Pattern.compile(random.nextBoolean() ? "(?<=[ *^(])[\\d.]+" : "[\\w.]+|\\S|\n.*")
                .matcher(good)
                .results()
                .toList();
        MatchResult token = tokens.get(random.nextInt(tokens.size()));
        String piece = random.nextInt(4) == 0
                ? tokens.get(random.nextInt(tokens.size())).group()
                : pieces.get(random.nextInt(pieces.size()));
        return good.substring(0, random.nextInt(4) == 0 ? token.end() : token.start())
                + piece
                + good.substring(token.end());
    }
}
