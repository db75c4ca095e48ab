package dev.solstice.template;

import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import dev.solstice.value.format.Json;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.representer.Representer;

/** Changes top-level values in YAML text with LF line ends, and leaves every other line as it was. */
public final class YamlWriter {
    private YamlWriter() {}

    /** The text with these values. Keys that have not changed keep their lines and comments, unless the file's form prevents that. */
    public static String setAll(String yaml, PhpArray values) {
        PhpArray old = Values.wrap(YamlReader.read("", yaml));
        String changed = yaml;
        for (PhpArray.Entry entry : values) {
            if (!old.containsKey(entry.key()) || !Objects.equals(old.get(entry.key()), entry.value())) {
                String lines = dump(PhpArray.EMPTY.with(entry.key(), entry.value()));
                changed = replace(changed, entry.key().toString(), lines.substring(0, lines.length() - 1));
            }
        }
        return verified(changed, old.withAll(values));
    }

    /** The edited text if it reads as it should, and otherwise the values written anew. */
    private static String verified(String edited, PhpArray wanted) {
        try {
            return wanted.equals(YamlReader.read("", edited)) ? edited : dump(wanted);
        } catch (TemplateException torn) {
            return dump(wanted);
        }
    }

    private static String dump(PhpArray values) {
        DumperOptions options = new DumperOptions();
        options.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);
        options.setIndent(4);
        options.setIndicatorIndent(4);
        options.setIndentWithIndicator(true);
        options.setSplitLines(false);
        options.setDereferenceAliases(true);
        options.setNonPrintableStyle(DumperOptions.NonPrintableStyle.ESCAPE);
        return new Yaml(new QuotingRepresenter(options), options).dump(plain(values));
    }

    /** SnakeYAML quotes the text that it would misread itself. This adds the text that {@link YamlReader} would. */
    private static final class QuotingRepresenter extends Representer {
        QuotingRepresenter(DumperOptions options) {
            super(options);
        }

        @Override
        protected Node representScalar(Tag tag, String value, DumperOptions.@Nullable ScalarStyle style) {
            if (tag.equals(Tag.STR) && YamlCharacters.occurIn(value)) {
                return super.representScalar(tag, value, DumperOptions.ScalarStyle.DOUBLE_QUOTED);
            }
            boolean misread = tag.equals(Tag.STR) && !value.equals(YamlScalars.evaluate(value));
            return super.representScalar(tag, value, misread ? DumperOptions.ScalarStyle.SINGLE_QUOTED : style);
        }
    }

    private static @Nullable Object plain(@Nullable Object value) {
        if (!(value instanceof PhpArray array)) {
            return value;
        }
        if (array.isList() && !array.isEmpty()) {
            return array.values().stream().map(YamlWriter::plain).toList();
        }
        Map<Object, @Nullable Object> map = new LinkedHashMap<>();
        array.forEach(entry -> map.put(entry.key(), plain(entry.value())));
        return map;
    }

    /** Like {@link #setAll} for one text, which is written on one line. */
    public static String set(String yaml, String key, String value) {
        boolean plain = value.matches("\\p{L}[\\p{L}\\p{N} ,./_'()-]*+")
                && !value.endsWith(" ")
                && !value.matches("(?i)true|false|null|yes|no|on|off");
        String line =
                key + ": " + (plain ? value : Json.encode(value, Json.UNESCAPED_SLASHES | Json.UNESCAPED_UNICODE));
        String edited = replace(yaml, key, line);
        try {
            return verified(edited, Values.wrap(YamlReader.read("", yaml)).with(key, value));
        } catch (TemplateException alreadyBroken) {
            return edited;
        }
    }

    private static String replace(String yaml, String key, String line) {
        // A value goes on over the indented lines and the list items below its key. Of a repeated key, the last counts.
        Pattern entry = Pattern.compile("(?md)^(['\"]?)" + Pattern.quote(key)
                + "\\1[ \\t]*+:.*+(?:(?:\\n[ \\t]*+(?:#.*+)?(?=\\n))*+\\n(?:[ \\t]++[^#\\s]|-(?!\\S)).*+)*+");
        return entry.matcher(yaml)
                .results()
                .reduce((first, last) -> last)
                .map(found -> yaml.substring(0, found.start()) + line + yaml.substring(found.end()))
                .orElseGet(() -> yaml + (yaml.isEmpty() || yaml.endsWith("\n") ? "" : "\n") + line + "\n");
    }
}
