package org.warrantor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.regex.Pattern;

/** One run of the command line, inside this JVM. */
record Run(int status, String out, String err) {
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|(\\S+)");

    /** Splits the line at spaces, as a shell would. */
    static Run of(String line) {
        String[] words = WORD.matcher(line)
                .results()
                .map(word -> word.group(word.group(1) != null ? 1 : 2))
                .toArray(String[]::new);
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        return new Run(Main.run(words, out, new PrintWriter(err, true)), out.toString(), err.toString());
    }

    static JsonNode json(String line) throws IOException {
        Run run = of(line + " --format json");
        assertThat(run.err).isEmpty();
        return new ObjectMapper().readTree(run.out);
    }
}
