package dev.solstice;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.solstice", "solstice");

    /** A package may use those in its own row and in the rows above. */
    private static final List<List<String>> ROWS = List.of(
            List.of("value"),
            List.of("template", "routing", "twig", "script", "validation"),
            List.of("storage", "config", "account"),
            List.of("theme", "media", "log"),
            List.of("asset", "render", "form", "mail"),
            List.of("plugin", "check", "site", "export"),
            List.of("backend", "cli"));

    @Test
    void everyPackageHasARow() {
        assertThat(PRODUCT.getPackage("dev.solstice").getSubpackages())
                .extracting(JavaPackage::getRelativeName)
                .containsExactlyInAnyOrderElementsOf(
                        ROWS.stream().flatMap(List::stream).toList());
    }

    @Test
    void noPackageUsesARowBelowItsOwn() {
        for (int row = 1; row < ROWS.size(); row++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(0, row))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(row, ROWS.size()))
                    .check(PRODUCT);
        }
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("dev.solstice.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void theLanguagesKnowNothingOfSpringOrOfFiles() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(0, 2))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework..", "jakarta..", "java.nio.file..", "java.net..")
                .check(PRODUCT);
    }

    @Test
    void pebbleStaysInsideTheTwigRuntime() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.solstice.twig.runtime")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("io.pebbletemplates..")
                .check(PRODUCT);
    }

    @Test
    void aBundledPluginUsesOnlyThePublicApi() {
        noClasses()
                .that()
                .resideInAPackage("solstice..")
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAPackage("dev.solstice..")
                        .and(JavaClass.Predicates.resideOutsideOfPackages(
                                "dev.solstice.value..",
                                "dev.solstice.validation",
                                "dev.solstice.render.component",
                                "dev.solstice.render.http")))
                .check(PRODUCT);
    }

    @Test
    void nothingUsesReflection() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.lang.reflect..", "java.beans..")
                .check(PRODUCT);
    }

    private static String[] packages(int fromRow, int toRow) {
        return ROWS.subList(fromRow, toRow).stream()
                .flatMap(List::stream)
                .map(name -> "dev.solstice." + name + "..")
                .toArray(String[]::new);
    }
}
