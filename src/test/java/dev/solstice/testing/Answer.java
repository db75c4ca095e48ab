package dev.solstice.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import dev.solstice.value.format.Json;
import java.net.http.HttpResponse;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Assertions;

/** An HTTP response. */
public record Answer(HttpResponse<byte[]> response) {
    public int status() {
        return response.statusCode();
    }

    public String body() {
        return new String(response.body(), UTF_8);
    }

    /** The body of a response that must have succeeded. */
    public String ok() {
        assertThat(status()).as(() -> html().body().text()).isEqualTo(200);
        return body();
    }

    /** What the error page says, for a request that must have failed. */
    public String error() {
        assertThat(status()).as(this::body).isEqualTo(500);
        return html().body().text();
    }

    public PhpArray json() {
        return Values.wrap(Assertions.assertDoesNotThrow(() -> Json.decode(ok())));
    }

    public Document html() {
        return Jsoup.parse(body());
    }

    /** The header's value, or "" if it is absent. */
    public String header(String name) {
        return response.headers().firstValue(name).orElse("");
    }
}
