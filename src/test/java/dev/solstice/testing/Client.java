package dev.solstice.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One visitor, who keeps cookies and follows no redirect. */
public final class Client {
    private final String origin;
    private final CookieManager cookies = new CookieManager();
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .cookieHandler(cookies)
            .build();

    public Client(String origin) {
        this.origin = origin;
    }

    /** Headers are given as name, value, name, value. */
    public Answer get(String path, String... headers) {
        return send("GET", path, new byte[0], headers);
    }

    public Answer post(String path, Map<String, String> fields, String... headers) {
        String body = fields.entrySet().stream()
                .map(field ->
                        URLEncoder.encode(field.getKey(), UTF_8) + "=" + URLEncoder.encode(field.getValue(), UTF_8))
                .collect(Collectors.joining("&"));
        String[] all = Stream.concat(Stream.of("Content-Type", "application/x-www-form-urlencoded"), Stream.of(headers))
                .toArray(String[]::new);
        return send("POST", path, body.getBytes(UTF_8), all);
    }

    public Answer ajax(String path, String handler, Map<String, String> fields, String... headers) {
        return post(
                path,
                fields,
                Stream.concat(
                                Stream.of("X-Requested-With", "XMLHttpRequest", "X-WINTER-REQUEST-HANDLER", handler),
                                Stream.of(headers))
                        .toArray(String[]::new));
    }

    public Answer send(String method, String path, byte[] body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(path.startsWith(origin) ? path : origin + path))
                .timeout(Duration.ofMinutes(1))
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body));
        if (headers.length > 0) {
            request.headers(headers);
        }
        try {
            return new Answer(http.send(request.build(), HttpResponse.BodyHandlers.ofByteArray()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    public Answer signIn(String login, String password) {
        String token = get("/backend/sign-in").html().select("[name=_csrf]").val();
        return post("/backend/sign-in", Map.of("username", login, "password", password, "_csrf", token));
    }

    /** Posts a backend form, with the token that it needs. */
    public Answer submit(String path, Map<String, String> fields) {
        Map<String, String> all = new HashMap<>(fields);
        all.put("_csrf", get("/backend/token").body());
        return post(path, all);
    }

    /** The same client, without its cookies. */
    public Client forgetful() {
        cookies.getCookieStore().removeAll();
        return this;
    }
}
