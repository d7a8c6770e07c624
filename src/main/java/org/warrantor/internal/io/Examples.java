package org.warrantor.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.formula.Wording;

/**
 * The problems and tables that come with the program. Each opens with a comment, which for most asks its question. A
 * problem that comes with other files is the {@code problem.yaml} of a folder, and has that folder's name.
 */
public final class Examples {
    /**
     * One bundled file.
     *
     * @param name a problem's has no extension
     * @param file its path under {@code problems/}
     */
    public record Example(String name, String file) {
        public boolean isProblem() {
            return !name.equals(file);
        }

        /** True if it belongs to the problem in its folder. */
        public boolean isCompanion() {
            return name.contains("/");
        }

        /** Without a folder. */
        public String fileName() {
            return isProblem() ? name + YAML : file.substring(file.lastIndexOf('/') + 1);
        }

        public String text() throws IOException {
            try (InputStream in = locate(file).openStream()) {
                return new String(in.readAllBytes(), StandardCharsets.UTF_8);
            }
        }

        /** The comment on its first line, or the empty text. */
        public String comment() throws IOException {
            String first = text().lines().findFirst().orElse("");
            return first.startsWith("#") ? first.substring(1).strip() : "";
        }
    }

    private static final String FOLDER = "org/warrantor/problems/";
    private static final String YAML = ".yaml";
    private static final String IN_A_FOLDER = "/problem.yaml";

    /** A jar need not list its folders, so the folder is found through a file in it. */
    private static final String LANDMARK = "gearbox.yaml";

    private Examples() {}

    /** In the order of their names. */
    public static List<Example> all() throws IOException {
        List<Example> all = new ArrayList<>();
        for (String file : files()) {
            if (file.endsWith(YAML) || file.endsWith(".csv")) {
                String ending = file.endsWith(IN_A_FOLDER)
                        ? IN_A_FOLDER
                        : file.endsWith(YAML) && !file.contains("/") ? YAML : "";
                all.add(new Example(file.substring(0, file.length() - ending.length()), file));
            }
        }
        all.sort(Comparator.comparing(Example::name));
        return all;
    }

    public static List<String> names() throws IOException {
        return all().stream().map(Example::name).toList();
    }

    /** The example that a user means, with or without {@code problems/} and its extension. */
    public static Example find(String wanted, Place place) throws IOException {
        String word = wanted.replace('\\', '/').replaceFirst("^(\\./)?problems/", "");
        List<Example> all = all();
        for (String ending : List.of("", IN_A_FOLDER, YAML, ".csv")) {
            for (Example example : all) {
                if (example.file().equalsIgnoreCase(word + ending)) {
                    return example;
                }
            }
        }
        throw new BadInput(place, Wording.unknown("example", word, names()));
    }

    /** The other bundled files that a problem reads. */
    public static List<Example> neededBy(Example problem) throws IOException {
        String text = problem.text();
        return all().stream()
                .filter(other -> other.name().startsWith(problem.name() + "/")
                        && text.contains("\nproduct: " + other.fileName()))
                .toList();
    }

    private static URL locate(String file) throws IOException {
        URL url = Examples.class.getResource("/" + FOLDER + file);
        if (url == null) {
            throw new IOException("the example " + file + " is missing from this installation");
        }
        return url;
    }

    private static List<String> files() throws IOException {
        URL landmark = locate(LANDMARK);
        if (landmark.openConnection() instanceof JarURLConnection connection) {
            connection.setUseCaches(false); // or closing it would close the class loader's
            try (JarFile jar = connection.getJarFile()) {
                return jar.stream()
                        .map(JarEntry::getName)
                        .filter(name -> name.startsWith(FOLDER))
                        .map(name -> name.substring(FOLDER.length()))
                        .toList();
            }
        }
        Path folder;
        try {
            folder = Path.of(landmark.toURI()).resolveSibling(".");
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
        try (Stream<Path> files = Files.walk(folder)) {
            return files.map(file -> folder.relativize(file).toString().replace('\\', '/'))
                    .toList();
        }
    }
}
