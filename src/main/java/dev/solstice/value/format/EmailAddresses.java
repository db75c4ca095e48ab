package dev.solstice.value.format;

import java.util.regex.Pattern;

/** Whether text is an email address, by PHP's check or by the wider grammar of RFC 5322. */
public final class EmailAddresses {
    private static final int LONGEST = 254;
    private static final int LONGEST_LOCAL_PART = 64;

    private static final String SIGNS = "!#$%&'*+/=?^_`{|}~\\-";
    private static final String QUOTED = "\"(?:[!#-\\[\\]-~%s]|\\\\[ -~])*+\"";
    private static final Pattern ASCII_LOCAL_PART = words("[a-zA-Z\\d" + SIGNS + "]++|" + QUOTED.formatted(""));
    private static final Pattern UNICODE_LOCAL_PART =
            words("[\\pL\\pN" + SIGNS + "]++|" + QUOTED.formatted("\\pL\\pN"));
    private static final Pattern RFC_LOCAL_PART =
            words("[\\pL\\pM\\pN\\p{So}" + SIGNS + "]++|" + QUOTED.formatted(" \\pL\\pM\\pN"));

    private static final String LABEL = "(?!-)[%s-]{1,63}+(?<!-)";
    private static final String ASCII_LABEL = LABEL.formatted("a-zA-Z\\d");
    private static final Pattern PUBLIC_DOMAIN = Pattern.compile("(?:" + ASCII_LABEL + "\\.)++(?!\\d)" + ASCII_LABEL);
    private static final Pattern ANY_DOMAIN = words(LABEL.formatted("\\pL\\pM\\pN"));

    private EmailAddresses() {}

    /**
     * PHP's {@code FILTER_VALIDATE_EMAIL}. The domain must be ASCII, and have a top level that is not a number.
     *
     * @param unicode allows letters of any script before the {@code @}
     */
    public static boolean isValid(String text, boolean unicode) {
        return text.lastIndexOf('@') <= LONGEST_LOCAL_PART
                && hasParts(text, unicode ? UNICODE_LOCAL_PART : ASCII_LOCAL_PART, PUBLIC_DOMAIN);
    }

    /** RFC 5322 with international addresses, but without comments. It allows a domain such as {@code localhost}. */
    public static boolean followsRfc(String text) {
        return hasParts(text, RFC_LOCAL_PART, ANY_DOMAIN);
    }

    /** Like {@link #followsRfc}, without what the RFC advises against: quotes, IP addresses and bare host names. */
    public static boolean followsRfcStrictly(String text) {
        int at = text.lastIndexOf('@');
        return followsRfc(text)
                && at <= LONGEST_LOCAL_PART
                && !text.contains("\"")
                && !text.endsWith("]")
                && text.indexOf('.', at) > 0;
    }

    private static boolean hasParts(String text, Pattern localPart, Pattern domain) {
        int at = text.lastIndexOf('@');
        if (at < 0 || text.length() > LONGEST) {
            return false;
        }
        String host = text.substring(at + 1);
        return localPart.matcher(text.substring(0, at)).matches()
                && (domain.matcher(host).matches() || isAddressLiteral(host));
    }

    private static boolean isAddressLiteral(String host) {
        if (!host.startsWith("[") || !host.endsWith("]")) {
            return false;
        }
        String address = host.substring(1, host.length() - 1);
        return address.regionMatches(true, 0, "IPv6:", 0, 5)
                ? Formats.isIpv6(address.substring(5))
                : Formats.isIpv4(address);
    }

    /** One or more such words, with dots between them. */
    private static Pattern words(String word) {
        return Pattern.compile("(?:" + word + ")(?:\\.(?:" + word + "))*+");
    }
}
