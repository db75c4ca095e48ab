package dev.solstice;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.solstice.cli.SolsticeCommand;
import dev.solstice.config.SolsticeProperties;
import dev.solstice.render.component.ComponentRegistry;
import dev.solstice.render.component.Property;
import dev.solstice.script.Script;
import dev.solstice.script.runtime.Library;
import dev.solstice.testing.PluginApi;
import dev.solstice.testing.TestSite;
import dev.solstice.twig.Twig;
import dev.solstice.twig.parser.Vocabulary;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.boot.context.properties.bind.DataObjectPropertyName;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import picocli.CommandLine;

/**
 * Every name that a release offered is still there. The names of this build are written to {@code target/surface.txt},
 * which a release copies beside its stored data.
 */
class ReleasedSurfaceTest {
    private static final Set<String> OF_EVERY_OBJECT = Set.of("equals", "hashCode", "toString");

    @RegisterExtension
    final TestSite site = TestSite.debugging();

    @Test
    void nothingReleasedIsGone() throws IOException {
        SortedSet<String> surface = Stream.of(
                        markup(),
                        php(),
                        components(),
                        commands(),
                        settings("solstice", SolsticeProperties.class),
                        routes(),
                        java())
                .flatMap(Function.identity())
                .collect(Collectors.toCollection(TreeSet::new));
        Files.write(Path.of("target/surface.txt"), surface);

        assertThat(Files.readAllLines(Path.of("src/test/resources/released/1/surface.txt")))
                .isNotEmpty()
                .filteredOn(released -> !surface.contains(released))
                .isEmpty();
    }

    private Stream<String> markup() {
        Vocabulary names = site.bean(Twig.class).vocabulary();
        return Stream.of(
                        labelled("tag ", names.tags().keySet()),
                        labelled("filter ", names.filters().names()),
                        labelled("function ", names.functions().names()),
                        labelled("test ", names.tests().names()))
                .flatMap(Function.identity());
    }

    private Stream<String> php() {
        Library library = site.bean(Script.class).library();
        return Stream.concat(
                labelled("php ", library.functions().names()),
                library.classes().values().stream()
                        .flatMap(type -> Stream.concat(
                                labelled("php " + type.name() + "::", type.staticMethods()),
                                labelled("php " + type.name() + "->", type.instanceMethods()))));
    }

    private Stream<String> components() {
        return site.bean(ComponentRegistry.class).all().stream()
                .flatMap(type -> labelled(
                        "component " + type.name() + " ",
                        Stream.concat(
                                        type.handlers().stream(),
                                        type.properties().stream().map(Property::name))
                                .toList()));
    }

    private static Stream<String> commands() {
        List<CommandLine> commands = new ArrayList<>();
        SolsticeCommand.run(
                Solstice.class,
                line -> commands.addAll(line.setOut(new PrintWriter(Writer.nullWriter()))
                        .getSubcommands()
                        .values()),
                "--help");
        return commands.stream()
                .map(CommandLine::getCommandSpec)
                .flatMap(command -> labelled(
                        "command " + command.name() + " ", command.optionsMap().keySet()));
    }

    private static Stream<String> settings(String name, Class<?> type) {
        return type.isRecord()
                ? Stream.of(type.getRecordComponents())
                        .flatMap(part -> settings(
                                name + "." + DataObjectPropertyName.toDashedForm(part.getName()), part.getType()))
                : Stream.of("setting " + name);
    }

    private Stream<String> routes() {
        return site.beans(RequestMappingHandlerMapping.class).stream()
                .flatMap(mapping -> mapping.getHandlerMethods().keySet().stream())
                .flatMap(route -> route.getPatternValues().stream()
                        .filter(path -> path.startsWith("/backend/api/"))
                        .flatMap(path -> route.getMethodsCondition().getMethods().stream()
                                .map(method -> "route " + method + " " + path)));
    }

    private static Stream<String> java() {
        return new ClassFileImporter()
                        .withImportOption(new ImportOption.DoNotIncludeTests())
                        .importPackages("dev.solstice")
                        .that(PluginApi.TYPES)
                        .stream()
                        .filter(ReleasedSurfaceTest::isReachable)
                        .flatMap(type -> Stream.concat(
                                Stream.of(type.getName()),
                                type.getMembers().stream()
                                        .filter(ReleasedSurfaceTest::isVisible)
                                        .filter(member -> !OF_EVERY_OBJECT.contains(member.getName()))
                                        .map(ReleasedSurfaceTest::signature)))
                        .map(line -> "java " + line.replaceAll("dev\\.solstice\\.|java\\.(?:lang|util)\\.", ""));
    }

    private static boolean isReachable(JavaClass type) {
        return isVisible(type)
                && type.getEnclosingClass()
                        .map(ReleasedSurfaceTest::isReachable)
                        .orElse(true);
    }

    private static boolean isVisible(HasModifiers element) {
        Set<JavaModifier> modifiers = element.getModifiers();
        return (modifiers.contains(JavaModifier.PUBLIC) || modifiers.contains(JavaModifier.PROTECTED))
                && !modifiers.contains(JavaModifier.SYNTHETIC);
    }

    private static String signature(JavaMember member) {
        return member.getFullName()
                + (member instanceof JavaCodeUnit code
                        ? " " + code.getRawReturnType().getName()
                        : "");
    }

    private static Stream<String> labelled(String label, Collection<String> names) {
        return names.stream().map(name -> label + name);
    }
}
