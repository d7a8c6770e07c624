package org.warrantor.internal.io.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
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
                "f fail failed failure failures fault faulty broken broke breakdown dead death died defect defective event claim claimed return returned repair repaired replacement replaced corrective correctivemaintenance cm exact uncensored observed ausfall ausgefallen defekt fehler schaden reparatur panne enpanne defaillance defaillant echec fallo falla fallado fallido averia guasto falha falhou storing gefaald awaria"),
        /** By the stated age, at an age not known. */
        EARLIER("failure by that age", "l left leftcensored"),
        PREVENTIVE(
                "preventive",
                "p pm preventive preventative preventivemaintenance maintenance planned scheduled overhaul wartung vorbeugend preventif preventiva preventivo entretien mantenimiento manutenzione onderhoud"),
        SURVIVOR(
                "survivor",
                "s c susp suspended suspension suspensions censored censor cens right rightcensored running stillrunning working operating operational alive active ok good survived survivor surviving unfailed notfailed nofailure noclaim inservice end endofobservation endofstudy retired intakt inbetrieb lauft zensiert uberlebt ende io censure enservice enmarche suspendu survivant fin censurado suspendido funcionando operativo enservicio censurato sospeso funzionante suspenso gecensureerd sprawny");

        private final String word;

        @SuppressWarnings("ImmutableEnumChecker") // unmodifiable
        private final Set<String> words;

        Status(String word, String words) {
            this.word = word;
            this.words = Headers.set(words);
        }
    }

    private static final Set<String> YES = Headers.set("1 true t yes y x ja j wahr oui vrai si sim verdadero vero");
    private static final Set<String> NO = Headers.set("0 false no n nein falsch non faux nao falso nee");

    /** Headers under which a yes is a survivor. */
    private static final Set<String> REVERSED =
            Headers.set("censored suspended suspension survived running alive zensiert censure censurado");

    /** Headers under which programs differ on what 1 means. */
    private static final Set<String> DISPUTED = Headers.set("censor censoring cens c");

    private static final int MOST_WORDS = 1000;

    private final Column column;
    private final Labels labels;
    private final List<String> keys = new ArrayList<>();

    /** By code + 1, so that a blank comes first. */
    private final @Nullable Status[] meanings;

    private boolean blanks;

    private Statuses(Column column, List<String> failures, List<String> preventives) {
        this.column = column;
        labels = column.labels();
        meanings = new Status[labels.names().size() + 1];
        for (String name :
                labels.names().subList(0, Math.min(MOST_WORDS, labels.names().size()))) {
            keys.add(key(name));
        }
        List<String> header = Headers.words(column.name());
        boolean reversed = !Collections.disjoint(header, REVERSED);
        boolean disputed = !Collections.disjoint(header, DISPUTED);
        Set<Status> found = new HashSet<>();
        for (int code = 0; code < keys.size(); code++) {
            String key = keys.get(code);
            Status meaning = failures.isEmpty()
                    ? known(key, reversed, disputed)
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

    /** Null if the table has no column of status. */
    static @Nullable Statuses of(Roles roles, DataRequest request) {
        List<String> failures = listed(request, "--failure-status");
        List<String> preventives = listed(request, "--preventive-status");
        Column column = roles.peek(Role.STATUS);
        // A weak header such as "type" may stand over something else, while the status has a header of its own.
        if (column == null
                || (!roles.isNamed(Role.STATUS)
                        && failures.isEmpty()
                        && Role.STATUS.score(column.name()) == 1
                        && !holdsStatus(column))) {
            List<Column> candidates = roles.spare();
            candidates.removeIf(each -> !holdsStatus(each));
            if (candidates.size() > 1) {
                throw roles.ambiguous(Role.STATUS, candidates);
            }
            candidates.forEach(each -> roles.assign(Role.STATUS, each));
        }
        column = roles.find(Role.STATUS);
        if (column == null && !failures.isEmpty()) {
            throw new BadInput(Place.of("--failure-status"), "needs a column of status; name it with --status-column");
        }
        return column == null ? null : new Statuses(column, failures, preventives).checked(failures);
    }

    private static List<String> listed(DataRequest request, String option) {
        String words = request.value(option);
        return words == null
                ? List.of()
                : Arrays.stream(words.split(",", -1)).map(Statuses::key).toList();
    }

    /** A number keeps its sign and loses its decimal zeros. */
    private static String key(String text) {
        String plain = text.strip().replace('\u2212', '-');
        return plain.matches("[-+]?\\d+([.,]0*)?")
                ? plain.replaceAll("\\+|[.,]0*", "")
                : String.join("", Headers.words(plain));
    }

    /** Judged by its first cells, so that a long column of something else is not read to its end. */
    private static boolean holdsStatus(Column column) {
        for (int row = 0; row < Math.min(50, column.rows()); row++) {
            if (!column.isMissing(row)
                    && key(column.text(row)).matches(".*\\d.*")
                    && !key(column.text(row)).matches("-?[01]")) {
                return false;
            }
        }
        Statuses trial = new Statuses(column, List.of(), List.of());
        long known =
                Arrays.stream(trial.meanings).skip(1).filter(Objects::nonNull).count();
        boolean binary = !trial.keys.isEmpty() && Set.of("0", "1").containsAll(trial.keys);
        return binary || 2 * known > trial.keys.size();
    }

    private @Nullable Status known(String key, boolean reversed, boolean disputed) {
        if (keys.contains("-1") && Set.of("-1", "0", "1").contains(key)) { // the codes of virtual-age programs
            return key.equals("-1") ? Status.FAILURE : key.equals("1") ? Status.PREVENTIVE : Status.SURVIVOR;
        }
        boolean no = NO.contains(key) || (key.equals("f") && keys.contains("t"));
        if (no || YES.contains(key)) {
            return disputed && key.matches("[01]")
                    ? null
                    : no == (reversed || disputed) ? Status.FAILURE : Status.SURVIVOR;
        }
        if (key.equals("r") && keys.contains("f")) {
            return Status.SURVIVOR;
        }
        for (Status status : Status.values()) {
            if (status.words.contains(key)) {
                return status;
            }
        }
        return null;
    }

    private Statuses checked(List<String> failures) {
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
                        ? Amounts.missing(column, row)
                        : column.refusal(
                                row,
                                "may mark a failure or a survivor; list the words or codes that mark a failure with --failure-status");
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
