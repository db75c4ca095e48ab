package dev.solstice.value.php;

import dev.solstice.value.Builtins;
import dev.solstice.value.Call;
import dev.solstice.value.Texts;
import dev.solstice.value.format.Encoding;
import dev.solstice.value.format.Html;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.unbescape.html.HtmlEscape;
import org.unbescape.html.HtmlEscapeLevel;
import org.unbescape.html.HtmlEscapeType;

/** PHP's functions that write and read HTML entities. An instance holds the {@code ENT_} flags of one call. */
final class EntityFunctions {
    private static final int SINGLE_QUOTES = 1;
    private static final int DOUBLE_QUOTES = 2;
    private static final int IGNORE = 4;
    private static final int SUBSTITUTE = 8;
    private static final int DISALLOWED = 128;
    private static final String SPECIAL = "&<>\"'";
    private static final Pattern ENTITY =
            Pattern.compile("&(?:[a-zA-Z][a-zA-Z0-9]{1,31}|#(\\d{1,7})|#[xX](\\p{XDigit}{1,6}));");

    /** In the order of the two bits that choose one. */
    private enum Doctype {
        HTML401,
        XML1,
        XHTML,
        HTML5
    }

    private final int flags;
    private final Doctype doctype;
    private final Encoding encoding;

    private EntityFunctions(Call call) {
        this.flags = call.coercedInteger(1, SINGLE_QUOTES | DOUBLE_QUOTES | SUBSTITUTE);
        this.doctype = Doctype.values()[(flags >> 4) & 3];
        this.encoding = Encoding.of(call, 2);
        if (has(DISALLOWED)) {
            throw call.unsupported("ENT_DISALLOWED");
        }
    }

    static void addTo(Builtins functions) {
        functions.add(
                "htmlspecialchars(string, flags?, encoding?, double_encode?)",
                call -> new EntityFunctions(call).encode(call, false));
        functions.add(
                "htmlentities(string, flags?, encoding?, double_encode?)",
                call -> new EntityFunctions(call).encode(call, true));
        functions.add(
                "htmlspecialchars_decode(string, flags?)",
                call -> new EntityFunctions(call).decode(call.string(0), false));
        functions.add(
                "html_entity_decode(string, flags?, encoding?)",
                call -> new EntityFunctions(call).decode(call.string(0), true));
    }

    private boolean has(int flag) {
        return (flags & flag) != 0;
    }

    private boolean isQuoteLeftAlone(int point) {
        return (point == '\'' && !has(SINGLE_QUOTES)) || (point == '"' && !has(DOUBLE_QUOTES));
    }

    private String encode(Call call, boolean allEntities) {
        if (!has(IGNORE | SUBSTITUTE) && !encoding.isValid(call.string(0))) {
            return "";
        }
        String text = Encoding.scrub(encoding.decode(call.string(0)), has(IGNORE) ? "" : "\uFFFD");
        boolean doubleEncode = call.coercedBool(3, true);
        Matcher entity = ENTITY.matcher(text);
        StringBuilder html = new StringBuilder(text.length());
        int at = 0;
        while (at < text.length()) {
            int point = text.codePointAt(at);
            if (point == '&'
                    && !doubleEncode
                    && entity.region(at, text.length()).lookingAt()
                    && codePoint(entity) >= 0) {
                html.append(entity.group());
                at = entity.end();
            } else {
                html.append(entityFor(point, allEntities));
                at += Character.charCount(point);
            }
            call.budget().expect(html.length(), 1);
        }
        return encoding.encode(html.toString());
    }

    private String entityFor(int point, boolean allEntities) {
        String character = Character.toString(point);
        if (isQuoteLeftAlone(point)) {
            return character;
        }
        if (point == '\'') {
            return doctype == Doctype.HTML401 || (doctype == Doctype.XHTML && allEntities) ? "&#039;" : "&apos;";
        }
        if (SPECIAL.indexOf(point) >= 0) {
            return Html.escape(character);
        }
        return allEntities && doctype != Doctype.XML1 ? named(character) : character;
    }

    /** The entity that names a character in this doctype, or else the character. */
    private String named(String character) {
        String entity = doctype == Doctype.HTML5
                ? HtmlEscape.escapeHtml(
                        character,
                        HtmlEscapeType.HTML5_NAMED_REFERENCES_DEFAULT_TO_DECIMAL,
                        HtmlEscapeLevel.LEVEL_3_ALL_NON_ALPHANUMERIC)
                : HtmlEscape.escapeHtml4(character);
        return entity.startsWith("&#") ? character : entity;
    }

    private String decode(String string, boolean allEntities) {
        return encoding.encode(ENTITY.matcher(encoding.decode(string)).replaceAll(entity -> {
            int point = codePoint(entity);
            boolean wanted = allEntities ? isAllowed(point) && encoding.has(point) : SPECIAL.indexOf(point) >= 0;
            return Matcher.quoteReplacement(
                    wanted && !isQuoteLeftAlone(point) ? Character.toString(point) : entity.group());
        }));
    }

    /** The character that an entity stands for, or -1 if this doctype has no such entity. */
    private int codePoint(MatchResult entity) {
        if (entity.group(1) != null || entity.group(2) != null) {
            int point =
                    entity.group(1) != null ? Integer.parseInt(entity.group(1)) : Integer.parseInt(entity.group(2), 16);
            return Character.isValidCodePoint(point) ? point : -1;
        }
        String name = entity.group();
        String character = HtmlEscape.unescapeHtml(name);
        // A browser would also read the start of "&copyright;" as an entity. PHP does not.
        boolean known = Texts.length(character) == 1
                && switch (doctype) {
                    case HTML5 -> true;
                    case HTML401 -> named(character).equals(name);
                    case XHTML -> named(character).equals(name) || name.equals("&apos;");
                    case XML1 -> SPECIAL.contains(character);
                };
        return known ? character.codePointAt(0) : -1;
    }

    /** Whether a document may hold the character. Most control characters stay entities. */
    private boolean isAllowed(int point) {
        if (point < ' ') {
            return point == '\t' || point == '\n' || point == (doctype == Doctype.HTML5 ? '\f' : '\r');
        }
        return !Character.isISOControl(point) || doctype == Doctype.XML1 || doctype == Doctype.XHTML;
    }
}
