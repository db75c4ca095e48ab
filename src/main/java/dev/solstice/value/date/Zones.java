package dev.solstice.value.date;

import dev.solstice.value.PhpError;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Time zones by the names PHP accepts. */
public final class Zones {
    /** Each line has an offset from UTC, and the abbreviations in common use that PHP takes to mean it. */
    private static final Map<String, ZoneOffset> ABBREVIATIONS = byAbbreviation("""
            -11:00 sst
            -10:00 hst
            -09:00 akst hdt
            -08:00 pst akdt
            -07:00 mst pdt
            -06:00 cst mdt
            -05:00 est cdt
            -04:00 ast edt
            -03:30 nst
            -03:00 adt
            -02:30 ndt
            +00:00 z wet
            +01:00 cet met west bst wat
            +02:00 eet cest mest cat sast ist
            +03:00 msk eest eat idt
            +04:00 msd
            +05:00 pkt
            +07:00 wib
            +08:00 awst hkt wita
            +09:00 jst kst wit
            +09:30 acst
            +10:00 aest chst
            +10:30 acdt
            +11:00 aedt
            +12:00 nzst
            +13:00 nzdt
            """);

    private static final Map<String, String> IDS = ZoneId.getAvailableZoneIds().stream()
            .collect(Collectors.toUnmodifiableMap(Texts::lower, Function.identity()));
    private static final Pattern OFFSET = Pattern.compile("(?:gmt|utc)?([+-])(1[0-7]|0?\\d)(?::?([0-5]\\d))?");

    private Zones() {}

    private static Map<String, ZoneOffset> byAbbreviation(String table) {
        Map<String, ZoneOffset> offsets = new HashMap<>();
        table.lines()
                .map(line -> List.of(line.split(" ", -1)))
                .forEach(words ->
                        words.subList(1, words.size()).forEach(name -> offsets.put(name, ZoneOffset.of(words.get(0)))));
        return Map.copyOf(offsets);
    }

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
        if (ABBREVIATIONS.containsKey(lower)) {
            return ABBREVIATIONS.get(lower);
        }
        String id = IDS.get(lower);
        return id == null ? null : ZoneId.of(id);
    }
}
