package dev.solstice.value.php;

import dev.solstice.value.Builtins;
import dev.solstice.value.Call;
import dev.solstice.value.Comparison;
import dev.solstice.value.DotPath;
import dev.solstice.value.Numbers;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import dev.solstice.value.format.EmailAddresses;
import dev.solstice.value.format.Formats;
import dev.solstice.value.format.Html;
import dev.solstice.value.format.Pcre;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** PHP's {@code filter_var}. An instance holds the filter, flags and options of one call. */
final class FilterFunctions {
    private static final int ALLOW_OCTAL = 1;
    private static final int ALLOW_HEX = 1 << 1;
    private static final int STRIP_LOW = 1 << 2;
    private static final int STRIP_HIGH = 1 << 3;
    private static final int ALLOW_FRACTION = 1 << 12;
    private static final int ALLOW_THOUSAND = 1 << 13;
    private static final int ALLOW_SCIENTIFIC = 1 << 14;
    private static final int PATH_REQUIRED = 1 << 18;
    private static final int QUERY_REQUIRED = 1 << 19;
    private static final int EMAIL_UNICODE = 1 << 20;
    private static final int IPV4 = 1 << 20;
    private static final int IPV6 = 1 << 21;
    private static final int NO_RES_RANGE = 1 << 22;
    private static final int NO_PRIV_RANGE = 1 << 23;
    private static final int REQUIRE_ARRAY = 1 << 24;
    private static final int FORCE_ARRAY = 1 << 26;
    private static final int NULL_ON_FAILURE = 1 << 27;

    private static final int VALIDATE_INT = 257;
    private static final int VALIDATE_BOOL = 258;
    private static final int VALIDATE_FLOAT = 259;
    private static final int VALIDATE_REGEXP = 272;
    private static final int VALIDATE_URL = 273;
    private static final int VALIDATE_EMAIL = 274;
    private static final int VALIDATE_IP = 275;
    private static final int SANITIZE_SPECIAL_CHARS = 515;
    private static final int UNSAFE_RAW = 516;
    private static final int SANITIZE_EMAIL = 517;
    private static final int SANITIZE_URL = 518;
    private static final int SANITIZE_NUMBER_INT = 519;
    private static final int SANITIZE_NUMBER_FLOAT = 520;
    private static final int SANITIZE_FULL_SPECIAL_CHARS = 522;

    private static final int LONGEST_HOST_NAME = 253;
    private static final Pattern HOST_NAME = Pattern.compile("(?:(?!-)[A-Za-z0-9-]{1,63}+(?<!-)(?:\\.|\\z))++");
    private static final Pattern SPECIAL = Pattern.compile("[\\x00-\\x1F'\"<>&]");
    private static final Pattern PRIVATE_ADDRESS =
            Pattern.compile("(?i)10\\.|172\\.(?:1[6-9]|2\\d|3[01])\\.|192\\.168\\.|f[cd]\\w\\w:");
    private static final Pattern RESERVED_ADDRESS =
            Pattern.compile("(?i)(?:0|127|169\\.254|24\\d|25\\d)\\.|::1?$|fe[89ab]\\w:|2001:0?db8:");

    private final Call call;
    private final long flags;

    private FilterFunctions(Call call) {
        this.call = call;
        this.flags = Values.toLong(call.get(2) instanceof PhpArray options ? options.get("flags") : call.get(2));
    }

    static void addTo(Builtins functions) {
        functions.add("filter_var(value, filter?, options?)", call -> new FilterFunctions(call).filter(call.get(0)));
    }

    private boolean has(int flag) {
        return (flags & flag) != 0;
    }

    private @Nullable Object option(String name, @Nullable Object fallback) {
        return DotPath.get(call.get(2), "options." + name, fallback);
    }

    private @Nullable Object failure() {
        return option("default", has(NULL_ON_FAILURE) ? null : false);
    }

    private @Nullable Object filter(@Nullable Object value) {
        if (value instanceof PhpArray) {
            return has(REQUIRE_ARRAY | FORCE_ARRAY) ? filterEach(value) : failure();
        }
        if (has(REQUIRE_ARRAY)) {
            return failure();
        }
        return filterEach(has(FORCE_ARRAY) ? PhpArray.list(value) : value);
    }

    private @Nullable Object filterEach(@Nullable Object value) {
        if (value instanceof PhpArray array) {
            return array.map(entry -> filterEach(entry.value()));
        }
        Object filtered = apply(Values.toText(value));
        return filtered != null ? filtered : failure();
    }

    /** The filtered value, or null if it is not valid. */
    private @Nullable Object apply(String text) {
        return switch (call.integer(1, UNSAFE_RAW)) {
            case VALIDATE_INT -> inRange(integer(text.strip()));
            case VALIDATE_BOOL -> Formats.truth(text);
            case VALIDATE_FLOAT -> inRange(real(text.strip()));
            case VALIDATE_REGEXP ->
                Pcre.delimited(Values.toText(option("regexp", ""))).test(text, call.budget()) ? text : null;
            case VALIDATE_URL -> isUrl(text) ? text : null;
            case VALIDATE_EMAIL -> EmailAddresses.isValid(text, has(EMAIL_UNICODE)) ? text : null;
            case VALIDATE_IP -> isIp(text) ? text : null;
            case UNSAFE_RAW -> stripped(text);
            case SANITIZE_SPECIAL_CHARS ->
                SPECIAL.matcher(stripped(text))
                        .replaceAll(special -> "&#" + (int) special.group().charAt(0) + ";");
            case SANITIZE_FULL_SPECIAL_CHARS -> Html.encodeEntities(text);
            case SANITIZE_EMAIL -> text.replaceAll("[^\\w!#$%&'*+=?^`{|}~@.\\[\\]-]", "");
            case SANITIZE_URL -> text.replaceAll("[^!-~]", "");
            case SANITIZE_NUMBER_INT -> text.replaceAll("[^\\d+-]", "");
            case SANITIZE_NUMBER_FLOAT ->
                text.replaceAll(
                        "[^-+\\d" + (has(ALLOW_FRACTION) ? "." : "") + (has(ALLOW_THOUSAND) ? "," : "")
                                + (has(ALLOW_SCIENTIFIC) ? "eE" : "") + "]",
                        "");
            default -> throw call.unsupported("the filter " + call.string(1));
        };
    }

    private @Nullable Number inRange(@Nullable Number number) {
        boolean inRange = Comparison.compare(number, option("min_range", number)) >= 0
                && Comparison.compare(number, option("max_range", number)) <= 0;
        return inRange ? number : null;
    }

    private @Nullable Number integer(String text) {
        if (has(ALLOW_HEX) && text.matches("0[xX]\\p{XDigit}{1,15}")) {
            return MathFunctions.inBase(text, 16);
        }
        if (has(ALLOW_OCTAL) && text.matches("0[oO]?[0-7]{1,20}")) {
            return MathFunctions.inBase(text, 8);
        }
        return Formats.isInteger(text) ? Numbers.parse(text) : null;
    }

    private @Nullable Number real(String text) {
        String point = Values.toText(option("decimal", "."));
        int pointAt = text.indexOf(point);
        String whole = pointAt < 0 ? text : text.substring(0, pointAt);
        if (has(ALLOW_THOUSAND)) {
            String separators = "[" + Pattern.quote(Values.toText(option("thousand", "',."))) + "]";
            boolean grouped = whole.matches("[+-]?\\d{1,3}(?:" + separators + "\\d{3})++");
            whole = grouped ? whole.replaceAll(separators, "") : whole;
        }
        Number number = whole.contains(".")
                ? null
                : Numbers.parse(whole + (pointAt < 0 ? "" : "." + text.substring(pointAt + point.length())));
        return number == null ? null : number.doubleValue();
    }

    /** As in PHP, an address is ASCII and may have any scheme. Unlike in PHP, one that runs a script is not valid. */
    private boolean isUrl(String text) {
        PhpArray parts = UrlFunctions.parts(text);
        String host = Values.toText(parts.get("host"));
        boolean valid = switch (Texts.lower(Values.toText(parts.get("scheme")))) {
            case "", "javascript", "data", "vbscript" -> false;
            case "http", "https" ->
                isHostName(host) || (host.matches("\\[.+]") && Formats.isIpv6(host.substring(1, host.length() - 1)));
            case "mailto", "news", "file" -> true;
            default -> !host.isEmpty();
        };
        return valid
                && text.matches("[!-~]++")
                && Values.toLong(parts.get("port")) <= 0xFFFF
                && (!has(PATH_REQUIRED) || parts.containsKey("path"))
                && (!has(QUERY_REQUIRED) || parts.containsKey("query"));
    }

    private static boolean isHostName(String host) {
        return host.length() <= LONGEST_HOST_NAME && HOST_NAME.matcher(host).matches();
    }

    private boolean isIp(String text) {
        boolean anyVersion = !has(IPV4 | IPV6);
        boolean valid = ((anyVersion || has(IPV4)) && Formats.isIpv4(text))
                || ((anyVersion || has(IPV6)) && Formats.isIpv6(text));
        return valid
                && !(has(NO_PRIV_RANGE) && PRIVATE_ADDRESS.matcher(text).lookingAt())
                && !(has(NO_RES_RANGE) && RESERVED_ADDRESS.matcher(text).lookingAt());
    }

    private String stripped(String text) {
        String withoutLow = has(STRIP_LOW) ? text.replaceAll("[\\x00-\\x1F]", "") : text;
        return has(STRIP_HIGH) ? withoutLow.replaceAll("[^\\x00-\\x7E]", "") : withoutLow;
    }
}
