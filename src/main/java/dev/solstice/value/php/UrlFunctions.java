package dev.solstice.value.php;

import dev.solstice.value.ArrayOps;
import dev.solstice.value.Builtins;
import dev.solstice.value.Call;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import dev.solstice.value.format.Formats;
import dev.solstice.value.format.Urls;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** PHP's functions for addresses and paths. They work on the text alone. */
final class UrlFunctions {
    private static final Pattern ADDRESS = Pattern.compile(
            "(?s)(?:(?<scheme>[A-Za-z][\\w+.-]*+):(?!\\d++(?:/|$)))?(?://(?:(?<user>[^:@/?#]*+)(?::(?<pass>[^@/?#]*+))?@)?(?<host>\\[[^]]*+]|[^:/?#]*+)(?::(?<port>\\d{1,5}+))?)?"
                    + "(?<path>[^?#]++)?(?:\\?(?<query>[^#]*+))?(?:#(?<fragment>.*+))?");
    private static final List<String> ADDRESS_PARTS =
            List.of("scheme", "host", "port", "user", "pass", "path", "query", "fragment");
    private static final List<String> PATH_PARTS = List.of("dirname", "basename", "extension", "filename");

    private UrlFunctions() {}

    static void addTo(Builtins functions) {
        functions.add("rawurlencode(string)", call -> Urls.encode(call.string(0)));
        functions.add("rawurldecode(string)", call -> Urls.decode(call.string(0)));
        functions.add("urlencode(string)", call -> asForm(Urls.encode(call.string(0))));
        functions.add("urldecode(string)", call -> Urls.decode(call.string(0).replace('+', ' ')));
        functions.add("http_build_query(data, numeric_prefix?, arg_separator?, encoding_type?)", call -> {
            String query = Urls.buildQuery(
                    ArrayOps.rekey(
                            call.array(0),
                            field -> field.key() instanceof Long ? call.string(1) + field.key() : field.key(),
                            PhpArray.Entry::value),
                    call.budget());
            return Texts.replace(
                    call.integer(3, 1) == 1 ? asForm(query) : query, "&", call.string(2, "&"), call.budget());
        });
        functions.add("parse_str(string, &result)", call -> {
            call.set(1, Urls.parseQuery(call.string(0)));
            return null;
        });
        functions.add("parse_url(url, component?)", UrlFunctions::parse);
        functions.add("basename(path, suffix?)", call -> {
            String name = basename(call.string(0));
            return name.endsWith(call.string(1)) && !name.equals(call.string(1))
                    ? name.substring(0, name.length() - call.string(1).length())
                    : name;
        });
        functions.add("dirname(path, levels?)", UrlFunctions::ancestor);
        functions.add(
                "ip2long(ip)",
                call -> Formats.isIpv4(call.string(0))
                        ? (Object) Stream.of(call.string(0).split("\\.", -1))
                                .mapToLong(Long::parseLong)
                                .reduce(0, (number, octet) -> number << 8 | octet)
                        : false);
        functions.add(
                "long2ip(ip)",
                call -> IntStream.of(24, 16, 8, 0)
                        .mapToObj(shift -> Long.toString((call.number(0).longValue() >> shift) & 0xFF))
                        .collect(Collectors.joining(".")));
        functions.add("pathinfo(path, flags?)", UrlFunctions::describePath);
    }

    private static String asForm(String encoded) {
        return encoded.replace("%20", "+").replace("~", "%7E");
    }

    private static @Nullable Object parse(Call call) {
        if (!ADDRESS.matcher(call.string(0)).matches()) {
            return false;
        }
        PhpArray parts = parts(call.string(0));
        int component = call.coercedInteger(1, -1);
        return component < 0 || component >= ADDRESS_PARTS.size() ? parts : parts.get(ADDRESS_PARTS.get(component));
    }

    /** The parts that an address has, by their names in {@code parse_url}. */
    static PhpArray parts(String url) {
        Matcher address = ADDRESS.matcher(url);
        if (!address.matches()) {
            return PhpArray.EMPTY;
        }
        return ArrayOps.flip(PhpArray.listOf(ADDRESS_PARTS))
                .map(part -> address.group(part.key().toString()))
                .filter(part -> part.value() != null)
                .map(part -> part.key().equals("port") ? (Object) Values.toLong(part.value()) : part.value());
    }

    private static String ancestor(Call call) {
        int levels = call.integer(1, 1);
        if (levels < 1) {
            throw call.invalid("needs at least 1 level");
        }
        String path = call.string(0);
        for (int left = Math.min(levels, path.length()); left > 0; left--) {
            call.budget().scan(path);
            path = dirname(path);
        }
        return path;
    }

    private static String basename(String path) {
        String trimmed = Texts.trim(path, "/", false, true);
        return trimmed.substring(trimmed.lastIndexOf('/') + 1);
    }

    private static String dirname(String path) {
        String trimmed = Texts.trim(path, "/", false, true);
        String parent = Texts.trim(trimmed.substring(0, trimmed.lastIndexOf('/') + 1), "/", false, true);
        return !parent.isEmpty() || path.isEmpty() ? parent : path.startsWith("/") ? "/" : ".";
    }

    private static Object describePath(Call call) {
        String name = basename(call.string(0));
        int dot = name.lastIndexOf('.');
        PhpArray parts = ArrayOps.rekey(
                        PhpArray.list(
                                dirname(call.string(0)),
                                name,
                                dot < 0 ? null : name.substring(dot + 1),
                                dot < 0 ? name : name.substring(0, dot)),
                        part -> PATH_PARTS.get((int) Values.toLong(part.key())),
                        PhpArray.Entry::value)
                .filter(part -> part.value() != null);
        int flag = call.coercedInteger(1, 15) & 15;
        if (flag == 0) {
            return "";
        }
        return flag == 15 ? parts : Values.toText(parts.get(PATH_PARTS.get(Integer.numberOfTrailingZeros(flag))));
    }
}
