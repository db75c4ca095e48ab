package dev.solstice.render;

import dev.solstice.config.BundledFiles;
import dev.solstice.render.http.Reply;
import dev.solstice.template.Problem;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.SourceFile;
import dev.solstice.theme.ThemeFile;
import dev.solstice.value.Budget;
import dev.solstice.value.Limits;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Texts;
import dev.solstice.value.format.Html;
import java.util.List;

/** The pages that Solstice shows when the theme has none, or cannot show its own. */
public final class StatusPages {
    static final String NO_DETAIL = "The site cannot do this at the moment.";

    private static final int CONTEXT_LINES = 6;
    private static final int LONGEST_LINE = 400;
    private static final String FRAME = BundledFiles.text("site/status.html");

    private StatusPages() {}

    public static Reply message(int status, String title, String text) {
        return page(status, title, "<p>" + Html.escape(text) + "</p>");
    }

    static Reply notFound() {
        return message(404, "Page not found", "There is nothing at this address.");
    }

    static Reply error() {
        return message(500, "Something went wrong", NO_DETAIL);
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
                place + "<ol>" + listing + "</ol><p>Visitors see this detail only in debug mode.</p>");
    }

    private static Reply page(int status, String title, String body) {
        PhpArray variables = PhpArray.builder()
                .put("status", (long) status)
                .put("title", Html.escape(title))
                .put("body", body)
                .build();
        return Reply.html(status, BracketText.fill(FRAME, variables, new Budget(Limits.DEFAULT)));
    }
}
