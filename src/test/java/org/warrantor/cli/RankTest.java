package org.warrantor.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.warrantor.Criteria;
import org.warrantor.DataFile;
import org.warrantor.Options;
import org.warrantor.Warrantor;
import org.warrantor.result.Ranking;

class RankTest {
    private static final String CLEAN = "name,cost,life\nA,10.5,3\nB,12,5\nC,13,4\n";
    private static final String FLAGS = " --goals min,max --weights 2,1";

    @TempDir
    Path folder;

    private String rank(String table) throws IOException {
        return "rank \"" + Files.writeString(folder.resolve("t.csv"), table.replace('/', '\n')) + "\" ";
    }

    @Test
    void resultsComeBestFirstWithTheirScores() throws IOException {
        JsonNode results = Run.json(rank(CLEAN) + FLAGS).get("results");
        assertThat(results.findValuesAsText("name")).containsExactly("B", "A", "C");
        assertThat(results.at("/0/scores/saw").asDouble()).isCloseTo(2 / 3.0 * 10.5 / 12 + 1 / 3.0, within(1e-15));
        assertThat(results.at("/2/dominatedBy/0").asText()).isEqualTo("B");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Offers//Name;Cost (EUR);Life/A;10,5;3//B;12;5/C;13;4|--goals life=max,cost=min --weights life=0,5;cost=1",
                "name,cost,life/goal,min,max/weight,2,1/A,10.5,3/B,12,5/C,13,4|''",
                "name,cost (min),life (max)/A,10.5,3/B,12,5/C,13,4/Weights,50%,25%|''",
                "remarks,life,cost,id,name/ok,3,10.5,1,A/ok,5,12,2,B/ok,4,13,3,C|--goals max,min --weights 1,2",
                ",cost,life,mass/A,10.5,3,/B,12,5,1/C,13,4,2|--goals cost=min,life=max --weights 2,1,0",
                "A,10.5,3/B,12,5/C,13,4|--goals min,max --weights 2,1"
            })
    void aTableMayBeMadeInManyWays(String table, String flags) throws IOException {
        JsonNode clean = Run.json(rank(CLEAN) + FLAGS).get("results");
        Run run = Run.of(rank(table) + flags + " --format json");
        assertThat(run.status()).as(run.err()).isZero();
        JsonNode results = new com.fasterxml.jackson.databind.ObjectMapper()
                .readTree(run.out())
                .get("results");
        assertThat(results.findValues("ranks")).isEqualTo(clean.findValues("ranks"));
        assertThat(results.findValues("name")).isEqualTo(clean.findValues("name"));
        assertThat(results.at("/0/scores/topsis").asDouble())
                .isCloseTo(clean.at("/0/scores/topsis").asDouble(), within(1e-14));
    }

    @Test
    void gradesInWordsAreScoresAsTheyStand() throws IOException {
        JsonNode results =
                Run.json(rank("name,fitting/A,Very easy/B,difficult")).get("results");
        assertThat(results.findValuesAsText("saw")).startsWith("0.9");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "name,cost,life/A,1,/B,2,3|--goals min,max|t.csv:2:3: 'A' has no value for 'life'",
                "name,cost,life/A,1,2/B,2,3/C|--goals min,max|t.csv:4:2: 'C' has no value for 'cost'",
                "name,cost,life/A,1,2/B,soon,3|--goals min,max|t.csv:3:2: cost: 'soon' is not a number",
                "name,cost/A,1//A,2|--goals min|t.csv:4:1: name: 'A' is also the name in row 2",
                "name,cost/A,1/,2|--goals min|t.csv:3:1: this alternative has no name",
                "name,cost,cost/A,1,2|--goals min,min|t.csv:1:3: a second criterion",
                "name,cost,life/A,1,2|--goals min,max --weights 1|t.csv:1:3: --weights has 1 value for 2 criteria: cost, life",
                "name,cost,life/A,1,2|--goals min,max,min|t.csv:1:3: --goals has 3 values for 2 criteria",
                "name,cost,life/A,1,2|''|t.csv:1:2: is less or more of 'cost' better? Give --goals",
                "name,cost/A,1|--goals min --weights 0|--weights: at least one weight",
                "name,cost/A,1|--goals min --weights=-1|--weights: must be 0 or more",
                "name,cost/A,1|--goals cots=min|unknown criterion 'cots'; did you mean 'cost'?",
                "name,cost/A,1|--goals min --methods topsys|did you mean 'topsis'?",
                "name,cost/A,2|--goals min --scaling none|t.csv:2:2: must be between 0 and 1",
                "name,cost/A,-2/B,1|--goals min --weighting entropy|entropy weights need values of 0 or more"
            })
    void badInputNamesItsPlace(String table, String flags, String message) throws IOException {
        Run run = Run.of(rank(table) + flags);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    @Test
    void aNameStaysTextInCsv() throws IOException {
        assertThat(Run.of(rank("name,cost/=1+1,1/B,2") + "--goals min --format csv")
                        .out())
                .contains("\n'=1+1,1,", ",true,'=1+1,");
    }

    @Test
    void equalAlternativesShareTheirRank() throws IOException {
        assertThat(Run.of(rank("name,cost/A,1/B,1/C,2") + "--goals min").out())
                .contains("=1.5", "'A' and 'B' tie for first");
    }

    @Test
    void theLibraryRanksTheSame() throws IOException {
        Criteria criteria = Criteria.defaults()
                .minimise("cost")
                .maximise("life")
                .weight("cost", 2)
                .weight("life", 1)
                .methods("topsis");
        JsonNode results = Run.json(rank(CLEAN) + FLAGS + " --methods topsis").get("results");
        Ranking ranking =
                Warrantor.with(Options.builder().build()).rank(DataFile.of(folder.resolve("t.csv")), criteria);
        assertThat(ranking.standings().get(0).scores())
                .isEqualTo(Map.of("topsis", results.at("/0/scores/topsis").asDouble()));
    }
}
