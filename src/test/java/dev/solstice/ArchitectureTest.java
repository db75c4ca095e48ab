package dev.solstice;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.solstice.testing.PluginApi;
import java.util.List;
import java.util.stream.Stream;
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
            List.of("asset", "render", "form", "mail", "model", "job"),
            List.of("plugin", "check", "site", "export", "content"),
            List.of("backend", "backup", "cli"));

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
                        .and(DescribedPredicate.not(PluginApi.PACKAGES)))
                .check(PRODUCT);
    }

    @Test
    void onlyEntityBehavioursUseReflection() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.solstice.model")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.lang.reflect..", "java.beans..")
                .check(PRODUCT);
    }

    @Test
    void whatRunsTemplatesKnowsNothingOfEntities() {
        noClasses()
                .that()
                .resideInAnyPackage(Stream.concat(Stream.of(packages(0, 2)), Stream.of("dev.solstice.render.."))
                        .toArray(String[]::new))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.solstice.model")
                .check(PRODUCT);
    }

    private static String[] packages(int fromRow, int toRow) {
        return ROWS.subList(fromRow, toRow).stream()
                .flatMap(List::stream)
                .map(name -> "dev.solstice." + name + "..")
                .toArray(String[]::new);
    }
}
