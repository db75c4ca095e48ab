package dev.solstice.asset;

import dev.solstice.value.Limits;
import dev.solstice.value.Texts;
import dev.solstice.value.format.Urls;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Joins CSS files into one that works from under {@code /combine/}. */
final class StyleSheet {
    private static final String STRING = "\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'(?:[^'\\\\\\n]++|\\\\.)*+'";
    private static final String COMMENT = "/\\*(?:[^*]++|\\*(?!/))*+(?:\\*/)?";
    private static final String ADDRESS = "url\\(\\s*+(?:" + STRING + "|(?:[^)\\\\]++|\\\\.)*+)\\s*+\\)";
    private static final Pattern REFERENCE =
            Pattern.compile("(?is)" + COMMENT + "|\\\\.|@charset[^;]{0,50}+;|@import\\s*+(?<imported>" + ADDRESS + "|"
                    + STRING + ")(?<media>[^;{}]*+);?|(?<url>" + ADDRESS + ")|" + STRING);
    private static final Pattern TOKEN = Pattern.compile("(?is)(?<gap>(?:\\s++|(?!/\\*!)" + COMMENT + ")++)|" + COMMENT
            + "|" + ADDRESS + "|" + STRING + "|\\\\.|[\\w-]++|.");
    private static final Pattern ABSOLUTE = Pattern.compile("(?is)(?:[/#]|[a-z][a-z0-9+.-]*+:).*|");

    private static final int MAX_LENGTH = 32 << 20;

    private final Sources sources;
    /** Browsers heed an import only before every rule. */
    private final StringBuilder remoteImports = new StringBuilder();

    private final StringBuilder rules = new StringBuilder();
    private final Deque<String> importing = new ArrayDeque<>();

    StyleSheet(Sources sources) {
        this.sources = sources;
    }

    void add(String address, String css) {
        importing.push(address);
        Matcher reference = REFERENCE.matcher(css);
        int from = 0;
        for (; reference.find(); from = reference.end()) {
            rules.append(css, from, reference.start());
            if (reference.group("imported") != null) {
                include(
                        address,
                        reference.group("imported"),
                        reference.group("media").strip());
            } else if (reference.group("url") != null) {
                rules.append(rewritten(address, reference.group()));
            } else if (!reference.group().startsWith("@") && !reference.group().startsWith("/*# source")) {
                rules.append(reference.group());
            }
        }
        rules.append(css, from, css.length()).append('\n');
        importing.pop();
    }

    String text() {
        return remoteImports + rules.toString();
    }

    private void include(String from, String written, String media) {
        String target = Sources.relative(from, Urls.decode(pathOf(written).split("[?#]", 2)[0]));
        boolean local = !ABSOLUTE.matcher(pathOf(written)).matches()
                && Sources.extension(target).equals("css")
                && sources.has(target);
        if (!local || media.matches("(?i)(?:layer|supports).*")) {
            remoteImports
                    .append("@import ")
                    .append(rewritten(from, written))
                    .append(media.isEmpty() ? "" : " " + media)
                    .append(";\n");
        } else if (!importing.contains(target)) {
            rules.append(media.isEmpty() ? "" : "@media " + media + " {\n");
            add(target, sources.text(target));
            rules.append(media.isEmpty() ? "" : "}\n");
            if (rules.length() > MAX_LENGTH) {
                throw new AssetException(
                        from, 0, "the result is larger than the limit of " + Limits.describe(MAX_LENGTH), null);
            }
        }
    }

    private static String rewritten(String from, String written) {
        String path = pathOf(written);
        if (ABSOLUTE.matcher(path).matches()) {
            return written;
        }
        String[] fileAndQuery = path.split("(?=[?#])", 2);
        return written.replace(
                path,
                "../" + Sources.relative(Urls.encode(from, "/"), fileAndQuery[0])
                        + (fileAndQuery.length > 1 ? fileAndQuery[1] : ""));
    }

    private static String pathOf(String written) {
        String inner = written.regionMatches(true, 0, "url(", 0, 4)
                ? written.substring(4, written.length() - 1).strip()
                : written;
        return Texts.trim(inner, "\"'", true, true);
    }

    /** Drops only comments, and white space next to punctuation that needs none. */
    static String minify(String css) {
        StringBuilder small = new StringBuilder(css.length());
        Matcher token = TOKEN.matcher(css);
        String previous = "{";
        String gap = "";
        while (token.find()) {
            String text = token.group();
            if (token.group("gap") != null) {
                // A comment alone can be all that keeps two words apart.
                gap = text.replaceAll("(?s)" + COMMENT, "").isEmpty() ? "/**/" : " ";
                continue;
            }
            boolean emptyValue = previous.equals(":") && isOneOf(text, ";}");
            if (emptyValue || !(isOneOf(previous, "{};,:(>") || isOneOf(text, "{};,)>"))) {
                small.append(gap);
            }
            small.setLength(small.length() - (text.equals("}") && previous.equals(";") ? 1 : 0));
            small.append(text);
            previous = text;
            gap = "";
        }
        return small.toString();
    }

    private static boolean isOneOf(String token, String characters) {
        return token.length() == 1 && characters.contains(token);
    }
}
