package dev.solstice.template;

import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A template's text, seen as its sections: markup alone, settings and markup, or settings, code and markup, with a line
 * of {@code ==} between them. Any later such line belongs to the markup. Edits leave the rest of the text as it was.
 */
public final class TemplateDocument {
    private static final Pattern SEPARATOR =
            Pattern.compile("^==[ \\t\\r\\f\\x0B]*+(?:\\n|\\z)", Pattern.MULTILINE | Pattern.UNIX_LINES);

    private final String text;
    private final List<MatchResult> separators;

    public TemplateDocument(String text) {
        this.text = text;
        this.separators = SEPARATOR.matcher(text).results().limit(2).toList();
    }

    public String text() {
        return text;
    }

    public Section settings() {
        return section(0, separators.isEmpty() ? 0 : separators.get(0).start());
    }

    public Section code() {
        return separators.size() < 2
                ? section(0, 0)
                : section(separators.get(0).end(), separators.get(1).start());
    }

    public Section markup() {
        return section(markupStart(), text.length());
    }

    /** Sets one value in the settings. An empty {@code section} means the keys before the first section. */
    public TemplateDocument withSetting(String section, String key, String value) {
        return withSettings(ini -> IniWriter.set(ini, section, key, value, lineEnd()));
    }

    /** Replaces a setting with a list or a map, of any depth. An empty one removes the setting. */
    public TemplateDocument withSetting(String section, String key, PhpArray values) {
        return withSettings(ini -> IniWriter.remove(ini, section, key))
                .withNested(
                        section,
                        key,
                        values,
                        values.isList() && values.values().stream().noneMatch(PhpArray.class::isInstance));
    }

    private TemplateDocument withNested(String section, String key, PhpArray values, boolean unnumbered) {
        TemplateDocument changed = this;
        for (PhpArray.Entry entry : values) {
            String inner = key + "[" + (unnumbered ? "" : entry.key()) + "]";
            changed = entry.value() instanceof PhpArray nested
                    ? changed.withNested(section, inner, nested, false)
                    : changed.withSetting(section, inner, Values.toText(entry.value()));
        }
        return changed;
    }

    /** Gives a section of the settings a new name, or adds one if none has the old name. */
    public TemplateDocument withSection(String old, String name) {
        return withSettings(ini -> IniWriter.name(ini, old, name, lineEnd()));
    }

    public TemplateDocument withoutSection(String name) {
        return withSettings(ini -> IniWriter.remove(ini, name, null));
    }

    private TemplateDocument withSettings(UnaryOperator<String> change) {
        String settings = settings().text();
        return new TemplateDocument(change.apply(settings)
                + (separators.isEmpty() ? "==" + lineEnd() + text : text.substring(settings.length())));
    }

    private String lineEnd() {
        return LineEnds.usual(text).equals("\r\n") ? "\r\n" : "\n";
    }

    /** Replaces the markup. If it holds a line of {@code ==}, empty sections are added so that it stays markup. */
    public TemplateDocument withMarkup(String markup) {
        String lineEnd = lineEnd();
        String head = text.substring(0, markupStart());
        int missing = SEPARATOR.matcher(markup).find() ? 2 - separators.size() : 0;
        return new TemplateDocument(head
                + (head.isEmpty() || head.endsWith("\n") ? "" : lineEnd)
                + ("==" + lineEnd).repeat(missing)
                + markup);
    }

    /** Replaces the section between the settings and the markup. No line of it may be {@code ==}. */
    public TemplateDocument withCode(String code) {
        String between = "==" + lineEnd();
        return new TemplateDocument(settings().text() + between + (code.isEmpty() ? "" : code + lineEnd() + between))
                .withMarkup(markup().text());
    }

    private int markupStart() {
        return separators.isEmpty() ? 0 : separators.get(separators.size() - 1).end();
    }

    private Section section(int from, int to) {
        return new Section(text.substring(from, to), 1 + LineEnds.count(text, 0, from));
    }
}
