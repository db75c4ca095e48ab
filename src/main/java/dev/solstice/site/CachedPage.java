package dev.solstice.site;

import dev.solstice.render.http.Reply;
import dev.solstice.value.Bytes;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.springframework.http.HttpHeaders;

/** A page that is ready to send: as bytes, compressed too, and with its validator. */
final class CachedPage {
    private static final Pattern TAKES_GZIP = Pattern.compile("(?i)\\bgzip\\b(?!\\s*;\\s*q=0(?:\\.0*)?\\s*(?:,|$))");

    private final Map<String, String> headers = new LinkedHashMap<>();
    private final String tag;
    private final byte[] plain;
    private final byte[] compressed;

    CachedPage(Reply reply) {
        this.plain = Bytes.of(reply.body());
        this.compressed = gzip(plain);
        this.tag = '"' + Bytes.sha256(plain).substring(0, 20) + '"';
        headers.put(HttpHeaders.CACHE_CONTROL, SiteFilter.USUAL_CACHE_CONTROL);
        headers.putAll(reply.headers());
        // Weak, because it stands for both encodings.
        headers.put(HttpHeaders.ETAG, "W/" + tag);
        headers.put(HttpHeaders.VARY, HttpHeaders.ACCEPT_ENCODING);
    }

    int size() {
        return plain.length + compressed.length + headers.toString().length();
    }

    void send(HttpServletRequest request, HttpServletResponse response) throws IOException {
        ReplyHeaders.write(headers, response);
        String known = request.getHeader(HttpHeaders.IF_NONE_MATCH);
        if (known != null && (known.contains(tag) || known.equals("*"))) {
            response.setStatus(HttpServletResponse.SC_NOT_MODIFIED);
            return;
        }
        String accepted = request.getHeader(HttpHeaders.ACCEPT_ENCODING);
        boolean compress = accepted != null
                && compressed.length < plain.length
                && TAKES_GZIP.matcher(accepted).find();
        if (compress) {
            response.setHeader(HttpHeaders.CONTENT_ENCODING, "gzip");
        }
        byte[] body = compress ? compressed : plain;
        response.setContentLength(body.length);
        response.getOutputStream().write(body);
    }

    private static byte[] gzip(byte[] bytes) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }
}
