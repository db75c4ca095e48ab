package dev.solstice.render;

import dev.solstice.theme.Snapshot;
import dev.solstice.theme.TemplateKind;
import dev.solstice.theme.ThemeFile;
import dev.solstice.theme.ThemeTemplate;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Texts;
import dev.solstice.value.format.Urls;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Builds a page's addresses as Winter does, down to which of them end in a slash. */
record Links(Snapshot snapshot, Visit visit, ThemeTemplate currentPage, PhpArray currentParameters) {
    private static final Pattern ABSOLUTE =
            Pattern.compile("(?i)(?:#|//|[a-z][a-z0-9+.-]*://|(?:mailto|tel|sms):).*", Pattern.DOTALL);
    private static final Pattern QUERY_PART = Pattern.compile("[^&=]+");
    private static final Pattern PARTS = Pattern.compile(
            "(?i)(?<origin>(?:[a-z][a-z0-9+.-]*:)?//[^/?#]*|(?:mailto|tel|sms):)?(?<path>[^?#]*)(?:\\?(?<query>[^#]*))?(?:#(?<fragment>.*))?",
            Pattern.DOTALL);

    /** A page's address, or null if there is no such page. An empty name means the current page. */
    @Nullable String page(String name, PhpArray parameters, boolean keepCurrentParameters) {
        ThemeTemplate page = name.isEmpty() ? currentPage : snapshot.template(TemplateKind.PAGE, name);
        if (page == null || page.url().isEmpty()) {
            return null;
        }
        boolean merge = keepCurrentParameters && !currentParameters.isEmpty();
        return visit.baseUrl()
                + page.url()
                        .get()
                        .link(
                                merge
                                        ? currentParameters.toBuilder()
                                                .putAll(parameters)
                                                .build()
                                        : parameters);
    }

    /** The address of a theme's file, under the name of whichever theme in the stack has it. */
    String theme(String path) {
        if (path.length() > 1 && path.charAt(1) == '/' && "~$#".indexOf(path.charAt(0)) >= 0) {
            return asset(Map.of('~', "", '$', "plugins", '#', "themes").get(path.charAt(0)) + path.substring(1));
        }
        ThemeFile file = snapshot.file(Texts.trim(path.split("[?#]", 2)[0], "/", true, false));
        return asset("themes/" + (file == null ? snapshot.name() : file.theme()) + "/" + path);
    }

    /** The address of a file, left as it was written. */
    String asset(String path) {
        return ABSOLUTE.matcher(path).matches() ? path : visit.baseUrl() + "/" + Texts.trim(path, "/", true, true);
    }

    /** An address with every part percent-encoded. A relative one is taken from the site's root. */
    String to(String url) {
        Matcher parts = PARTS.matcher(url.strip());
        if (!parts.matches()) {
            throw new IllegalStateException("every part of an address is optional");
        }
        String origin = parts.group("origin");
        String path = encodePath(parts.group("path"));
        StringBuilder address = new StringBuilder();
        if (origin != null) {
            address.append(Urls.encode(origin, ":/@[]+")).append(path.isEmpty() && origin.contains("://") ? "/" : path);
        } else if (!url.startsWith("#")) {
            address.append(visit.baseUrl()).append('/').append(Texts.trim(path, "/", true, true));
        }
        append(
                address,
                '?',
                parts.group("query"),
                query -> QUERY_PART.matcher(query.replace('+', ' ')).replaceAll(part -> reencode(part.group())));
        append(address, '#', parts.group("fragment"), Links::reencode);
        return address.toString();
    }

    /** The current address without its query. */
    String current() {
        return to("/" + Texts.trim(visit.path(), "/", true, true));
    }

    /** Unlike the others it has no scheme or host. */
    String media(String path) {
        String file = Arrays.stream(path.replace('\\', '/').split("/"))
                .filter(name -> !name.isEmpty())
                .map(Urls::encode)
                .collect(Collectors.joining("/"));
        String base = visit.baseUrl();
        int prefix = base.indexOf('/', base.indexOf("//") + 2);
        return (prefix < 0 ? "" : base.substring(prefix)) + "/storage/app/media/" + file;
    }

    private static void append(StringBuilder address, char mark, @Nullable String part, UnaryOperator<String> encoder) {
        if (part != null && !part.isEmpty()) {
            address.append(mark).append(encoder.apply(part));
        }
    }

    private static String encodePath(String path) {
        Deque<String> segments = new ArrayDeque<>();
        for (String segment : path.split("/", -1)) {
            if (segment.equals("..")) {
                segments.pollLast();
            } else if (!segment.equals(".")) {
                segments.add(reencode(segment));
            }
        }
        return String.join("/", segments);
    }

    /** Encodes without encoding anything twice. */
    private static String reencode(String text) {
        return Urls.encode(Urls.decode(text));
    }
}
