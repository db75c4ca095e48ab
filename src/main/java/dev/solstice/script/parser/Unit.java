package dev.solstice.script.parser;

import dev.solstice.script.lexer.PhpTokens;
import dev.solstice.script.node.CallArguments;
import dev.solstice.script.runtime.Expression;
import dev.solstice.script.runtime.Library;
import dev.solstice.script.runtime.Location;
import dev.solstice.script.runtime.Program;
import dev.solstice.script.runtime.Routine;
import dev.solstice.template.Problem;
import dev.solstice.value.Builtin;
import dev.solstice.value.Texts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the parsers of one piece of PHP share: its tokens, its imports, its declarations and its findings. */
final class Unit {
    private static final int MAX_FINDINGS = 200;

    final Library library;
    final PhpTokens tokens;
    final ExpressionReader expressions = new ExpressionReader(this);
    final PrimaryReader primaries = new PrimaryReader(this);
    final ClassReader classes = new ClassReader(this);
    final StatementReader statements = new StatementReader(this);
    final RoutineReader routines = new RoutineReader(this);
    final ImportReader importReader = new ImportReader(this);

    final Map<String, Routine> methods = new HashMap<>();
    final Map<String, Routine> functions = new HashMap<>();
    final Map<String, Expression> properties = new LinkedHashMap<>();
    final Map<String, Expression> constants = new HashMap<>();

    private final Map<String, String> imports = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final List<Check> checks = new ArrayList<>();
    private final List<Problem> ignoredArguments = new ArrayList<>();

    /** Gives a message if something is unsupported. It runs last, since a name can be used before it is declared. */
    private record Check(Location location, Supplier<@Nullable String> fault) {}

    Unit(Library library, PhpTokens tokens) {
        this.library = library;
        this.tokens = tokens;
    }

    Location location() {
        return new Location(tokens.file(), tokens.peek().line());
    }

    void importClass(String fullName, String alias) {
        imports.put(alias, Texts.trim(fullName, "\\", true, false));
    }

    /** The full name of a class as it is written in the code. */
    String className(String written) {
        String[] parts = written.split("\\\\", 2);
        return parts[0].isEmpty()
                ? parts[1]
                : imports.getOrDefault(parts[0], parts[0]) + (parts.length > 1 ? "\\" + parts[1] : "");
    }

    void check(Location location, Supplier<@Nullable String> fault) {
        checks.add(new Check(location, fault));
    }

    /** Notes the arguments that a function of the library ignores. The function is null if it is not known yet. */
    void checkArguments(Location location, @Nullable Builtin function, CallArguments arguments) {
        if (function != null) {
            arguments
                    .describeIgnoredBy(function)
                    .forEach(warning -> ignoredArguments.add(new Problem(location.file(), location.line(), warning)));
        }
    }

    /** Notes valid PHP that cannot run here, and gives an expression that says so when it is reached. */
    Expression unsupported(Location location, String construct) {
        String message = construct + " is not supported";
        check(location, () -> message);
        return scope -> {
            throw location.unsupported(message);
        };
    }

    Program finish() {
        List<Problem> findings = checks.stream()
                .flatMap(check -> Stream.ofNullable(check.fault().get())
                        .map(fault ->
                                new Problem(tokens.file(), check.location().line(), fault)))
                .limit(MAX_FINDINGS)
                .distinct()
                .toList();
        return new Program(
                tokens.file(),
                library,
                Map.copyOf(methods),
                Map.copyOf(functions),
                Collections.unmodifiableMap(properties),
                Map.copyOf(constants),
                findings,
                ignoredArguments.stream().distinct().limit(MAX_FINDINGS).toList());
    }
}
