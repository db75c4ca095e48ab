package dev.solstice.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.solstice.config.Refusal;
import dev.solstice.value.Bytes;
import dev.solstice.value.Texts;
import dev.solstice.value.format.Urls;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.springframework.util.StringUtils;

/** Finds the addresses in exported text, and makes them fit the place where the export will be served. */
final class References {
    /** Pages need a whole address to be rendered. Without one they get this, which is then taken out again. */
    private static final String NOWHERE = "https://export.invalid";

    private static final Pattern IN_CSS = Pattern.compile("(?i)(?:url\\(\\s*+['\"]?|@import\\s*+['\"])([^'\")]++)");
    private static final Pattern FROM_ROOT =
            Pattern.compile("(?i)(\\s(?:href|src|action|poster)=[\"']?|url\\(['\"]?)(/(?!/)[^\"'\\s>)]*+)");

    /** The signed part of these addresses can be longer than a file's name may be. */
    private static final Pattern SIGNED = Pattern.compile("(combine/\\w{20}-|resizer/)([\\w-]{24,}+)(?=[./])");

    private final String base;
    private final String prefix;
    private final Pattern absolute;

    /** The base is a whole address, a path, or empty. */
    References(String wanted) {
        String trimmed = Texts.trim(wanted.strip(), "/", false, true);
        if (!trimmed.matches("(?:https?://[\\w.:\\[\\]-]++)?(?:/[\\w.~%-]++)*+")) {
            throw new Refusal(
                    "The base address must be like https://example.org/shop or /shop, not \"" + wanted + "\".");
        }
        this.base = trimmed.startsWith("http") ? trimmed : NOWHERE + trimmed;
        this.prefix = base.replaceFirst("^https?://[^/]*+", "");
        this.absolute = Pattern.compile(Pattern.quote(base)
                + "/(?:themes|combine|resizer|storage|modules|plugins)/[^\\s\"'<>()\\\\]+\\.\\w{2,5}\\b");
    }

    String base() {
        return base;
    }

    /** The file's name in the export for a path of the site. */
    static String shortened(String text) {
        return SIGNED.matcher(text)
                .replaceAll(signed -> signed.group(1)
                        + Bytes.sha256(signed.group(2).getBytes(UTF_8)).substring(0, 16));
    }

    /** The paths of the site that a page names, in its attributes, its styles and its scripts. */
    Stream<String> inPage(Document page, String html, String path) {
        Stream<String> attributes = page
                .select("[href], [src], [poster], [srcset], [data-src], object[data]")
                .not("base, [rel~=preconnect|dns-prefetch]")
                .stream()
                .flatMap(References::addressesOf);
        return resolve(
                Stream.concat(attributes, absolute.matcher(html).results().map(MatchResult::group)), path);
    }

    Stream<String> inStyles(String css, String path) {
        return resolve(IN_CSS.matcher(css).results().map(found -> found.group(1)), path);
    }

    /** Text as it is written to a file. */
    String finished(String text) {
        String under = prefix.isEmpty()
                ? text
                : FROM_ROOT
                        .matcher(text)
                        .replaceAll(link -> Matcher.quoteReplacement(
                                link.group(1) + (isUnderPrefix(link.group(2)) ? "" : prefix) + link.group(2)));
        return shortened(under)
                .replace(NOWHERE + "/", "/")
                .replace(NOWHERE, "/")
                .replace(NOWHERE.replace("/", "\\/"), "");
    }

    /** The address as a decoded path from the site's root, if it is on the site. */
    Optional<String> pathOf(String address, String from) {
        String target = address.strip().split("[?#]", 2)[0];
        if ((target + "/").startsWith(base + "/")) {
            target = "/" + target.substring(base.length());
        } else if (target.isEmpty() || target.matches("(?s)(?://|[A-Za-z][\\w+.-]*:).*")) {
            return Optional.empty();
        } else if (isUnderPrefix(target)) {
            target = "/" + target.substring(prefix.length());
        }
        String whole = target.startsWith("/") ? target : from.substring(0, from.lastIndexOf('/') + 1) + target;
        return Optional.of(
                "/" + Texts.trim(StringUtils.cleanPath(Urls.decode(whole).replaceAll("/{2,}", "/")), "/", true, true));
    }

    private Stream<String> resolve(Stream<String> addresses, String from) {
        return addresses.flatMap(address -> pathOf(address, from).stream());
    }

    private boolean isUnderPrefix(String path) {
        return !prefix.isEmpty()
                && path.startsWith(prefix)
                && path.substring(prefix.length()).matches("(?s)(?:[/?#].*)?");
    }

    private static Stream<String> addressesOf(Element element) {
        return Stream.concat(
                Stream.of("href", "src", "poster", "data-src", "data").map(element::attr),
                Arrays.stream(element.attr("srcset").split(",\\s+", -1))
                        .map(candidate -> candidate.strip().split("\\s", 2)[0]));
    }
}
