package dev.solstice.render.http;

import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpError;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;

/** A response. Header names are the same in any letter case. */
public record Reply(int status, String body, Map<String, String> headers) {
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

    public Reply with(String header, String value) {
        if (!HEADER_NAME.matcher(header).matches()
                || value.chars().anyMatch(c -> c != '\t' && Character.isISOControl(c))) {
            throw new PhpError("the header \"" + Texts.abbreviate(header)
                    + "\" has a line break or another character that headers cannot hold");
        }
        Map<String, String> more = new LinkedHashMap<>(headers);
        more.put(header, value);
        return new Reply(status, body, more);
    }

    public Reply withAll(PhpArray moreHeaders) {
        Reply reply = this;
        for (PhpArray.Entry header : moreHeaders) {
            reply = reply.with(header.key().toString(), Values.toText(header.value()));
        }
        return reply;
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
}
