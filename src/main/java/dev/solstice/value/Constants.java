package dev.solstice.value;

import java.util.regex.Pattern;

/** The PHP constants that themes may read. None of them tells anything about the server. */
public final class Constants {
    private static final String ATOM = "Y-m-d\\TH:i:sP";
    private static final String RFC2822 = "D, d M Y H:i:s O";
    private static final Pattern DATE_CLASS = Pattern.compile("^DateTime(?:Interface|Immutable)?::");

    private static final PhpArray VALUES = PhpArray.builder()
            .put("PHP_EOL", "\n")
            .put("PHP_INT_MAX", Long.MAX_VALUE)
            .put("PHP_INT_MIN", Long.MIN_VALUE)
            .put("PHP_INT_SIZE", 8L)
            .put("PHP_FLOAT_EPSILON", Math.ulp(1.0))
            .put("PHP_FLOAT_MAX", Double.MAX_VALUE)
            .put("PHP_FLOAT_MIN", Double.MIN_NORMAL)
            .put("INF", Double.POSITIVE_INFINITY)
            .put("NAN", Double.NaN)
            .put("M_PI", Math.PI)
            .put("M_E", Math.E)
            .put("M_SQRT2", Math.sqrt(2))
            .put("DATE_ATOM", ATOM)
            .put("DATE_RFC3339", ATOM)
            .put("DATE_W3C", ATOM)
            .put("DATE_RFC3339_EXTENDED", "Y-m-d\\TH:i:s.vP")
            .put("DATE_ISO8601", "Y-m-d\\TH:i:sO")
            .put("DATE_RFC822", "D, d M y H:i:s O")
            .put("DATE_RFC1123", RFC2822)
            .put("DATE_RFC2822", RFC2822)
            .put("DATE_RSS", RFC2822)
            .put("DATE_RFC7231", "D, d M Y H:i:s \\G\\M\\T")
            .put("DATE_RFC850", "l, d-M-y H:i:s T")
            .put("DATE_RFC1036", "D, d M y H:i:s O")
            .put("DATE_COOKIE", "l, d-M-Y H:i:s T")
            .put("JSON_HEX_TAG", 1L)
            .put("JSON_HEX_AMP", 2L)
            .put("JSON_HEX_APOS", 4L)
            .put("JSON_HEX_QUOT", 8L)
            .put("JSON_FORCE_OBJECT", 16L)
            .put("JSON_NUMERIC_CHECK", 32L)
            .put("JSON_UNESCAPED_SLASHES", 64L)
            .put("JSON_PRETTY_PRINT", 128L)
            .put("JSON_UNESCAPED_UNICODE", 256L)
            .put("JSON_PARTIAL_OUTPUT_ON_ERROR", 512L)
            .put("JSON_PRESERVE_ZERO_FRACTION", 1024L)
            .put("JSON_THROW_ON_ERROR", 4_194_304L)
            .put("ARRAY_FILTER_USE_BOTH", 1L)
            .put("ARRAY_FILTER_USE_KEY", 2L)
            .put("CASE_LOWER", 0L)
            .put("CASE_UPPER", 1L)
            .put("COUNT_NORMAL", 0L)
            .put("COUNT_RECURSIVE", 1L)
            .put("ENT_NOQUOTES", 0L)
            .put("ENT_COMPAT", 2L)
            .put("ENT_QUOTES", 3L)
            .put("ENT_SUBSTITUTE", 8L)
            .put("ENT_HTML401", 0L)
            .put("ENT_HTML5", 48L)
            .put("FILTER_VALIDATE_INT", 257L)
            .put("FILTER_VALIDATE_BOOL", 258L)
            .put("FILTER_VALIDATE_BOOLEAN", 258L)
            .put("FILTER_VALIDATE_FLOAT", 259L)
            .put("FILTER_VALIDATE_URL", 273L)
            .put("FILTER_VALIDATE_EMAIL", 274L)
            .put("FILTER_VALIDATE_IP", 275L)
            .put("FILTER_SANITIZE_NUMBER_INT", 519L)
            .put("FILTER_NULL_ON_FAILURE", 134217728L)
            .put("JSON_ERROR_NONE", 0L)
            .put("JSON_ERROR_SYNTAX", 4L)
            .put("MB_CASE_UPPER", 0L)
            .put("MB_CASE_LOWER", 1L)
            .put("MB_CASE_TITLE", 2L)
            .put("PATHINFO_DIRNAME", 1L)
            .put("PATHINFO_BASENAME", 2L)
            .put("PATHINFO_EXTENSION", 4L)
            .put("PATHINFO_FILENAME", 8L)
            .put("PHP_QUERY_RFC1738", 1L)
            .put("PHP_QUERY_RFC3986", 2L)
            .put("PHP_ROUND_HALF_UP", 1L)
            .put("PHP_ROUND_HALF_DOWN", 2L)
            .put("PHP_ROUND_HALF_EVEN", 3L)
            .put("PHP_URL_SCHEME", 0L)
            .put("PHP_URL_HOST", 1L)
            .put("PHP_URL_PORT", 2L)
            .put("PHP_URL_USER", 3L)
            .put("PHP_URL_PASS", 4L)
            .put("PHP_URL_PATH", 5L)
            .put("PHP_URL_QUERY", 6L)
            .put("PHP_URL_FRAGMENT", 7L)
            .put("PREG_PATTERN_ORDER", 1L)
            .put("PREG_SET_ORDER", 2L)
            .put("PREG_OFFSET_CAPTURE", 256L)
            .put("PREG_UNMATCHED_AS_NULL", 512L)
            .put("PREG_SPLIT_NO_EMPTY", 1L)
            .put("PREG_SPLIT_DELIM_CAPTURE", 2L)
            .put("PREG_GREP_INVERT", 1L)
            .put("SORT_REGULAR", 0L)
            .put("SORT_NUMERIC", 1L)
            .put("SORT_STRING", 2L)
            .put("SORT_NATURAL", 6L)
            .put("SORT_FLAG_CASE", 8L)
            .put("STR_PAD_LEFT", 0L)
            .put("STR_PAD_RIGHT", 1L)
            .put("STR_PAD_BOTH", 2L)
            .put("LC_CTYPE", 0L)
            .put("LC_NUMERIC", 1L)
            .put("LC_TIME", 2L)
            .put("LC_COLLATE", 3L)
            .put("LC_MONETARY", 4L)
            .put("LC_MESSAGES", 5L)
            .put("LC_ALL", 6L)
            .put("E_ERROR", 1L)
            .put("E_WARNING", 2L)
            .put("E_NOTICE", 8L)
            .put("E_ALL", 32_767L)
            .build();

    private Constants() {}

    public static boolean exists(String name) {
        return VALUES.containsKey(canonical(name));
    }

    public static Object get(String name) {
        Object value = VALUES.get(canonical(name));
        if (value == null) {
            throw new PhpError("the constant \"" + Texts.abbreviate(name) + "\" is not defined");
        }
        return value;
    }

    private static String canonical(String name) {
        return DATE_CLASS
                .matcher(name.startsWith("\\") ? name.substring(1) : name)
                .replaceFirst("DATE_");
    }
}
