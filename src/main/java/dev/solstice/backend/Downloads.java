package dev.solstice.backend;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletResponse;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;

/** Replies that a browser saves as a file. */
public final class Downloads {
    private Downloads() {}

    /** Call it before writing the body. */
    public static void begin(HttpServletResponse response, String type, String fileName) {
        response.setContentType(type);
        response.setHeader(HttpHeaders.CONTENT_DISPOSITION, attachment(fileName));
    }

    /** The value of the header {@code Content-Disposition}. */
    public static String attachment(String fileName) {
        return ContentDisposition.attachment().filename(fileName, UTF_8).build().toString();
    }
}
