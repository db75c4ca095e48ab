package dev.solstice.check;

import dev.solstice.routing.UrlPattern;
import dev.solstice.storage.RelativePath;
import dev.solstice.theme.Asset;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.TemplateKind;
import dev.solstice.theme.ThemeFile;
import dev.solstice.theme.ThemeTemplate;
import dev.solstice.value.PhpArray;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds where a theme names one of its files. A name that is worked out while rendering cannot be found. */
public final class Usages {
    public record Usage(String file, int line, String text) {}

    private static final Map<Mention.Kind, TemplateKind> TEMPLATES = Map.of(
            Mention.Kind.PARTIAL,
            TemplateKind.PARTIAL,
            Mention.Kind.CONTENT,
            TemplateKind.CONTENT,
            Mention.Kind.PAGE,
            TemplateKind.PAGE);

    private Usages() {}

    /** An asset is looked for by its file name in every text, since style sheets name it by relative paths. */
    public static List<Usage> of(Snapshot theme, RelativePath path) {
        if (TemplateKind.of(path).isEmpty()) {
            return search(theme, path.fileName())
                    .filter(usage -> !usage.file().equals(path.value()))
                    .toList();
        }
        return Stream.of(TemplateKind.PAGE, TemplateKind.LAYOUT, TemplateKind.PARTIAL)
                .flatMap(kind -> theme.templates(kind).stream())
                .filter(template -> !template.path().equals(path.value()))
                .flatMap(template -> linesNaming(theme, template, path)
                        .distinct()
                        .sorted()
                        .map(line -> new Usage(
                                template.path(),
                                line,
                                excerpt(
                                        template.file()
                                                .source()
                                                .editable()
                                                .lines()
                                                .skip(line - 1L)
                                                .findFirst()
                                                .orElse(""),
                                        0))))
                .toList();
    }

    /** Every line of the theme's text files that holds the text, in any letter case. */
    public static Stream<Usage> search(Snapshot theme, String text) {
        Pattern wanted = Pattern.compile(text, Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        return theme.files()
                .sorted(Comparator.comparing(file -> file instanceof Asset))
                .flatMap(file -> {
                    List<String> lines = textOf(file).lines().toList();
                    return IntStream.range(0, lines.size())
                            .boxed()
                            .flatMap(index -> wanted.matcher(lines.get(index))
                                    .results()
                                    .limit(1)
                                    .map(found -> new Usage(
                                            file.path().value(), index + 1, excerpt(lines.get(index), found.start()))));
                });
    }

    /** The address of a page that shows the file and needs no parameters, if there is one. */
    public static Optional<String> pageShowing(Snapshot theme, RelativePath path) {
        Set<RelativePath> seen = new HashSet<>();
        Deque<RelativePath> next = new ArrayDeque<>(List.of(path));
        while (!next.isEmpty()) {
            ThemeTemplate template = theme.template(next.remove()).orElse(null);
            if (template == null || !seen.add(template.file().path())) {
                continue;
            }
            if (template.kind() != TemplateKind.PAGE) {
                of(theme, template.file().path()).forEach(usage -> next.add(new RelativePath(usage.file())));
            } else if (template.url()
                            .filter(UrlPattern::matchesWithoutParameters)
                            .isPresent()
                    && !template.settings().text("url").matches("/?(?:404|error)")) {
                return template.url().map(url -> url.link(PhpArray.EMPTY));
            }
        }
        return Optional.empty();
    }

    private static Stream<Integer> linesNaming(Snapshot theme, ThemeTemplate template, RelativePath path) {
        BiPredicate<TemplateKind, String> names = (kind, name) -> Optional.ofNullable(theme.template(kind, name))
                .filter(found -> found.path().equals(path.value()))
                .isPresent();
        if (path.isIn(TemplateKind.LAYOUT.folder())) {
            return Stream.of(template.settings().lineOf("layout"))
                    .filter(line ->
                            names.test(TemplateKind.LAYOUT, template.settings().text("layout")));
        }
        if (!template.document().text().contains(path.baseName())
                || !template.errors().isEmpty()) {
            return Stream.empty();
        }
        return Stream.concat(MarkupMentions.of(template).stream(), new CodeMentions(template).mentions().stream())
                .filter(mention -> TEMPLATES.get(mention.kind()) != null
                        && names.test(TEMPLATES.get(mention.kind()), mention.name()))
                .map(Mention::line);
    }

    private static String textOf(ThemeFile file) {
        try {
            return file.isText() ? file.content().editable() : "";
        } catch (IOException unreadable) {
            return "";
        }
    }

    private static String excerpt(String line, int around) {
        int start = Math.max(0, around - 60);
        return line.substring(start, Math.min(line.length(), start + 160)).strip();
    }
}
