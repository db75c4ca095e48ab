package dev.solstice.check;

import dev.solstice.theme.ThemeTemplate;
import dev.solstice.twig.lexer.Lexer;
import dev.solstice.twig.lexer.Token;
import dev.solstice.twig.lexer.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.parser.Parser;

/** Finds what markup names: in Twig, and in the AJAX attributes of its HTML. */
final class MarkupMentions {
    private static final Map<String, Mention.Kind> TAGS = Map.of(
            "partial",
            Mention.Kind.PARTIAL,
            "ajaxPartial",
            Mention.Kind.PARTIAL,
            "include",
            Mention.Kind.PARTIAL,
            "extends",
            Mention.Kind.PARTIAL,
            "embed",
            Mention.Kind.PARTIAL,
            "import",
            Mention.Kind.PARTIAL,
            "from",
            Mention.Kind.PARTIAL,
            "use",
            Mention.Kind.PARTIAL,
            "content",
            Mention.Kind.CONTENT,
            "component",
            Mention.Kind.COMPONENT);
    private static final Map<String, Mention.Kind> FUNCTIONS = Map.of(
            "partial",
            Mention.Kind.PARTIAL,
            "include",
            Mention.Kind.PARTIAL,
            "content",
            Mention.Kind.CONTENT,
            "component",
            Mention.Kind.COMPONENT,
            "form_ajax",
            Mention.Kind.HANDLER);
    private static final Map<String, Mention.Kind> FILTERS =
            Map.of("page", Mention.Kind.PAGE, "theme", Mention.Kind.ASSET);
    /** Stands in the HTML for whatever Twig prints. */
    private static final String PRINTED = "\uFFFC";

    private static final Pattern UPDATED = Pattern.compile("(?:^|[,{])\\s*+['\"]?([\\w./-]++)['\"]?\\s*+:(?!:)");

    private final List<Token> tokens = new ArrayList<>();
    private final List<Mention> found = new ArrayList<>();

    private MarkupMentions(ThemeTemplate template) {
        Tokens stream =
                Lexer.tokenize(template.path(), template.document().markup().trimmed());
        while (!stream.at(Token.Kind.END)) {
            tokens.add(stream.next());
        }
    }

    /** The markup must be free of syntax errors. */
    static List<Mention> of(ThemeTemplate template) {
        MarkupMentions scan = new MarkupMentions(template);
        for (int at = 0; at < scan.tokens.size(); at++) {
            if (scan.tokens.get(at).kind() == Token.Kind.STRING) {
                scan.string(at);
            } else if (scan.tokens.get(at).is("[")) {
                scan.list(at);
            }
        }
        scan.attributes();
        return scan.found;
    }

    private Token token(int at) {
        return at >= 0 && at < tokens.size() ? tokens.get(at) : new Token(Token.Kind.END, "", 0);
    }

    private void string(int at) {
        Token next = token(at + 1);
        boolean tag = token(at - 2).kind() == Token.Kind.TAG_START
                && (next.kind() == Token.Kind.NAME || next.kind() == Token.Kind.TAG_END);
        boolean function = token(at - 1).is("(") && !token(at - 3).is(".") && (next.is(",") || next.is(")"));
        Mention.Kind kind = next.is("|")
                ? FILTERS.get(token(at + 2).text())
                : tag
                        ? TAGS.get(token(at - 1).text())
                        : function ? FUNCTIONS.get(token(at - 2).text()) : null;
        if (kind != null && !next.is("ignore")) {
            found.add(new Mention(
                    kind, List.of(token(at).text()), token(at).line(), function && kind != Mention.Kind.HANDLER));
        }
    }

    private void list(int start) {
        List<Token> items = new ArrayList<>();
        int at = start + 1;
        for (;
                token(at).kind() == Token.Kind.STRING
                        && (token(at + 1).is(",") || token(at + 1).is("]"));
                at += token(at + 1).is(",") ? 2 : 1) {
            items.add(token(at));
        }
        if (token(at).is("]") && token(at + 1).is("|") && token(at + 2).is("theme")) {
            found.add(new Mention(
                    Mention.Kind.BUNDLE,
                    items.stream().map(Token::text).toList(),
                    token(start).line(),
                    false));
        }
    }

    private void attributes() {
        StringBuilder html = new StringBuilder();
        int line = 1;
        for (Token token : tokens) {
            if (token.kind() == Token.Kind.TEXT) {
                html.append("\n".repeat(Math.max(0, token.line() - line))).append(token.text());
                line = Math.max(line, token.line())
                        + (int) token.text().chars().filter(c -> c == '\n').count();
            } else if (token.kind() == Token.Kind.PRINT_START || token.kind() == Token.Kind.TAG_START) {
                html.append(" " + PRINTED + " ");
            }
        }
        // The XML parser keeps every element, where the HTML one would drop a row outside a table.
        Jsoup.parse(html.toString(), Parser.xmlParser().setTrackPosition(true))
                .select("[data-request], [data-request-update]")
                .forEach(element -> {
                    for (Attribute attribute : element.attributes()) {
                        int at = attribute.sourceRange().valueRange().start().lineNumber();
                        if (attribute.getKey().equals("data-request")
                                && !attribute.getValue().contains(PRINTED)
                                && !element.hasAttr("data-request-url")) {
                            found.add(new Mention(
                                    Mention.Kind.HANDLER, attribute.getValue().strip(), at));
                        } else if (attribute.getKey().equals("data-request-update")
                                && !attribute.getValue().contains(PRINTED)) {
                            UPDATED.matcher(attribute.getValue().replaceAll(":\\s*+('[^']*+'|\"[^\"]*+\")", ":_"))
                                    .results()
                                    .map(key -> key.group(1))
                                    .filter(name -> !name.equals("_self"))
                                    .forEach(name -> found.add(new Mention(Mention.Kind.PARTIAL, name, at)));
                        }
                    }
                });
    }
}
