package dev.solstice.value.date;

import dev.solstice.value.PhpError;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Time zones by the names PHP accepts. */
public final class Zones {
    /** The hours from UTC of the abbreviations in common use. */
    private static final Map<String, Integer> ABBREVIATIONS = Map.ofEntries(
            Map.entry("wet", 0),
            Map.entry("west", 1),
            Map.entry("bst", 1),
            Map.entry("cet", 1),
            Map.entry("cest", 2),
            Map.entry("eet", 2),
            Map.entry("eest", 3),
            Map.entry("msk", 3),
            Map.entry("jst", 9),
            Map.entry("aest", 10),
            Map.entry("aedt", 11),
            Map.entry("est", -5),
            Map.entry("edt", -4),
            Map.entry("cst", -6),
            Map.entry("cdt", -5),
            Map.entry("mst", -7),
            Map.entry("mdt", -6),
            Map.entry("pst", -8),
            Map.entry("pdt", -7),
            Map.entry("z", 0));

    private static final Map<String, String> IDS = ZoneId.getAvailableZoneIds().stream()
            .collect(Collectors.toUnmodifiableMap(Texts::lower, Function.identity()));
    private static final Pattern OFFSET = Pattern.compile("(?:gmt|utc)?([+-])(1[0-7]|0?\\d)(?::?([0-5]\\d))?");

    private Zones() {}

    public static ZoneId of(String name) {
        ZoneId zone = find(name);
        if (zone == null) {
            throw new PhpError("unknown time zone \"" + Texts.abbreviate(name) + "\"");
        }
        return zone;
    }

    static @Nullable ZoneId find(String name) {
        String lower = Texts.lower(name);
        Matcher offset = OFFSET.matcher(lower);
        if (offset.matches()) {
            long minutes = Values.toLong(offset.group(2)) * 60 + Values.toLong(offset.group(3));
            return ZoneOffset.ofTotalSeconds((int) (offset.group(1).equals("-") ? -minutes : minutes) * 60);
        }
        Integer hours = ABBREVIATIONS.get(lower);
        if (hours != null) {
            return ZoneOffset.ofHours(hours);
        }
        String id = IDS.get(lower);
        return id == null ? null : ZoneId.of(id);
    }
}
