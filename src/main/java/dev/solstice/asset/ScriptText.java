package dev.solstice.asset;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts JavaScript files together and shrinks them. */
final class ScriptText {
    private static final Pattern BLOCK_COMMENT = Pattern.compile("/\\*(?:[^*]++|\\*(?!/))*+(?:\\*/)?");
    private static final Pattern DIRECTIVE = Pattern.compile("(?m)^[\\h*]*+=(require|include)\\h++(.++)");
    /** A slash that starts no comment takes the rest of its line, since only a parser can tell a division from a pattern. */
    private static final Pattern TOKEN = Pattern.compile(
            "(?<gap>(?:\\s++|//[^\\r\\n\\u2028\\u2029]*+|(?!/\\*!)" + BLOCK_COMMENT + ")++)|" + BLOCK_COMMENT
                    + "|\"(?:[^\"\\\\\\n]++|\\\\(?s:\\r?.))*+\"|'(?:[^'\\\\\\n]++|\\\\(?s:\\r?.))*+'"
                    + "|`(?:[^`\\\\$]++|\\\\(?s:.)|\\$(?!\\{)|\\$\\{[^{}`'\"/]*+})*+`"
                    + "|/(?:[^\\r\\n`/\\\\]++|/(?!\\*)|\\\\.)*+(?=[\\r\\n])|[^\\s\"'`/]++");

    private final Sources sources;
    private final Set<String> included = new HashSet<>();

    ScriptText(Sources sources) {
        this.sources = sources;
    }

    /** The script, after the files that its comments name in {@code =require} or {@code =include} lines. */
    String withRequired(String address) {
        included.add(address);
        String script = sources.text(address);
        StringBuilder text = new StringBuilder();
        BLOCK_COMMENT
                .matcher(script)
                .results()
                .flatMap(comment ->
                        DIRECTIVE.matcher(comment.group().substring(2)).results())
                .forEach(directive -> {
                    for (String name : directive.group(2).replace("*/", "").split(",", -1)) {
                        String target = Sources.relative(
                                address, name.strip().endsWith(".js") ? name.strip() : name.strip() + ".js");
                        if (!included.contains(target)
                                && (directive.group(1).equals("require") || sources.has(target))) {
                            text.append(withRequired(target)).append("\n;\n");
                        }
                    }
                });
        return text + script;
    }

    /**
     * Drops comments, indentation and blank lines, and keeps every other line break. At the first thing that it cannot
     * be sure of, it copies the rest unchanged.
     */
    static String minify(String script) {
        StringBuilder small = new StringBuilder(script.length());
        Matcher token = TOKEN.matcher(script);
        int at = 0;
        for (; token.region(at, script.length()).lookingAt(); at = token.end()) {
            String gap = token.group("gap");
            small.append(
                    gap == null
                            ? token.group()
                            : gap.chars().anyMatch(c -> "\r\n\u2028\u2029".indexOf(c) >= 0) ? "\n" : " ");
        }
        return small.append(script, at, script.length()).toString();
    }
}
