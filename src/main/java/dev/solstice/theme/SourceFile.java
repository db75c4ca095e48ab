package dev.solstice.theme;

import dev.solstice.storage.RelativePath;
import dev.solstice.template.Problem;
import dev.solstice.template.SourceText;
import dev.solstice.template.TemplateException;
import dev.solstice.template.YamlReader;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import dev.solstice.value.format.Json;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.origin.Origin;
import org.springframework.util.function.SingletonSupplier;

/**
 * A template or a manifest, held in memory. It is parsed when first needed and then shared by every snapshot, of every
 * theme, that contains it.
 */
public final class SourceFile implements ThemeFile {
    private final String theme;
    private final RelativePath path;
    private final Origin origin;
    private final SourceText source;
    private final Instant modified;
    private final @Nullable Problem unreadable;
    private final Supplier<ThemeTemplate> template;
    private final Once<PhpArray> data;
    private final Compilers compilers;

    /** The results of {@link #inCodePage}, kept so that they too are parsed only once. Null for a file that is Unicode. */
    private final @Nullable Map<Charset, SourceFile> readings;

    SourceFile(
            String theme,
            RelativePath path,
            Origin origin,
            SourceText source,
            Instant modified,
            @Nullable Problem unreadable,
            Compilers compilers) {
        this.theme = theme;
        this.path = path;
        this.origin = origin;
        this.source = source;
        this.modified = modified;
        this.unreadable = unreadable;
        this.template = SingletonSupplier.of(
                () -> new ThemeTemplate(this, TemplateKind.of(path).orElseThrow(), compilers));
        this.data = new Once<>(this::parse);
        this.compilers = compilers;
        this.readings = source.isGuessed() ? new ConcurrentHashMap<>() : null;
    }

    /** Whether a file at this path is one, and not an {@link Asset}. */
    public static boolean isSource(RelativePath path) {
        return TemplateKind.of(path).isPresent()
                || (List.of("yaml", "yml").contains(path.extension()) && !path.isIn("assets"))
                || (path.isIn("lang") && List.of("php", "json").contains(path.extension()))
                || path.value().equals(Manifest.JSON);
    }

    @Override
    public String theme() {
        return theme;
    }

    @Override
    public RelativePath path() {
        return path;
    }

    @Override
    public Origin origin() {
        return origin;
    }

    /** Fails for a file that was read only in part. */
    @Override
    public SourceText content() throws IOException {
        if (unreadable != null) {
            throw new IOException(unreadable.message());
        }
        return source;
    }

    /** What keeps it from being parsed. */
    public List<Problem> errors() {
        return TemplateKind.of(path).isPresent()
                ? template().errors()
                : data.problem().stream().toList();
    }

    /** If the file is {@link #unreadable()}, this is at most its beginning. */
    public SourceText source() {
        return source;
    }

    public Instant modified() {
        return modified;
    }

    /** Why the file could not be read in full, if so. */
    public Optional<Problem> unreadable() {
        return Optional.ofNullable(unreadable);
    }

    /** This file read in that code page, which makes no difference if it is Unicode. */
    SourceFile inCodePage(Charset codePage) {
        if (readings == null) {
            return this;
        }
        return readings.computeIfAbsent(
                codePage,
                named ->
                        new SourceFile(theme, path, origin, source.inCodePage(named), modified, unreadable, compilers));
    }

    /** Why the content is not usable text, if so. */
    Optional<Problem> textProblem() {
        return unreadable().or(() -> source.problem(path.value()));
    }

    /** Only for a path that has a {@link TemplateKind}. */
    ThemeTemplate template() {
        return template.get();
    }

    /** Reads a YAML or JSON file whose top level is a mapping. */
    public PhpArray data() {
        return data.get();
    }

    private PhpArray parse() {
        textProblem().ifPresent(problem -> {
            throw new TemplateException(problem);
        });
        Object parsed;
        try {
            parsed = switch (path.extension()) {
                case "json" -> Json.decode(source.text());
                case "php" ->
                    compilers
                            .script()
                            .evaluate(
                                    path.value(),
                                    source.text(),
                                    compilers.properties().limits().forRender());
                default -> YamlReader.read(path.value(), source.text());
            };
        } catch (Json.Malformed e) {
            throw new TemplateException(
                    new Problem(path.value(), e.line(), "this is not valid JSON: " + e.getMessage()), e);
        }
        if (parsed != null && !(parsed instanceof PhpArray array && (array.isEmpty() || !array.isList()))) {
            throw new TemplateException(path.value(), 1, "expected names with values, such as name: My theme");
        }
        return Values.wrap(parsed);
    }
}
