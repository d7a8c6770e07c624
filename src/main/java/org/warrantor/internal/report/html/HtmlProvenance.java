package org.warrantor.internal.report.html;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.zip.CRC32;

/** Writes the end of a page: the command, the methods and their errors, the seed, the version and the inputs. */
final class HtmlProvenance {
    private static final int MOST_BYTES = 90_000;
    private static final int LONGEST_FILE = 60_000;
    private static final int MOST_NOTICES = 20;
    private static final String SAFE_IN_A_SHELL = "_-+=.,:/@%";

    private HtmlProvenance() {}

    static void write(String command, Provenance provenance, Set<String> methods, Markup page) {
        int limit = page.bytes() + MOST_BYTES;
        StringJoiner line = new StringJoiner(" ").add("warrantor");
        for (String word : provenance.words()) {
            line.add(quoted(word));
        }
        page.tags(
                "<section id=\"provenance\"><h2>How to repeat this</h2>\n<dl><dt>Command</dt><dd><code id=\"command\">");
        page.text(line.toString(), 20_000).tags("</code></dd>\n");
        StringJoiner how = new StringJoiner("; ").setEmptyValue(method(command));
        for (String method : methods) {
            String meaning = meaning(method);
            how.add(meaning.isEmpty() ? method : method + " (" + meaning + ")");
        }
        if (how.length() > 0) {
            entry("Method", how.toString(), page);
        }
        entry("Errors", errors(methods), page);
        if (provenance.seed() != null) {
            entry("Seed", provenance.seed().toString(), page);
        }
        entry(
                "Version",
                "Warrantor " + provenance.version() + " on Java "
                        + Runtime.version().feature(),
                page);
        List<String> notices = provenance.notices();
        for (int i = 0; i < Math.min(MOST_NOTICES, notices.size()); i++) {
            page.tags("<dt>Notice</dt><dd>").text(notices.get(i), 1000).tags("</dd>\n");
        }
        page.tags("</dl>\n");
        int shown = 0;
        for (; shown < provenance.inputs().size() && page.bytes() < limit; shown++) {
            input(provenance.inputs().get(shown), Math.min(LONGEST_FILE, limit - page.bytes()), page);
        }
        if (shown < provenance.inputs().size()) {
            page.note("These are the first " + shown + " of "
                    + provenance.inputs().size() + " files that were read.");
        }
        page.tags("</section>\n");
    }

    private static void entry(String term, String text, Markup page) {
        page.element("dt", "", term).element("dd", "", text).tags("\n");
    }

    /** Of a command whose results name none. */
    private static String method(String command) {
        return switch (command) {
            case "fit" -> "maximum likelihood for each model, and AICc to rank them";
            case "forecast" -> "a model fitted by maximum likelihood, applied to the units still under cover";
            case "estimate" -> "exponential up and down times, by each estimator in the tables";
            case "rank" -> "the mean of the ranks by each method in the table";
            case "benchmark" -> "seeded runs of each algorithm, on one budget of evaluations";
            default -> "";
        };
    }

    /** A result's method, for a reader who does not have the manual. */
    private static String meaning(String method) {
        return switch (method) {
            case "quadrature" -> "numerical integration";
            case "volterra" -> "a renewal equation, solved numerically";
            case "sweep" -> "a recursion over time and age, solved numerically";
            case "series" -> "a sum over the renewals of the cover";
            case "simulation" -> "Monte Carlo";
            case "analysis" -> "an argument that the expectation is infinite";
            default -> "";
        };
    }

    private static String errors(Set<String> methods) {
        return (methods.contains("simulation") ? "A simulated figure comes with one standard error. " : "")
                + "The notes under the tables say what each error or limit means. "
                + "None allows for a model or an input that is wrong.";
    }

    /** As a POSIX shell needs it. */
    private static String quoted(String word) {
        boolean plain = !word.isEmpty();
        for (int i = 0; i < word.length(); i++) {
            plain &= Character.isLetterOrDigit(word.charAt(i)) || SAFE_IN_A_SHELL.indexOf(word.charAt(i)) >= 0;
        }
        return plain ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    private static void input(Provenance.Input input, int room, Markup page) {
        page.element("h3", "", input.path().toString());
        String text = input.text();
        if (text == null) {
            page.note(fingerprint(input.path()) + "The data are not copied into this report.");
            return;
        }
        int start = page.tags("<pre>\n").bytes();
        boolean cut = page.text(text, room).bytes() - start > room;
        page.tags("</pre>\n");
        if (cut) {
            page.note(fingerprint(input.path()) + "Only the start of this file is shown.");
        }
    }

    /** Tells one version of a file from another. A cryptographic digest of a large file would take longer than the page. */
    private static String fingerprint(Path file) {
        if (!Files.isRegularFile(file)) {
            return ""; // a pipe can be read only once
        }
        try (InputStream in = Files.newInputStream(file)) {
            CRC32 checksum = new CRC32();
            byte[] block = new byte[1 << 16];
            long size = 0;
            for (int count = in.read(block); count >= 0; count = in.read(block)) {
                checksum.update(block, 0, count);
                size += count;
            }
            return size + " bytes, CRC-32 " + HexFormat.of().toHexDigits((int) checksum.getValue()) + ". ";
        } catch (IOException e) {
            return "It could not be read again to take its checksum. ";
        }
    }
}
