package dev.solstice.render.http;

import dev.solstice.value.Bytes;
import dev.solstice.value.LimitExceeded;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpError;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/**
 * A response.
 *
 * @param body text, in which {@link Bytes} can keep bytes that are not UTF-8
 * @param headers by names that are the same in any letter case. The values of a header that is sent several times, as
 *     {@code Set-Cookie} can be, are separated by line feeds.
 */
public record Reply(int status, String body, Map<String, String> headers) {
    private static final int MOST_VALUES = 200;

    private static final Pattern HEADER_NAME = Pattern.compile("[\\w!#$%&'*+.^`|~-]++");

    public Reply {
        if (status < 200 || status > 599) {
            throw new PhpError(status + " is not an HTTP status");
        }
        Map<String, String> copy = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        copy.putAll(headers);
        headers = Collections.unmodifiableMap(copy);
    }

    public static Reply html(int status, String html) {
        return new Reply(status, html, Map.of(HttpHeaders.CONTENT_TYPE, "text/html;charset=UTF-8"));
    }

    public static Reply json(int status, String json) {
        return new Reply(status, json, Map.of(HttpHeaders.CONTENT_TYPE, "application/json"));
    }

    public static Reply redirect(int status, String url) {
        return html(status, "").with(HttpHeaders.LOCATION, url);
    }

    /** Sets a header, in place of any value that it had. */
    public Reply with(String header, String value) {
        return put(header, requireValid(header, value));
    }

    /** Adds a value to those that the header has, unless it is among them. */
    public Reply plus(String header, String value) {
        Set<String> values = new LinkedHashSet<>(values(header));
        values.add(requireValid(header, value));
        if (values.size() > MOST_VALUES) {
            throw new LimitExceeded("a header can have at most " + MOST_VALUES + " values");
        }
        return put(header, String.join("\n", values));
    }

    public Reply without(String header) {
        Map<String, String> fewer = new LinkedHashMap<>(headers);
        fewer.keySet().removeIf(header::equalsIgnoreCase);
        return new Reply(status, body, fewer);
    }

    /** Gives a header one value or a PHP array of them, either in place of those that it had or after them. */
    public Reply with(String header, @Nullable Object values, boolean replace) {
        Reply reply = replace ? without(header) : this;
        for (Object value : Values.wrap(values).values()) {
            reply = reply.plus(header, Values.toText(value));
        }
        return reply;
    }

    public Reply withAll(PhpArray moreHeaders) {
        Reply reply = this;
        for (PhpArray.Entry header : moreHeaders) {
            reply = reply.with(header.key().toString(), header.value(), true);
        }
        return reply;
    }

    /** The other reply's headers replace those of the same names, but its cookies are added. */
    public Reply withHeadersOf(Reply other) {
        Reply reply = this;
        for (String header : other.headers.keySet()) {
            reply = reply.with(
                    header, PhpArray.listOf(other.values(header)), !header.equalsIgnoreCase(HttpHeaders.SET_COOKIE));
        }
        return reply;
    }

    /** Each value of a header, and none if it is not set. */
    public List<String> values(String header) {
        String joined = headers.get(header);
        return joined == null ? List.of() : List.of(joined.split("\n", -1));
    }

    public Reply withStatus(int newStatus) {
        return new Reply(newStatus, body, headers);
    }

    public Reply withBody(String newBody) {
        return new Reply(status, newBody, headers);
    }

    /** Where it redirects to, if it does. */
    public Optional<String> location() {
        return Optional.ofNullable(headers.get(HttpHeaders.LOCATION)).filter(url -> status / 100 == 3);
    }

    private Reply put(String header, String values) {
        Map<String, String> more = new LinkedHashMap<>(headers);
        more.put(header, values);
        return new Reply(status, body, more);
    }

    private static String requireValid(String header, String value) {
        if (!HEADER_NAME.matcher(header).matches()
                || value.chars().anyMatch(c -> c != '\t' && Character.isISOControl(c))) {
            throw new PhpError("the header \"" + Texts.abbreviate(header)
                    + "\" has a line break or another character that headers cannot hold");
        }
        return value;
    }
}
