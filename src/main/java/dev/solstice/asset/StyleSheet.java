package dev.solstice.asset;

import dev.solstice.value.Limits;
import dev.solstice.value.Texts;
import dev.solstice.value.format.Urls;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Joins CSS files into one that works from under {@code /combine/}. */
final class StyleSheet {
    private static final String STRING = "\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'(?:[^'\\\\\\n]++|\\\\.)*+'";
    private static final String COMMENT = "/\\*(?:[^*]++|\\*(?!/))*+(?:\\*/)?";
    private static final String ADDRESS = "url\\(\\s*+(?:" + STRING + "|(?:[^)\\\\]++|\\\\.)*+)\\s*+\\)";
    private static final Pattern REFERENCE = Pattern.compile("(?is)" + COMMENT + "|\\\\.|@charset[^;]{0,50}+;"
            + "|@import\\s*+(?<imported>" + ADDRESS + "|" + STRING + ")(?<conditions>[^;{}]*+);?"
            + "|@layer\\s++(?<layers>[^;{}/]*+)|(?<url>" + ADDRESS + ")|(?<string>" + STRING + ")"
            + "|(?<open>image-set\\(|[({])|(?<close>[)}])");
    private static final Pattern TOKEN = Pattern.compile("(?is)(?<gap>(?:\\s++|(?!/\\*!)" + COMMENT + ")++)|" + COMMENT
            + "|" + ADDRESS + "|" + STRING + "|\\\\.|[\\w-]++|.");
    private static final Pattern ABSOLUTE = Pattern.compile("(?is)(?:[/#]|[a-z][a-z0-9+.-]*+:).*|");

    private static final int MAX_LENGTH = 32 << 20;
    /** No address in CSS can hold this character. */
    private static final String HIDDEN_BACKSLASH = "\0";

    private final Sources sources;
    /** Browsers heed an import only before every rule. */
    private final StringBuilder remoteImports = new StringBuilder();

    private final CascadeLayers layers = new CascadeLayers();
    private final StringBuilder rules = new StringBuilder();
    private final Deque<String> importing = new ArrayDeque<>();

    StyleSheet(Sources sources) {
        this.sources = sources;
    }

    void add(String address, String css) {
        add(address, css, ImportConditions.NONE);
    }

    String text() {
        return layers.statement() + remoteImports + rules;
    }

    private void add(String address, String css, ImportConditions conditions) {
        importing.push(address);
        Deque<String> brackets = new ArrayDeque<>();
        Matcher reference = REFERENCE.matcher(css);
        int from = 0;
        for (; reference.find(); from = reference.end()) {
            rules.append(css, from, reference.start());
            if (reference.group("imported") != null) {
                include(
                        address,
                        reference.group("imported"),
                        ImportConditions.parse(reference.group("conditions")),
                        conditions);
                continue;
            }
            if (reference.group("open") != null) {
                brackets.push(reference.group());
            } else if (reference.group("close") != null) {
                brackets.poll();
            } else if (reference.group("layers") != null && brackets.isEmpty() && conditions.layer() == null) {
                layers.mention(reference.group("layers"));
            }
            rules.append(replacement(address, reference, "image-set(".equalsIgnoreCase(brackets.peek())));
        }
        rules.append(css, from, css.length()).append('\n');
        importing.pop();
    }

    private static String replacement(String address, Matcher reference, boolean inImageSet) {
        String text = reference.group();
        if (reference.group("url") != null) {
            return rewritten(address, text);
        }
        if (reference.group("string") != null && inImageSet) {
            return rewritten(address, "url(" + text + ")");
        }
        return Texts.lower(text).startsWith("@charset") || text.startsWith("/*# source") ? "" : text;
    }

    private void include(String from, String written, ImportConditions own, ImportConditions outer) {
        String path = CssEscapes.decode(pathOf(written));
        String target = Sources.relative(from, Urls.decode(path.split("[?#]", 2)[0]));
        boolean local =
                !ABSOLUTE.matcher(path).matches() && Sources.extension(target).equals("css") && sources.has(target);
        ImportConditions all = own.within(outer);
        layers.mention(Objects.requireNonNullElse(all.layer(), ""));
        if (!local) {
            layers.fixOrder();
            remoteImports.append("@import " + rewritten(from, written) + all.asSuffix() + ";\n");
        } else if (!importing.contains(target)) {
            List<String> around = own.asRules();
            around.forEach(rule -> rules.append(rule).append(" {\n"));
            add(target, sources.text(target), all);
            rules.append("}\n".repeat(around.size()));
            if (rules.length() > MAX_LENGTH) {
                throw new AssetException(
                        from, 0, "the result is larger than the limit of " + Limits.describe(MAX_LENGTH), null);
            }
        }
    }

    private static String rewritten(String from, String written) {
        String path = pathOf(written);
        if (ABSOLUTE.matcher(CssEscapes.decode(path)).matches()) {
            return written;
        }
        String[] fileAndQuery = path.split("(?=[?#])", 2);
        int start = written.lastIndexOf(path);
        // Resolving a path would turn the backslash of an escape into a slash.
        String file = CssEscapes.withForwardSlashes(fileAndQuery[0]).replace("\\", HIDDEN_BACKSLASH);
        String resolved = Sources.relative(Urls.encode(from, "/"), file);
        return written.substring(0, start) + "../" + resolved.replace(HIDDEN_BACKSLASH, "\\")
                + written.substring(start + fileAndQuery[0].length());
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
