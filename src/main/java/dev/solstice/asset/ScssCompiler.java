package dev.solstice.asset;

import com.sass_lang.embedded_protocol.InboundMessage.CompileRequest.StringInput;
import com.sass_lang.embedded_protocol.InboundMessage.ImportResponse.ImportSuccess;
import com.sass_lang.embedded_protocol.OutboundMessage.CompileResponse.CompileFailure;
import com.sass_lang.embedded_protocol.OutputStyle;
import com.sass_lang.embedded_protocol.Syntax;
import de.larsgrefer.sass.embedded.SassCompilationFailedException;
import de.larsgrefer.sass.embedded.SassCompiler;
import de.larsgrefer.sass.embedded.importer.CustomImporter;
import dev.solstice.value.Texts;
import dev.solstice.value.format.Urls;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs Dart Sass, in a process that lasts for one file. It has no importer but this one, which reads {@link Sources}. */
final class ScssCompiler extends CustomImporter {
    private static final String SCHEME = "site:/";

    private final Sources sources;
    /** Sass would report this as a mistake in the importing file. */
    private volatile @Nullable AssetException unreadable;

    private ScssCompiler(Sources sources) {
        this.sources = sources;
    }

    static String compile(String address, Sources sources, Duration limit) {
        ScssCompiler importer = new ScssCompiler(sources);
        // Settings come first, where they take the place of !default values.
        String entry =
                StyleVariable.of(sources.theme()).map(StyleVariable::toScss).collect(Collectors.joining())
                        + "@import \"" + url(address) + "\";";
        try (SassProcess process = SassProcess.start()) {
            SassCompiler sass = process.compiler();
            sass.registerImporter(importer);
            sass.setLoggingHandler(event -> {});
            FutureTask<String> css = new FutureTask<>(() -> sass.compileString(
                            StringInput.newBuilder().setSource(entry).build(), OutputStyle.EXPANDED)
                    .getCss());
            new Thread(css, "sass").start();
            return css.get(limit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            throw AssetException.timedOut(address, limit, e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw AssetException.temporary(address, "compiling was interrupted", e);
        } catch (IOException | ExecutionException e) {
            if (importer.unreadable != null) {
                throw importer.unreadable;
            }
            if (e.getCause() instanceof SassCompilationFailedException failed) {
                CompileFailure failure = failed.getCompileFailure();
                String url = failure.getSpan().getUrl();
                throw new AssetException(
                        url.isEmpty() ? address : addressOf(url),
                        failure.getSpan().getStart().getLine() + 1,
                        Texts.lowerFirst(failure.getMessage()),
                        failed);
            }
            throw AssetException.temporary(address, "the Sass compiler cannot run: " + e.getMessage(), e);
        }
    }

    @Override
    public @Nullable String canonicalize(String url, boolean fromImport) {
        if (!url.startsWith(SCHEME)) {
            return null;
        }
        String address = addressOf(url);
        int name = address.lastIndexOf('/') + 1;
        return Stream.of(
                        address,
                        address.substring(0, name) + "_" + address.substring(name),
                        address + "/_index",
                        address + "/index")
                .flatMap(base -> Stream.of(base, base + ".scss", base + ".sass", base + ".css"))
                .filter(candidate -> Bundle.isOfKind(candidate, false) && sources.has(candidate))
                .map(ScssCompiler::url)
                .findFirst()
                .orElse(null);
    }

    @Override
    public ImportSuccess handleImport(String url) {
        Syntax syntax = url.endsWith(".sass") ? Syntax.INDENTED : url.endsWith(".css") ? Syntax.CSS : Syntax.SCSS;
        try {
            return ImportSuccess.newBuilder()
                    .setContents(sources.text(addressOf(url)))
                    .setSyntax(syntax)
                    .build();
        } catch (AssetException e) {
            unreadable = e;
            throw e;
        }
    }

    private static String url(String address) {
        return SCHEME + Urls.encode(address, "/");
    }

    private static String addressOf(String url) {
        return Sources.normalise(Urls.decode(url.substring(url.indexOf(':') + 1)));
    }
}
