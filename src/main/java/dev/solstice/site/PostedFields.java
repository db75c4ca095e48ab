package dev.solstice.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.solstice.value.Limits;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Texts;
import dev.solstice.value.UploadedFile;
import dev.solstice.value.Values;
import dev.solstice.value.format.Json;
import dev.solstice.value.format.Urls;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the fields of a request's body as PHP would: from a form, a multipart form or JSON. */
record PostedFields(PhpArray fields, PhpArray files) {
    static final PostedFields NONE = new PostedFields(PhpArray.EMPTY, PhpArray.EMPTY);

    /** PHP's {@code post_max_size}. */
    private static final int MAX_BYTES = 8 << 20;

    static final class Rejected extends Exception {
        private final int status;

        private Rejected(int status, String message, @Nullable Throwable cause) {
            super(message, cause);
            this.status = status;
        }

        int status() {
            return status;
        }
    }

    static PostedFields read(HttpServletRequest request, long uploadLimit) throws IOException, Rejected {
        String type = Texts.lower(requireNonNullElse(request.getContentType(), ""));
        if (type.startsWith("application/x-www-form-urlencoded")) {
            return new PostedFields(Urls.parseQuery(text(request.getInputStream())), PhpArray.EMPTY);
        }
        if (type.startsWith("multipart/form-data")) {
            return multipart(request, uploadLimit);
        }
        return type.contains("json") ? new PostedFields(json(text(request.getInputStream())), PhpArray.EMPTY) : NONE;
    }

    private static PhpArray json(String text) throws Rejected {
        try {
            return text.isBlank() ? PhpArray.EMPTY : Values.wrap(Json.decode(text));
        } catch (Json.Malformed e) {
            throw new Rejected(400, "The body is not valid JSON.", e);
        }
    }

    private static PostedFields multipart(HttpServletRequest request, long uploadLimit) throws Rejected {
        String tooLarge = "larger than the upload limit of " + Limits.describe(uploadLimit) + ".";
        if (request.getContentLengthLong() > uploadLimit) {
            throw new Rejected(413, "The form is " + tooLarge, null);
        }
        List<Map.Entry<String, String>> fields = new ArrayList<>();
        List<Map.Entry<String, UploadedFile>> files = new ArrayList<>();
        try {
            for (Part part : request.getParts()) {
                String name = part.getSubmittedFileName();
                if (name == null) {
                    fields.add(Map.entry(part.getName(), text(part.getInputStream())));
                } else if (!name.isEmpty()) {
                    String ownName = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
                    files.add(Map.entry(
                            part.getName(),
                            new UploadedFile(
                                    ownName,
                                    requireNonNullElse(part.getContentType(), ""),
                                    part.getSize(),
                                    part::getInputStream)));
                }
            }
        } catch (IOException | ServletException | IllegalStateException e) {
            throw new Rejected(400, "The form is malformed, or " + tooLarge, e);
        }
        return new PostedFields(Urls.fields(fields), Urls.fields(files));
    }

    private static String text(InputStream stream) throws IOException, Rejected {
        try (stream) {
            byte[] bytes = stream.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw new Rejected(
                        413, "The form is larger than the limit of " + Limits.describe(MAX_BYTES) + ".", null);
            }
            return new String(bytes, UTF_8);
        }
    }
}
