package dev.solstice.render.facade;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.script.Script;
import dev.solstice.script.node.FunctionCall;
import dev.solstice.script.runtime.Library;
import dev.solstice.testing.TestSite;
import dev.solstice.validation.Rules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Keeps the manual's lists of what code sections can use equal to what they can. */
class SupportedPhpTest {
    private static final Path MANUAL = Path.of("docs/code-sections.md");
    private static final String HEADING = "## What can be called";

    @RegisterExtension
    final TestSite site = TestSite.debugging();

    @Test
    void theManualListsExactlyWhatIsSupported() throws IOException {
        String manual = Files.readString(MANUAL);
        String expected = manual.substring(0, manual.indexOf(HEADING))
                + reference(site.bean(Script.class).library());
        Path fresh = Files.writeString(Path.of("target/code-sections.md"), expected);

        assertThat(manual)
                .withFailMessage("%s is out of date. Copy %s over it.", MANUAL, fresh)
                .isEqualTo(expected);
    }

    private static String reference(Library library) {
        String classes = library.classes().values().stream()
                .map(type -> "| `%s` | %s | %s |\n"
                        .formatted(
                                type.name(),
                                list(Stream.concat(
                                        Stream.ofNullable(type.findConstructor())
                                                .map(constructor -> "new"),
                                        type.staticMethods().stream())),
                                list(type.instanceMethods().stream())))
                .collect(Collectors.joining());
        return HEADING + "\n\n### Functions\n\n"
                + wrapped(Stream.concat(library.functions().names().stream(), FunctionCall.INTRINSICS.stream())
                        .sorted())
                + "\n\n### Classes\n\n| Class | Static | On its objects |\n|---|---|---|\n" + classes
                + "\n### Validation rules\n\n" + wrapped(Rules.names().stream()) + "\n";
    }

    private static String list(Stream<String> names) {
        return names.collect(Collectors.joining(", "));
    }

    private static String wrapped(Stream<String> names) {
        return list(names.map(name -> "`" + name + "`")).replaceAll("(.{90,119}?,) ", "$1\n");
    }
}
