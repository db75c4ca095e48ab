package dev.solstice.asset;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpRange;
import org.springframework.util.StreamUtils;
import org.springframework.web.context.request.ServletWebRequest;

/** Sends a file with validators and byte ranges. It holds the file open, so a replacement meanwhile does no harm. */
final class FileReply implements Closeable {
    /** An SVG or XML file that is opened directly must not run scripts as the site. */
    private static final String SANDBOX =
            "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:; sandbox";

    private final FileChannel file;
    private final String type;
    private final Instant modified;
    private final boolean immutable;

    private FileReply(FileChannel file, String type, Instant modified, boolean immutable) {
        this.immutable = immutable;
        this.file = file;
        this.type = type;
        this.modified = modified;
    }

    static FileReply open(Download download) throws IOException {
        Path real = download.file();
        Instant modified = Files.getLastModifiedTime(real).toInstant();
        return new FileReply(
                FileChannel.open(real, StandardOpenOption.READ, LinkOption.NOFOLLOW_LINKS),
                download.type(),
                modified,
                download.immutable());
    }

    void send(HttpServletRequest request, HttpServletResponse response) throws IOException {
        long size = file.size();
        String etag = "\"%x-%x-%x\"".formatted(size, modified.getEpochSecond(), modified.getNano());
        // Unless the address changes with the content, browsers must ask again to see an edit.
        response.setHeader(
                HttpHeaders.CACHE_CONTROL, immutable ? "public, max-age=31536000, immutable" : "public, no-cache");
        response.setHeader(HttpHeaders.ACCEPT_RANGES, "bytes");
        response.setHeader("X-Content-Type-Options", "nosniff");
        if (type.endsWith("xml")) {
            response.setHeader("Content-Security-Policy", SANDBOX);
        }
        if (new ServletWebRequest(request, response).checkNotModified(etag, modified.toEpochMilli())) {
            return;
        }
        long start = 0;
        long length = size;
        HttpRange range = range(request, List.of(etag, response.getHeader(HttpHeaders.LAST_MODIFIED) + ""));
        if (range != null) {
            start = range.getRangeStart(size);
            length = range.getRangeEnd(size) - start + 1;
            if (start >= size) {
                response.setStatus(HttpServletResponse.SC_REQUESTED_RANGE_NOT_SATISFIABLE);
                response.setHeader(HttpHeaders.CONTENT_RANGE, "bytes */" + size);
                return;
            }
            response.setStatus(HttpServletResponse.SC_PARTIAL_CONTENT);
            response.setHeader(HttpHeaders.CONTENT_RANGE, "bytes " + start + "-" + (start + length - 1) + "/" + size);
        }
        response.setContentType(type);
        response.setContentLengthLong(length);
        if (length > 0 && !request.getMethod().equals("HEAD")) {
            StreamUtils.copyRange(
                    Channels.newInputStream(file.position(start)), response.getOutputStream(), 0, length - 1);
        }
    }

    /** The one range asked for. HTTP lets a server answer with the whole file instead, as we do for anything else. */
    private static @Nullable HttpRange range(HttpServletRequest request, List<String> validators) {
        String condition = request.getHeader(HttpHeaders.IF_RANGE);
        if (condition != null && !validators.contains(condition)) {
            return null;
        }
        try {
            List<HttpRange> ranges = HttpRange.parseRanges(request.getHeader(HttpHeaders.RANGE));
            return ranges.size() == 1 ? ranges.get(0) : null;
        } catch (IllegalArgumentException malformed) {
            return null;
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
