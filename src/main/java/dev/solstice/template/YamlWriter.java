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

/** Changes top-level values in YAML text with LF line ends, and leaves every other line as it was. */
public final class YamlWriter {
    private YamlWriter() {}

    /** The text with these values. Keys that have not changed keep their lines and comments, unless the file's form prevents that. */
    public static String setAll(String yaml, PhpArray values) {
        PhpArray old = Values.wrap(YamlReader.read("", yaml));
        String changed = yaml;
        for (PhpArray.Entry entry : values) {
            if (!old.containsKey(entry.key()) || !Objects.equals(old.get(entry.key()), entry.value())) {
                changed = replace(
                        changed,
                        entry.key().toString(),
                        dump(PhpArray.EMPTY.with(entry.key(), entry.value())).stripTrailing());
            }
        }
        PhpArray wanted = old.withAll(values);
        try {
            return wanted.equals(YamlReader.read("", changed)) ? changed : dump(wanted);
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
        return new Yaml(options).dump(plain(values));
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

    public static String set(String yaml, String key, String value) {
        boolean plain = value.matches("\\p{L}[\\p{L}\\p{N} ,./_'()-]*+")
                && !value.endsWith(" ")
                && !value.matches("(?i)true|false|null|yes|no|on|off");
        return replace(
                yaml,
                key,
                key + ": " + (plain ? value : Json.encode(value, Json.UNESCAPED_SLASHES | Json.UNESCAPED_UNICODE)));
    }

    private static String replace(String yaml, String key, String line) {
        // A value goes on over the indented lines below its key. Of a repeated key, the last counts.
        Pattern entry =
                Pattern.compile("(?md)^(['\"]?)" + Pattern.quote(key) + "\\1 *+:.*+(?:\\n++[ \\t]++[^#\\s].*+)*+");
        return entry.matcher(yaml)
                .results()
                .reduce((first, last) -> last)
                .map(found -> yaml.substring(0, found.start()) + line + yaml.substring(found.end()))
                .orElseGet(() -> yaml + (yaml.isEmpty() || yaml.endsWith("\n") ? "" : "\n") + line + "\n");
    }
}
