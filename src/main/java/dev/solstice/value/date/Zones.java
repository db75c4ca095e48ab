package dev.solstice.value.date;

import dev.solstice.value.PhpError;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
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
    private static final Map<String, ZoneId> ABBREVIATIONS = byAbbreviation("""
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

    /** A {@link ZoneId} cannot be given a name, so each abbreviation has an instance of its own, and is known by that. */
    private static final Map<ZoneId, String> ABBREVIATIONS_BY_ZONE = abbreviationsByZone();

    private static final Pattern SUMMER_TIME = Pattern.compile(".*DT|[CEMW]EST|BST|MSD");
    private static final Map<String, String> IDS = ZoneId.getAvailableZoneIds().stream()
            .collect(Collectors.toUnmodifiableMap(Texts::lower, Function.identity()));
    private static final Pattern OFFSET = Pattern.compile("(?:gmt|utc)?([+-])(1[0-7]|0?\\d)(?::?([0-5]\\d))?");

    private Zones() {}

    private static Map<String, ZoneId> byAbbreviation(String table) {
        Map<String, ZoneId> zones = new HashMap<>();
        for (String line : table.lines().toList()) {
            List<String> words = List.of(line.split(" ", -1));
            ZoneOffset offset = ZoneOffset.of(words.get(0));
            words.subList(1, words.size()).forEach(name -> zones.put(name, ZoneId.ofOffset("UT", offset)));
        }
        return Map.copyOf(zones);
    }

    private static Map<ZoneId, String> abbreviationsByZone() {
        IdentityHashMap<ZoneId, String> names = new IdentityHashMap<>();
        ABBREVIATIONS.forEach((name, zone) -> names.put(zone, Texts.upper(name)));
        return Collections.unmodifiableMap(names);
    }

    /** The abbreviation, such as "EST", that the zone was found by. Null if it was found by a region or an offset. */
    static @Nullable String abbreviationOf(ZoneId zone) {
        return ABBREVIATIONS_BY_ZONE.get(zone);
    }

    /** The name that PHP gives the zone: an abbreviation, an offset or a region. */
    static String nameOf(ZoneId zone) {
        return ABBREVIATIONS_BY_ZONE.getOrDefault(zone, zone.equals(ZoneOffset.UTC) ? "+00:00" : zone.getId());
    }

    static boolean isDaylightSaving(ZonedDateTime date) {
        String abbreviation = abbreviationOf(date.getZone());
        return abbreviation == null
                ? date.getZone().getRules().isDaylightSavings(date.toInstant())
                : SUMMER_TIME.matcher(abbreviation).matches();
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
