package org.warrantor;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** Nothing offered is taken away, and nothing is offered by accident. */
class OfferedTest {
    @Test
    void theLibraryOffersWhatIsListed() throws IOException {
        Set<String> offered = new TreeSet<>();
        for (JavaClass found : new ClassFileImporter()
                .importUrl(Warrantor.class.getProtectionDomain().getCodeSource().getLocation())) {
            if (Set.of("org.warrantor", "org.warrantor.result").contains(found.getPackageName())
                    && Modifier.isPublic(found.reflect().getModifiers())) {
                describe(found.reflect(), offered);
            }
        }
        Files.write(Path.of("target/offered.txt"), offered);
        assertThat(offered)
                .as("the lines of target/offered.txt")
                .containsExactlyInAnyOrderElementsOf(Files.readAllLines(Path.of("src/test/resources/offered.txt")));
    }

    private static void describe(Class<?> type, Set<String> lines) {
        add(type, "", lines);
        for (Type parent : type.getGenericInterfaces()) {
            add(type, "is a " + parent.getTypeName(), lines);
        }
        for (Field field : type.getFields()) {
            add(type, field.getName(), lines);
        }
        for (Executable[] members : new Executable[][] {type.getConstructors(), type.getDeclaredMethods()}) {
            for (Executable member : members) {
                if (Modifier.isPublic(member.getModifiers()) && !member.isSynthetic()) {
                    add(type, member.toGenericString().replaceAll("\\b(public|abstract|default|final) ", ""), lines);
                }
            }
        }
    }

    private static void add(Class<?> type, String member, Set<String> lines) {
        String line = type.getName() + ": " + member.replace(type.getName() + ".", "");
        lines.add(line.replaceAll("\\b([a-z]+\\.)+(?=[A-Z])", "").strip());
    }
}
