package dev.solstice.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.solstice.template.Problem;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.SourceFile;
import dev.solstice.theme.ThemeFile;
import dev.solstice.value.Budget;
import dev.solstice.value.Limits;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Texts;
import dev.solstice.value.format.Html;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.springframework.core.io.ClassPathResource;

/** The pages that Solstice shows when the theme has none, or cannot show its own. */
public final class StatusPages {
    private static final int CONTEXT_LINES = 6;
    private static final int LONGEST_LINE = 400;
    private static final String FRAME = load();

    private StatusPages() {}

    public static Reply message(int status, String title, String text) {
        return page(status, title, "<p>" + Html.escape(text) + "</p>");
    }

    static Reply notFound() {
        return message(404, "Page not found", "There is nothing at this address.");
    }

    static Reply error() {
        return message(500, "Something went wrong", "This page cannot be shown at the moment.");
    }

    /** The problem, with the lines around it. */
    static Reply debug(Problem problem, Snapshot theme) {
        ThemeFile file = theme.file(problem.file());
        List<String> lines = file instanceof SourceFile source
                ? source.source().editable().lines().toList()
                : List.of();
        StringBuilder listing = new StringBuilder();
        for (int line = Math.max(1, problem.line() - CONTEXT_LINES);
                line <= Math.min(lines.size(), problem.line() + CONTEXT_LINES);
                line++) {
            listing.append("<li value=\"" + line + "\"" + (line == problem.line() ? " class=\"fault\"" : "") + ">")
                    .append(Html.escape(Texts.substring(lines.get(line - 1), 0, LONGEST_LINE)))
                    .append("</li>");
        }
        String place = "<p><code>" + Html.escape(problem.file() + ":" + problem.line()) + "</code> in the theme "
                + Html.escape(file == null ? theme.name() : file.theme()) + "</p>";
        return page(
                500,
                Texts.upperFirst(problem.message()),
                place + "<ol>" + listing + "</ol><p>Visitors see this detail only while debug mode is on.</p>");
    }

    private static Reply page(int status, String title, String body) {
        PhpArray variables = PhpArray.builder()
                .put("status", (long) status)
                .put("title", Html.escape(title))
                .put("body", body)
                .build();
        return new Reply(status, BracketText.fill(FRAME, variables, new Budget(Limits.DEFAULT)));
    }

    private static String load() {
        try {
            return new ClassPathResource("site/status.html").getContentAsString(UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
