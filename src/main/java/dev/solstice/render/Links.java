package dev.solstice.render;

import dev.solstice.asset.Combiner;
import dev.solstice.asset.PathSymbols;
import dev.solstice.asset.PublicFiles;
import dev.solstice.render.http.Visit;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.TemplateKind;
import dev.solstice.theme.ThemeFile;
import dev.solstice.theme.ThemeTemplate;
import dev.solstice.value.ArrayOps;
import dev.solstice.value.Budget;
import dev.solstice.value.Call;
import dev.solstice.value.Orders;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import dev.solstice.value.format.Urls;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Builds a page's addresses as Winter does, down to which of them end in a slash. */
public record Links(
        Snapshot snapshot, Visit visit, Combiner combiner, ThemeTemplate currentPage, PhpArray currentParameters) {
    private static final Pattern ABSOLUTE =
            Pattern.compile("(?i)(?:#|//|[a-z][a-z0-9+.-]*://|(?:mailto|tel|sms):).*", Pattern.DOTALL);
    private static final Pattern QUERY_PART = Pattern.compile("[^&=]+");
    private static final Pattern PARTS = Pattern.compile(
            "(?i)(?<origin>(?:[a-z][a-z0-9+.-]*:)?//[^/?#]*|(?:mailto|tel|sms):)?(?<path>[^?#]*)(?:\\?(?<query>[^#]*))?(?:#(?<fragment>.*))?",
            Pattern.DOTALL);

    /** A page's address, or null if there is no such page. An empty name means the current page. */
    public @Nullable String page(String name, PhpArray parameters, boolean keepCurrentParameters) {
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
    public String theme(String path) {
        Optional<String> fromRoot = PathSymbols.expand(path);
        if (fromRoot.isPresent()) {
            return asset(fromRoot.get());
        }
        ThemeFile file = snapshot.file(Texts.trim(path.split("[?#]", 2)[0], "/", true, false));
        return asset("themes/" + (file == null ? snapshot.name() : file.theme()) + "/" + path);
    }

    /** The address of a file, left as it was written. */
    public String asset(String path) {
        return ABSOLUTE.matcher(path).matches() ? path : fromRoot(path);
    }

    /**
     * The full address of a path. The filters {@code media} and {@code resize} give paths that have the site's prefix
     * already. Those are told from a page's path, which may start with the same word, by the folder that follows it.
     */
    private String fromRoot(String path) {
        String prefix = prefix();
        boolean prefixed = path.startsWith(prefix + "/") && PublicFiles.covers(path.substring(prefix.length()));
        return visit.baseUrl() + "/" + Texts.trim(prefixed ? path.substring(prefix.length()) : path, "/", true, true);
    }

    /** The address of a path in the backend, which is outside a site's prefix. */
    public String backend(String path) {
        String root = visit.baseUrl()
                .replaceFirst(
                        "(?<!/)/backend/preview/.*|"
                                + Pattern.quote(visit.site().prefix()) + "$",
                        "");
        return to(root + "/backend/" + Texts.trim(path, "/", true, true)).replaceFirst("/$", "");
    }

    /** An address with every part percent-encoded. A relative one is taken from the site's root. */
    public String to(String url) {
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
            address.append(fromRoot(path));
        }
        append(
                address,
                '?',
                parts.group("query"),
                query -> QUERY_PART.matcher(query.replace('+', ' ')).replaceAll(part -> reencode(part.group())));
        append(address, '#', parts.group("fragment"), Links::reencode);
        return address.toString();
    }

    /** Like {@link #to(String)}, with the scheme that Laravel's argument {@code secure} asks for. */
    public String to(String url, @Nullable Object secure) {
        return ABSOLUTE.matcher(url).matches() ? to(url) : withScheme(to(url), secure);
    }

    /** Like {@link #asset(String)}, with the scheme that Laravel's argument {@code secure} asks for. */
    public String asset(String path, @Nullable Object secure) {
        return ABSOLUTE.matcher(path).matches() ? path : withScheme(asset(path), secure);
    }

    /** True gives HTTPS, false gives HTTP, and null leaves the address as it is. */
    public static String withScheme(String url, @Nullable Object secure) {
        return secure == null ? url : url.replaceFirst("^https?:", Values.isTrue(secure) ? "https:" : "http:");
    }

    /** The current address without its query. */
    public String current() {
        return to("/" + Texts.trim(visit.path(), "/", true, true));
    }

    /** Unlike the others it has no scheme or host. */
    public String media(String path) {
        String slashed = path.replace('\\', '/');
        String file = Urls.encode(
                Texts.trim(slashed.contains("//") ? slashed.replaceAll("/{2,}", "/") : slashed, "/", true, true), "/");
        return prefix() + "/storage/app/media/" + file;
    }

    /** The path that the site is under, or "". */
    public String prefix() {
        String base = visit.baseUrl();
        int slash = base.indexOf('/', base.indexOf("//") + 2);
        return slash < 0 ? "" : base.substring(slash);
    }

    /** A page's address from arguments that start at {@code first}: parameters, whether to keep the current ones, or both. */
    public @Nullable String page(Call call, String name, int first) {
        boolean persistent = call.get(first) instanceof Boolean flag ? flag : call.bool(first + 1, true);
        return page(name, call.get(first) instanceof PhpArray parameters ? parameters : PhpArray.EMPTY, persistent);
    }

    /** The address of one of the theme's files, or of a list of them combined. */
    public String themeOrCombined(@Nullable Object paths) {
        return paths instanceof PhpArray many
                ? asset(combiner.address(
                        snapshot, many.values().stream().map(Values::toText).toList()))
                : theme(Values.toText(paths));
    }

    /** The address for {@code addCss} or {@code addJs}. What a browser cannot load as it is goes through the combiner. */
    String injected(@Nullable Object paths) {
        if (!(paths instanceof PhpArray)
                && (ABSOLUTE.matcher(Values.toText(paths)).matches()
                        || Values.toText(paths).startsWith("/"))) {
            return asset(Values.toText(paths));
        }
        return themeOrCombined(
                paths instanceof String path && path.matches("@.*|.*\\.(?:less|scss|sass)")
                        ? PhpArray.list(path)
                        : paths);
    }

    /** Whether a path is neither a full address, nor starts with a slash, an alias or one of Winter's symbols. */
    public static boolean isRelative(String path) {
        return !ABSOLUTE.matcher(path).matches() && !path.matches("(?s)[/@~$].*");
    }

    /** An address of this site as a decoded path from its root. Any other comes out as something that names no file. */
    public String localAddress(String url) {
        String path = url.startsWith(visit.baseUrl() + "/")
                ? url.substring(visit.baseUrl().length())
                : url.startsWith(prefix() + "/") ? url.substring(prefix().length()) : url;
        return Texts.trim(Urls.decode(path.split("\\?", 2)[0]), "/", true, false);
    }

    /** The current address with another query. */
    public String currentWith(PhpArray query, Budget budget) {
        return query.isEmpty()
                ? Texts.trim(current(), "/", false, true)
                : current() + "?" + Urls.buildQuery(query, budget);
    }

    /** The current address with its query in order. */
    public String full(Budget budget) {
        return currentWith(
                ArrayOps.sort(Urls.parseQuery(visit.queryString()), Orders.by(PhpArray.Entry::key, 0, budget)), budget);
    }

    /** Where the visitor came from. */
    public String previous(String fallback) {
        String referrer = visit.header("Referer");
        return to(referrer.matches("(?i)https?://.*") ? referrer : fallback);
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
