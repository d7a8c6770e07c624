package org.warrantor.internal.io.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.io.table.Column;
import org.warrantor.internal.io.table.Labels;

/** What the words or codes of a status column mean. */
final class Statuses {
    enum Status {
        FAILURE(
                "failure",
                "f fail failed failure failures fault faulty broken broke breakdown dead death died defect defective nok nio event claim claimed return returned repair repaired replacement replaced corrective correctivemaintenance cm exact uncensored observed ausfall ausgefallen defekt fehler schaden reparatur panne enpanne defaillance defaillant echec fallo falla fallado fallido averia guasto falha falhou storing gefaald defeito rotto kaputt uszkodzony trasig fel porucha отказ 故障 失效"),
        /** By the stated age, at an age not known. */
        EARLIER("failure by that age", "l left leftcensored"),
        INTERVAL("failure in the interval", "interval intervalcensored"),
        PREVENTIVE(
                "preventive",
                "p pm preventive preventative preventivemaintenance maintenance planned scheduled overhaul wartung vorbeugend preventif preventiva preventivo entretien mantenimiento manutenzione onderhoud"),
        SURVIVOR(
                "survivor",
                "s c susp suspended suspension suspensions censored censor cens right rightcensored running stillrunning working operating operational alive active ok good pass passed survived survivor surviving unfailed notfailed nofailure noclaim inservice end endofobservation endofstudy retired intakt inbetrieb lauft zensiert uberlebt ende io censure enservice enmarche suspendu survivant fin censurado suspendido funcionando operativo enservicio censurato sospeso funzionante suspenso gecensureerd sprawny inuse stillworking stillinservice survivors survival laeuft inordnung inesercizio emoperacao inbedrijf idrift censurerad работает 正常");

        private final String word;

        @SuppressWarnings("ImmutableEnumChecker") // unmodifiable
        private final Set<String> words;

        Status(String word, String words) {
            this.word = word;
            this.words = Headers.set(words);
        }
    }

    private static final Set<String> YES =
            Headers.set("1 true t yes y x ja j wahr oui vrai si sim verdadero vero verdadeiro tak");
    private static final Set<String> NO = Headers.set("0 false no n nein falsch non faux nao falso nee nej nie");

    private static final Set<String> NEGATIONS = Headers.set("not non no nicht kein sans sin");

    /** As in the header "status (0 = failed, 1 = running)". */
    private static final String LEGEND = "(-?[\\p{L}\\d]+) ?= ?(\\p{L}+)";

    /** Headers under which programs differ on what 1 means, or it means a failure of unknown age. */
    private static final Set<String> DISPUTED = Headers.set("censor censoring cens c left interval");

    private static final int MOST_WORDS = 1000;

    private final Column column;
    private final Labels labels;
    private final List<String> keys = new ArrayList<>();

    /** By code + 1, so that a blank comes first. */
    private final @Nullable Status[] meanings;

    private boolean blanks;

    /** @param presumed whether a yes marks a failure under a header that does not say */
    Statuses(Column column, boolean presumed, List<String> failures, List<String> preventives) {
        this.column = column;
        labels = column.labels();
        meanings = new Status[labels.names().size() + 1];
        for (String name :
                labels.names().subList(0, Math.min(MOST_WORDS, labels.names().size()))) {
            keys.add(key(name));
        }
        Set<Status> said = saidByHeader();
        boolean reversed = said.equals(Set.of(Status.SURVIVOR));
        boolean disputed = !Collections.disjoint(Headers.words(column.name()), DISPUTED);
        Map<String, String> legend = legend();
        Set<Status> found = new HashSet<>();
        for (int code = 0; code < keys.size(); code++) {
            String key = keys.get(code);
            String word = legend.getOrDefault(key, key);
            boolean unclear = isYesOrNo(word)
                    && (isBit(word)
                            ? disputed || said.size() > 1
                            : said.size() > 1 || (said.isEmpty() && !presumed && !disputed));
            Status meaning = failures.isEmpty()
                    ? (unclear ? null : known(word, reversed || disputed))
                    : Status.PREVENTIVE.words.contains(key) ? Status.PREVENTIVE : Status.SURVIVOR;
            meanings[code + 1] =
                    failures.contains(key) ? Status.FAILURE : preventives.contains(key) ? Status.PREVENTIVE : meaning;
            found.add(meanings[code + 1]);
        }
        if (found.equals(Set.of(Status.FAILURE)) || !failures.isEmpty()) { // only the failures are marked
            meanings[0] = Status.SURVIVOR;
        } else if (found.equals(Set.of(Status.SURVIVOR))) {
            meanings[0] = Status.FAILURE;
        }
    }

    /** What the header's own words stand for: a yes under "still running" or "not failed" is a survivor. */
    private Set<Status> saidByHeader() {
        List<String> words = Headers.words(column.name().split("=", 2)[0]);
        if (Status.SURVIVOR.words.contains(String.join("", words)) && words.size() > 1) {
            return Set.of(Status.SURVIVOR);
        }
        boolean negated = !Collections.disjoint(words, NEGATIONS);
        Set<Status> said = new HashSet<>();
        for (String word : words) {
            boolean failure = Status.FAILURE.words.contains(word) && !word.equals("event");
            if (word.length() > 1 && (failure || (Status.SURVIVOR.words.contains(word) && !word.equals("end")))) {
                said.add(failure != negated ? Status.FAILURE : Status.SURVIVOR);
            }
        }
        return said;
    }

    private Map<String, String> legend() {
        Map<String, String> legend = new HashMap<>();
        if (column.name().contains("=")) {
            Pattern.compile(LEGEND)
                    .matcher(column.name())
                    .results()
                    .forEach(entry -> legend.put(key(entry.group(1)), key(entry.group(2))));
        }
        return legend;
    }

    /** A number keeps its sign and loses its decimal zeros. */
    static String key(String text) {
        String plain = text.strip().replace('\u2212', '-');
        return plain.matches("[-+]?\\d+([.,]0*)?")
                ? plain.replaceAll("\\+|[.,]0*", "")
                : String.join("", Headers.words(plain));
    }

    /** True if it has only 0 and 1, or only yes and no. */
    boolean isBinary() {
        return !keys.isEmpty() && keys.stream().allMatch(this::isYesOrNo);
    }

    /** True if most of its words have a meaning. */
    boolean isUnderstood() {
        return 2 * Arrays.stream(meanings).skip(1).filter(Objects::nonNull).count() > keys.size();
    }

    /** True if both columns say the same of every row. */
    boolean agreesWith(Statuses other) {
        for (int row = 0; row < column.rows(); row++) {
            if (meanings[labels.codes()[row] + 1] != other.meanings[other.labels.codes()[row] + 1]) {
                return false;
            }
        }
        return true;
    }

    private static boolean isBit(String key) {
        return key.equals("0") || key.equals("1");
    }

    /** The S and the O of sí and oui stand beside an N. */
    private boolean isYes(String key) {
        return YES.contains(key)
                || ((key.equals("s") || key.equals("o")) && keys.contains("n"))
                || ((key.equals("v") || key.equals("w")) && keys.contains("f"));
    }

    /** The F of false stands beside the initial of true, vrai or wahr. */
    private boolean isNo(String key) {
        return NO.contains(key) || (key.equals("f") && !Collections.disjoint(keys, List.of("t", "v", "w")));
    }

    private boolean isYesOrNo(String key) {
        return isYes(key) || isNo(key);
    }

    private @Nullable Status known(String key, boolean yesSurvives) {
        if (keys.contains("-1") && (key.equals("-1") || isBit(key))) { // the codes of virtual-age programs
            return key.equals("-1") ? Status.FAILURE : key.equals("1") ? Status.PREVENTIVE : Status.SURVIVOR;
        }
        if (isYesOrNo(key)) {
            return isNo(key) == yesSurvives ? Status.FAILURE : Status.SURVIVOR;
        }
        if (key.equals("c") && keys.contains("p") && !keys.contains("f")) {
            return null; // corrective or censored
        }
        if (key.equals("r") && !Collections.disjoint(keys, List.of("f", "l", "i"))) {
            return Status.SURVIVOR;
        }
        if (key.equals("i") && !Collections.disjoint(keys, List.of("l", "r"))) {
            return Status.INTERVAL;
        }
        for (Status status : Status.values()) {
            if (status.words.contains(key)) {
                return status;
            }
        }
        return null;
    }

    Statuses checked(List<String> failures) {
        for (String word : failures) {
            if (!keys.contains(word)) {
                throw new BadInput(
                        Place.of("--failure-status"),
                        Wording.unknown("status", word, labels.names().subList(0, Math.min(12, keys.size()))));
            }
        }
        int[] codes = labels.codes();
        for (int row = 0; row < codes.length; row++) {
            blanks |= codes[row] < 0;
            if (meanings[codes[row] + 1] == null) {
                throw codes[row] < 0
                        ? NumberColumns.missing(column, row)
                        : column.refusal(
                                row,
                                "may mark a failure or a survivor; list the words or codes that mark a failure with --failure-status, or name another column or none with --status-column");
            }
        }
        return this;
    }

    Status at(int row) {
        return Objects.requireNonNull(meanings[labels.codes()[row] + 1]);
    }

    private boolean has(Status status) {
        return Arrays.asList(meanings).contains(status);
    }

    /** True if its words are those of repair histories. */
    boolean suggestsHistories() {
        return has(Status.PREVENTIVE)
                || !Collections.disjoint(
                        keys, Set.of("end", "ende", "fin", "endofobservation", "repair", "replacement", "cm", "-1"));
    }

    BadInput refusal(int row, String reason) {
        return column.refusal(row, reason);
    }

    /** Such as "'F' = failure, 'S' = survivor". */
    String reading() {
        StringJoiner reading = new StringJoiner(", ");

        for (Status status : Status.values()) {
            Set<String> words = new TreeSet<>();
            for (int code = blanks ? -1 : 0; code < keys.size() && words.size() < 6; code++) {
                if (meanings[code + 1] == status) {
                    words.add(
                            code < 0 ? "a blank" : Wording.quoted(labels.names().get(code)));
                }
            }
            if (!words.isEmpty()) {
                reading.add(String.join(" or ", words) + " = " + status.word);
            }
        }
        return reading.toString();
    }
}
