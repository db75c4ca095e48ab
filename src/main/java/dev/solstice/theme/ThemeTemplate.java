package dev.solstice.theme;

import dev.solstice.routing.UrlPattern;
import dev.solstice.script.runtime.Program;
import dev.solstice.template.Problem;
import dev.solstice.template.Section;
import dev.solstice.template.Settings;
import dev.solstice.template.TemplateDocument;
import dev.solstice.template.TemplateException;
import dev.solstice.template.YamlReader;
import dev.solstice.twig.runtime.Template;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import dev.solstice.value.format.Html;
import dev.solstice.value.format.Markdown;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.springframework.util.function.SingletonSupplier;

/** A page, layout, partial or content file, split into its sections. Making one never fails: see {@link #errors()}. */
public final class ThemeTemplate {

    private final SourceFile file;

    private final TemplateKind kind;
    private final TemplateDocument document;
    private final Settings settings;
    private final Optional<UrlPattern> url;
    private final Optional<Problem> unusable;
    private final Once<Template> markup;
    private final Once<Program> code;
    private final Supplier<String> html;

    ThemeTemplate(SourceFile file, TemplateKind kind, Compilers compilers) {
        this.file = file;
        this.kind = kind;
        this.document = new TemplateDocument(file.source().text());
        this.settings = new Settings(
                path(), kind == TemplateKind.BLOCK ? "" : document.settings().text());
        this.url = kind == TemplateKind.PAGE && !settings.text("url").isBlank()
                ? Optional.of(new UrlPattern(settings.text("url").strip()))
                : Optional.empty();
        this.unusable = file.textProblem().or(() -> settings.problems().stream().findFirst());
        this.markup =
                compiled(() -> document.markup().trimmed(), (path, section) -> compilers.compile(kind, path, section));
        this.code =
                compiled(document::code, (path, section) -> compilers.script().compile(path, section));
        this.html = kind == TemplateKind.CONTENT ? SingletonSupplier.of(this::toHtml) : this::toHtml;
    }

    public SourceFile file() {
        return file;
    }

    public TemplateKind kind() {
        return kind;
    }

    /** Such as {@code pages/blog/post.htm}. */
    public String path() {
        return file.path().value();
    }

    /** Such as {@code blog/post.htm}. */
    public String fileName() {
        return path().substring(path().indexOf('/') + 1);
    }

    /** Such as {@code blog/post}. */
    public String baseFileName() {
        return fileName().substring(0, fileName().lastIndexOf('.'));
    }

    public TemplateDocument document() {
        return document;
    }

    public Settings settings() {
        return settings;
    }

    /** The YAML of a block, read anew. Throws a {@link TemplateException} if it is not valid. */
    public PhpArray definition() {
        return kind == TemplateKind.BLOCK
                ? Values.wrap(YamlReader.read(path(), document.settings().text()))
                : PhpArray.EMPTY;
    }

    /** Only a page has one, and not every page. */
    public Optional<UrlPattern> url() {
        return url;
    }

    /** Winter's documentation says {@code hidden}, and its code reads {@code is_hidden}. Either one hides a page. */
    public boolean isHidden() {
        return Values.isTrue(settings.text("is_hidden")) || Values.isTrue(settings.text("hidden"));
    }

    /** The compiled markup. Throws a {@link TemplateException} if any section is broken. */
    public Template markup() {
        return markup.get();
    }

    /** The code section, which is empty if the file has none. Throws like {@link #markup()}. */
    public Program code() {
        return code.get();
    }

    /** A content file as HTML. */
    public String html() {
        if (unusable.isPresent()) {
            throw new TemplateException(unusable.get());
        }
        return html.get();
    }

    /** What cannot be parsed, and so cannot be saved: syntax errors and mistakes in the URL. */
    public List<Problem> errors() {
        Set<Problem> errors = new LinkedHashSet<>();
        unusable.ifPresent(errors::add);
        errors.addAll(settings.problems());
        url.ifPresent(pattern -> pattern.mistakes()
                .forEach(mistake ->
                        errors.add(new Problem(path(), settings.lineOf("url"), "bad URL pattern: " + mistake))));
        new Once<>(this::definition).problem().ifPresent(errors::add);
        if (kind != TemplateKind.CONTENT) {
            code.problem().ifPresent(errors::add);
            markup.problem().ifPresent(errors::add);
        }
        return List.copyOf(errors);
    }

    private <T> Once<T> compiled(Supplier<Section> part, BiFunction<String, Section, T> compiler) {
        return new Once<>(() -> {
            if (unusable.isPresent()) {
                throw new TemplateException(unusable.get());
            }
            Section section = part.get();
            try {
                return compiler.apply(path(), section);
            } catch (RuntimeException | StackOverflowError failure) {
                throw TemplateException.at(path(), section.line(), failure);
            }
        });
    }

    private String toHtml() {
        String text = document.markup().trimmed().text();
        return switch (file.path().extension()) {
            case "md" -> Markdown.toHtml(text);
            case "txt" -> Html.escape(text);
            default -> text;
        };
    }

    /** Whether there is anything to run besides the markup. */
    public boolean hasLogic() {
        return !settings.components().isEmpty() || !code().methods().isEmpty();
    }
}
