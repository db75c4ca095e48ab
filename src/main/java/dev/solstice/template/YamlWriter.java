package dev.solstice.template;

import dev.solstice.value.format.Json;
import java.util.regex.Pattern;

/** Changes one top-level value in YAML text with LF line ends, and leaves every other line as it was. */
public final class YamlWriter {
    private YamlWriter() {}

    public static String set(String yaml, String key, String value) {
        boolean plain = value.matches("\\p{L}[\\p{L}\\p{N} ,./_'()-]*+")
                && !value.endsWith(" ")
                && !value.matches("(?i)true|false|null|yes|no|on|off");
        String line =
                key + ": " + (plain ? value : Json.encode(value, Json.UNESCAPED_SLASHES | Json.UNESCAPED_UNICODE));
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
