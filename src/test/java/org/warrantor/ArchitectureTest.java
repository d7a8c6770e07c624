package org.warrantor;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noCodeUnits;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.conditions.ArchConditions;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .importUrl(Warrantor.class.getProtectionDomain().getCodeSource().getLocation());

    /** A line depends only on itself and the lines above it. */
    private static final List<List<String>> LINES = List.of(
            List.of(".result"),
            List.of(".internal.numerics", ".internal.formula"),
            List.of(
                    ".internal.lifetime",
                    ".internal.repair",
                    ".internal.warranty",
                    ".internal.strategy",
                    ".internal.problem"),
            List.of(".internal.evaluate.."),
            List.of(".internal.availability.."),
            List.of(
                    ".internal.optimise..",
                    ".internal.rule..",
                    ".internal.rank",
                    ".internal.reserve",
                    ".internal.fit.."),
            List.of(".internal.io..", ".internal.report.."),
            List.of(""),
            List.of(".cli"));

    private static String[] packages(int from, int to) {
        return LINES.subList(from, to).stream()
                .flatMap(List::stream)
                .map(name -> "org.warrantor" + name)
                .toArray(String[]::new);
    }

    @Test
    void everyPackageIsOnALineAndLooksOnlyUpward() {
        classes().should().resideInAnyPackage(packages(0, LINES.size())).check(SOURCE);
        for (int line = 1; line < LINES.size(); line++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(0, line))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(line, LINES.size()))
                    .check(SOURCE);
        }
    }

    @Test
    void packagesHaveNoCycle() {
        slices().matching("org.(**)").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void modelAndEvaluatorsDoNoInputOrOutput() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(0, 6))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("com.fasterxml..", "java.io", "java.nio.file")
                .check(SOURCE);
    }

    @Test
    void nothingInternalIsOffered() {
        DescribedPredicate<JavaCodeUnit> internal = DescribedPredicate.describe(
                "an internal type in its signature",
                unit -> unit.getAllInvolvedRawTypes().stream()
                        .map(JavaClass::getPackageName)
                        .anyMatch(name -> name.contains(".internal")));
        noCodeUnits()
                .that()
                .arePublic()
                .and()
                .areDeclaredInClassesThat()
                .resideInAnyPackage("org.warrantor", "org.warrantor.result")
                .should(ArchConditions.have(internal))
                .check(SOURCE);
    }
}
