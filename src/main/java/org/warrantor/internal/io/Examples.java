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
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.formula.Wording;

/** The problems and tables that come with the program. Each opens with a comment that asks its question. */
public final class Examples {
    private static final String FOLDER = "org/warrantor/problems/";
    private static final String PROBLEM = ".yaml";

    /** A jar need not list its folders, so the folder is found through a file in it. */
    private static final String LANDMARK = "gearbox.yaml";

    private Examples() {}

    /** The problems, without their extension, and then the tables, with theirs. */
    public static List<String> names() throws IOException {
        List<String> problems = new ArrayList<>();
        List<String> tables = new ArrayList<>();
        for (String file : files()) {
            if (file.endsWith(PROBLEM)) {
                problems.add(file.substring(0, file.length() - PROBLEM.length()));
            } else if (file.endsWith(".csv")) {
                tables.add(file);
            }
        }
        Collections.sort(problems);
        Collections.sort(tables);
        problems.addAll(tables);
        return problems;
    }

    public static boolean isTable(String name) {
        return name.endsWith(".csv");
    }

    /** The name of the example that a user means, with or without its folder and extension. */
    public static String find(String wanted, Place place) throws IOException {
        List<String> names = names();
        String word = wanted.replaceFirst("^problems[/\\\\]", "");
        for (String candidate : List.of(word, word.replaceFirst("\\.ya?ml$", ""), word + ".csv")) {
            String name = Fields.match(candidate, names);
            if (name != null) {
                return name;
            }
        }
        throw new BadInput(place, Wording.unknown("example", word, names));
    }

    public static String text(String name) throws IOException {
        try (InputStream in = locate(isTable(name) ? name : name + PROBLEM).openStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** The comment on its first line, or the empty text. */
    public static String question(String name) throws IOException {
        String first = text(name).lines().findFirst().orElse("");
        return first.startsWith("#") ? first.substring(1).strip() : "";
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
        try (Stream<Path> files = Files.list(Path.of(landmark.toURI()).resolveSibling("."))) {
            return files.map(file -> String.valueOf(file.getFileName())).toList();
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
    }
}
