package dev.solstice.asset;

import dev.solstice.config.BundledFiles;
import dev.solstice.template.SourceText;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import dev.solstice.value.format.Json;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.mozilla.javascript.Callable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.ContextFactory;
import org.mozilla.javascript.LambdaFunction;
import org.mozilla.javascript.RhinoException;
import org.mozilla.javascript.Script;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;
import org.springframework.util.function.SingletonSupplier;

/** Runs less.js on Rhino. It has no way to Java, and reads files only through {@link Sources}. */
final class LessCompiler extends ContextFactory {
    private static final String DEADLINE = "deadline";
    private static final LessCompiler FACTORY = new LessCompiler();
    private static final Supplier<Script> LESS =
            SingletonSupplier.of(() -> FACTORY.call(context -> context.compileString(
                    "(function (window) { var module = {}, exports = {}, document = window.document, location = window.location;\n"
                            + BundledFiles.text("vendor/less.js") + "\nreturn module.exports; })",
                    "less.js",
                    1,
                    null)));

    /** An {@link Error}, because a script can catch anything else. */
    private static final class TookTooLong extends Error {}

    private LessCompiler() {}

    static String compile(String address, Sources sources, Duration limit) {
        Script less = LESS.get();
        try (Context context = FACTORY.enterContext()) {
            context.putThreadLocal(DEADLINE, Instant.now().plus(limit));
            ScriptableObject scope = context.initSafeStandardObjects();
            for (String module : List.of("less-eval.js", "less-math.js", "less-slashes.js", "compile-less.js")) {
                context.evaluateString(scope, BundledAssets.asScript("asset/" + module), module, 1, null);
            }
            Object[] arguments = {
                less.exec(context, scope, scope),
                files(context, scope, sources),
                address,
                withSettings(sources.text(address), sources)
            };
            PhpArray result = Values.wrap(Json.decode(Context.toString(
                    ((Callable) scope.get("compileLess", scope)).call(context, scope, scope, arguments))));
            if (result.get("css") instanceof String css) {
                return css;
            }
            throw new AssetException(
                    Sources.normalise(Values.toText(result.get("file"))),
                    (int) Values.toLong(result.get("line")),
                    Texts.lowerFirst(Values.toText(result.get("message"))),
                    null);
        } catch (TookTooLong e) {
            throw AssetException.timedOut(address, limit, e);
        } catch (StackOverflowError e) {
            throw new AssetException(address, 0, "a mixin or an import calls itself without end", e);
        } catch (RhinoException | Json.Malformed e) {
            throw new AssetException(address, 0, "the LESS compiler failed: " + e.getMessage(), e);
        }
    }

    /** The object that compile-less.js calls {@code Files}. */
    private static Scriptable files(Context context, Scriptable scope, Sources sources) {
        Map<String, Function<String, Optional<String>>> methods = Map.of(
                "text", address -> sources.read(address).map(SourceText::text),
                "base64", address -> DataUris.base64(address, sources),
                "type", address -> Optional.of(DataUris.type(address)));
        Scriptable files = context.newObject(scope);
        methods.forEach((name, method) -> files.put(
                name,
                files,
                new LambdaFunction(
                        scope,
                        name,
                        1,
                        (cx, top, self, arguments) -> method.apply(Sources.normalise(Context.toString(arguments[0])))
                                .orElse(null))));
        return files;
    }

    /** The last definition of a variable wins. So a setting comes after the source, unless it is empty. */
    private static String withSettings(String source, Sources sources) {
        Map<Boolean, String> byEmptiness = StyleVariable.of(sources.theme())
                .collect(Collectors.partitioningBy(
                        StyleVariable::isEmpty, Collectors.mapping(StyleVariable::toLess, Collectors.joining())));
        return byEmptiness.get(true) + source + "\n" + byEmptiness.get(false);
    }

    @Override
    protected Context makeContext() {
        Context context = super.makeContext();
        context.setLanguageVersion(Context.VERSION_ES6);
        context.setClassShutter(className -> false);
        context.setInstructionObserverThreshold(100_000);
        return context;
    }

    @Override
    protected void observeInstructionCount(Context context, int instructions) {
        if (context.getThreadLocal(DEADLINE) instanceof Instant deadline
                && Instant.now().isAfter(deadline)) {
            throw new TookTooLong();
        }
    }
}
