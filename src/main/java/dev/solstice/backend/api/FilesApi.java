package dev.solstice.backend.api;

import dev.solstice.account.Actor;
import dev.solstice.backend.Needs;
import dev.solstice.config.Refusal;
import dev.solstice.storage.RelativePath;
import dev.solstice.template.SourceText;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.ThemeFile;
import dev.solstice.theme.Themes;
import dev.solstice.theme.edit.Contents;
import dev.solstice.theme.edit.ThemeWriter;
import dev.solstice.theme.edit.WriteResult;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** A file's ETag is the hash of its bytes, and every change must say which version it replaces. */
@RestController
@Needs.Editing
@RequestMapping(ApiSecurity.ROOT + "/themes/{theme}/files/{*path}")
class FilesApi {
    private final Themes themes;
    private final ThemeWriter writer;

    FilesApi(Themes themes, ThemeWriter writer) {
        this.themes = themes;
        this.writer = writer;
    }

    static RelativePath pathOf(String path) {
        try {
            return new RelativePath(path.startsWith("/") ? path.substring(1) : path);
        } catch (IllegalArgumentException e) {
            throw Problems.of(HttpStatus.BAD_REQUEST, e.getMessage() + ".");
        }
    }

    @GetMapping
    ResponseEntity<byte[]> read(@PathVariable String theme, @PathVariable String path) {
        RelativePath file = pathOf(path);
        SourceText content = current(theme, file)
                .orElseThrow(() ->
                        new Refusal(Refusal.Reason.NOT_FOUND, "The theme " + theme + " has no file " + file + "."));
        return ResponseEntity.ok()
                .eTag(content.hash())
                .contentType(MediaType.APPLICATION_OCTET_STREAM)
                .body(content.bytes());
    }

    @PutMapping
    ResponseEntity<Void> write(
            @RequestAttribute Actor actor,
            @PathVariable String theme,
            @PathVariable String path,
            HttpServletRequest request)
            throws IOException {
        RelativePath file = pathOf(path);
        SourceText content = writer.receive(file, request.getInputStream());
        boolean creates = "*".equals(request.getHeader(HttpHeaders.IF_NONE_MATCH));
        Problems.requireDone(writer.save(
                actor, theme, file, content, creates ? ThemeFile.ABSENT : expectedHash(request, theme, file)));
        return ResponseEntity.status(creates ? HttpStatus.CREATED : HttpStatus.OK)
                .eTag(content.hash())
                .build();
    }

    @DeleteMapping
    ResponseEntity<Void> delete(
            @RequestAttribute Actor actor,
            @PathVariable String theme,
            @PathVariable String path,
            HttpServletRequest request) {
        RelativePath file = pathOf(path);
        Problems.requireDone(writer.delete(actor, theme, file, expectedHash(request, theme, file)));
        return ResponseEntity.noContent().build();
    }

    private Optional<SourceText> current(String theme, RelativePath path) {
        Snapshot snapshot = themes.require(theme);
        return ThemeWriter.isEditable(path) ? Contents.of(snapshot, path) : Optional.empty();
    }

    /** The writer compares it again under its lock. */
    private String expectedHash(HttpServletRequest request, String theme, RelativePath path) {
        String condition = request.getHeader(HttpHeaders.IF_MATCH);
        if (condition == null) {
            throw Problems.of(
                    HttpStatus.PRECONDITION_REQUIRED,
                    "Send If-Match with the file's ETag, or If-None-Match: * to create it.");
        }
        // A proxy that compresses turns an ETag into a weak one, which still names the same bytes here.
        List<String> accepted = Arrays.stream(condition.split(","))
                .map(tag -> tag.strip().replaceFirst("^W/", "").replace("\"", ""))
                .toList();
        Optional<SourceText> current = current(theme, path);
        if (current.isEmpty() || !(accepted.contains("*") || accepted.contains(Contents.hash(current)))) {
            Problems.requireDone(new WriteResult.Conflict(path, current));
        }
        return Contents.hash(current);
    }
}
