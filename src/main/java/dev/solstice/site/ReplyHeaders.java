package dev.solstice.site;

import dev.solstice.value.Bytes;
import dev.solstice.value.format.Urls;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;

/** Writes a reply's headers. Tomcat drops a header with text outside Latin-1, so such text is sent as UTF-8, as by PHP. */
final class ReplyHeaders {
    private static final Pattern NOT_ASCII = Pattern.compile("\\P{ASCII}++");
    private static final Pattern FILE_NAME =
            Pattern.compile("(?i);\\s*+filename\\s*+=\\s*+(?:\"(?<quoted>(?:[^\"\\\\]++|\\\\.)*+)\"|(?<bare>[^;]*+))");

    private ReplyHeaders() {}

    static void write(Map<String, String> headers, HttpServletResponse response) {
        headers.forEach((name, values) -> {
            List<String> lines = List.of(values.split("\n", -1));
            // The cookies that the server has set already must stay.
            boolean replaces = !name.equalsIgnoreCase(HttpHeaders.SET_COOKIE);
            for (int i = 0; i < lines.size(); i++) {
                if (i == 0 && replaces) {
                    response.setHeader(name, encode(name, lines.get(i)));
                } else {
                    response.addHeader(name, encode(name, lines.get(i)));
                }
            }
        });
    }

    private static String encode(String name, String value) {
        if (name.equalsIgnoreCase(HttpHeaders.LOCATION)) {
            return NOT_ASCII.matcher(value).replaceAll(letters -> Urls.encode(letters.group()));
        }
        return Bytes.raw(name.equalsIgnoreCase(HttpHeaders.CONTENT_DISPOSITION) ? withEncodedFileName(value) : value);
    }

    /** Adds the {@code filename*} of RFC 6266, so that a browser need not guess the encoding of the name. */
    private static String withEncodedFileName(String disposition) {
        Matcher parameter = FILE_NAME.matcher(disposition);
        if (disposition.contains("filename*") || !parameter.find()) {
            return disposition;
        }
        String quoted = parameter.group("quoted");
        String name = quoted == null ? parameter.group("bare").strip() : quoted.replaceAll("\\\\(.)", "$1");
        if (!NOT_ASCII.matcher(name).find()) {
            return disposition;
        }
        return disposition.replaceFirst("[;\\s]+$", "") + "; filename*=UTF-8''" + Urls.encode(name);
    }
}
