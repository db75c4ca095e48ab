package dev.solstice.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.solstice.value.PhpArray;
import dev.solstice.value.format.Urls;
import java.util.stream.Stream;

/** The HTTP API, for the files of one theme. */
public record Api(Client client, String token, String theme) {
    public Answer send(String method, String path, String body, String... headers) {
        String[] all = Stream.concat(
                        Stream.of(
                                "Authorization",
                                "Bearer " + token,
                                "Content-Type",
                                "application/x-www-form-urlencoded"),
                        Stream.of(headers))
                .toArray(String[]::new);
        return client.send(method, "/backend/api" + path, body.getBytes(UTF_8), all);
    }

    public Answer get(String file) {
        return send("GET", address(file), "");
    }

    public Answer put(String file, String text, String... headers) {
        return send("PUT", address(file), text, headers);
    }

    /** Replaces whatever is there. */
    public Answer save(String file, String text) {
        Answer current = get(file);
        return current.status() == 404
                ? put(file, text, "If-None-Match", "*")
                : put(file, text, "If-Match", current.header("ETag"));
    }

    public Answer delete(String file) {
        return send("DELETE", address(file), "", "If-Match", get(file).header("ETag"));
    }

    public PhpArray revisions(String file) {
        return send("GET", "/themes/" + theme + "/revisions?path=" + Urls.encode(file), "")
                .json();
    }

    private String address(String file) {
        return "/themes/" + theme + "/files/" + Urls.encode(file, "/");
    }
}
