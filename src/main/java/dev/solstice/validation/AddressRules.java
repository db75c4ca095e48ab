package dev.solstice.validation;

import dev.solstice.value.Texts;
import dev.solstice.value.Unsupported;
import dev.solstice.value.format.EmailAddresses;
import dev.solstice.value.format.Formats;
import java.lang.Character.UnicodeScript;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The rules for email addresses, URLs and IP addresses. */
final class AddressRules {
    /** The registered schemes that are in use with a host. A typing error such as "htps" is none of them. */
    private static final Pattern SCHEME =
            Pattern.compile("(?i)https?|s?ftp|tftp|wss?|file|git|svn|cvs|ssh|rsync|telnet|vnc"
                    + "|smb|nfs|afp|dav|s3|ldaps?|imap|pop|smtp|mailto|s?news|nntp|gopher|feed|webcal|irc[s6]?|xmpp|sips?|tel|sms"
                    + "|callto|facetime|skype|tg|teamspeak|ts3server|mumble|rtmp|rtsp[su]?|mms|udp|stuns?|turns?|coaps?|ipps?|dns"
                    + "|snmp|rediss?|mongodb|magnet|ed2k|bitcoin|spotify|steam|itms|market|maps|geo|chrome(?:-extension)?"
                    + "|ms-[a-z-]++");

    private static final String USER = "(?:[\\pL\\pN_.-]|%\\p{XDigit}{2})++";
    private static final String URL_TEXT = "(?:[\\pL\\pN._~!$&'()*+,;=:@/%s-]|%%\\p{XDigit}{2})*+";
    private static final Pattern URL = Pattern.compile("(?<scheme>[^:]++)://"
            + "(?:" + USER + "(?::" + USER + ")?@)?"
            + "(?:[\\pL\\pN\\p{So}_.-]+[\\pL\\pN]\\.?|\\[(?<ipv6>[^]]++)])"
            + "(?::\\d++)?"
            + "(?:/" + URL_TEXT.formatted("") + ")?"
            + "(?:\\?" + URL_TEXT.formatted("?\\[\\]") + ")?"
            + "(?:#" + URL_TEXT.formatted("?") + ")?");

    /** The top levels that RFC 2606 and RFC 6762 keep out of the public DNS. */
    private static final Pattern RESERVED_DOMAIN = Pattern.compile(
            "(?i).*\\.(?:test|example|invalid|localhost|local|intranet|internal|private|corp|home|lan)");

    /** Latin letters may stand beside these scripts, which have none that look like them. */
    private static final Set<UnicodeScript> HARMLESS_SCRIPTS = Set.of(
            UnicodeScript.COMMON,
            UnicodeScript.INHERITED,
            UnicodeScript.HAN,
            UnicodeScript.HIRAGANA,
            UnicodeScript.KATAKANA,
            UnicodeScript.HANGUL);

    private AddressRules() {}

    static void addTo(RuleBook rules) {
        rules.add("email", "The :attribute must be a valid email address.", field -> {
            List<String> checks = field.arguments().isEmpty() ? List.of("filter") : field.arguments();
            return field.text(text -> checks.stream().allMatch(check -> isEmail(text, check)));
        });
        rules.add(
                "url",
                "The :attribute format is invalid.",
                field -> field.text(text -> isUrl(text, field.arguments())));
        rules.add(
                "ip",
                "The :attribute must be a valid IP address.",
                field -> field.text(text -> Formats.isIpv4(text) || Formats.isIpv6(text)));
        rules.add("ipv4", "The :attribute must be a valid IPv4 address.", field -> field.text(Formats::isIpv4));
        rules.add("ipv6", "The :attribute must be a valid IPv6 address.", field -> field.text(Formats::isIpv6));
    }

    private static boolean isEmail(String text, String check) {
        return switch (check.strip()) {
            case "filter" -> EmailAddresses.isValid(text, false);
            case "filter_unicode" -> EmailAddresses.isValid(text, true);
            case "rfc" -> EmailAddresses.followsRfc(text);
            case "strict" -> EmailAddresses.followsRfcStrictly(text);
            case "dns" -> EmailAddresses.followsRfc(text) && couldBeInDns(text.substring(text.lastIndexOf('@') + 1));
            case "spoof" -> EmailAddresses.followsRfc(text) && !mixesScripts(text);
            default ->
                throw new Unsupported("the validation rule \"email\" has no check \"" + Texts.abbreviate(check)
                        + "\". Use filter, filter_unicode, rfc, strict, dns or spoof.");
        };
    }

    /** Themes have no network, so a domain is judged by its name alone. */
    private static boolean couldBeInDns(String domain) {
        return domain.matches(".+\\.\\pL.+") && !RESERVED_DOMAIN.matcher(domain).matches();
    }

    private static boolean mixesScripts(String text) {
        Set<UnicodeScript> scripts = text.codePoints()
                .mapToObj(UnicodeScript::of)
                .filter(script -> !HARMLESS_SCRIPTS.contains(script))
                .collect(Collectors.toSet());
        return scripts.size() > 1;
    }

    /** If the rule lists schemes, as in {@code url:http,https}, only those are allowed. */
    private static boolean isUrl(String text, List<String> schemes) {
        Matcher url = URL.matcher(text);
        if (!url.matches() || (url.group("ipv6") != null && !Formats.isIpv6(url.group("ipv6")))) {
            return false;
        }
        String scheme = url.group("scheme");
        return schemes.isEmpty()
                ? SCHEME.matcher(scheme).matches()
                : schemes.stream().anyMatch(scheme::equalsIgnoreCase);
    }
}
