package dev.solstice.theme;

import dev.solstice.config.SolsticeProperties;
import dev.solstice.storage.DiskCache;
import dev.solstice.storage.IoErrors;
import dev.solstice.storage.RelativePath;
import dev.solstice.template.Problem;
import dev.solstice.template.SourceText;
import dev.solstice.value.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.util.unit.DataSize;

/** Makes source files, from the disk or from an edit, within the size limit. */
@Component
public class SourceReader {
    /** Enough of an oversized page to find its URL, so that it shows an error there instead of vanishing. */
    private static final int HEAD_BYTES = 16 * 1024;

    private final Compilers compilers;
    private final DataSize limit;
    private final DiskCache draftAssets;

    SourceReader(Compilers compilers, SolsticeProperties properties) {
        this.compilers = compilers;
        this.draftAssets = new DiskCache(properties.storage("cache/drafts"));
        this.limit = properties.limits().templateSize();
    }

    SourceFile read(String theme, RelativePath path, Path real, BasicFileAttributes attributes) {
        Instant modified = attributes.lastModifiedTime().toInstant();
        Problem tooLarge = tooLarge(path, attributes.size());
        try (InputStream content = Files.newInputStream(real, LinkOption.NOFOLLOW_LINKS)) {
            byte[] bytes = content.readNBytes(tooLarge == null ? Math.toIntExact(limit.toBytes()) : HEAD_BYTES);
            return new SourceFile(
                    theme, path, ThemeFile.Origin.DISK, SourceText.of(bytes), modified, tooLarge, compilers);
        } catch (IOException e) {
            Problem problem = new Problem(path.value(), 1, "the file cannot be read: " + IoErrors.describe(e));
            return new SourceFile(theme, path, ThemeFile.Origin.DISK, SourceText.of(""), modified, problem, compilers);
        }
    }

    /** A file whose content is at hand already. */
    public SourceFile of(
            String theme, RelativePath path, ThemeFile.Origin origin, SourceText content, Instant modified) {
        return new SourceFile(theme, path, origin, content, modified, tooLarge(path, content.size()), compilers);
    }

    /** A template that is no file of a theme, such as a plugin's. The path is what its errors name. */
    public ThemeTemplate template(TemplateKind kind, RelativePath path, String text) {
        return new ThemeTemplate(
                of("", path, ThemeFile.Origin.DISK, SourceText.of(text), Instant.EPOCH), kind, compilers);
    }

    /** A file of any kind that is not published. */
    public ThemeFile draft(String theme, RelativePath path, SourceText content, Instant modified) {
        String hash = content.hash();
        return SourceFile.isSource(path)
                ? of(theme, path, ThemeFile.Origin.DRAFT, content, modified)
                : new Asset(
                        theme,
                        path,
                        ThemeFile.Origin.DRAFT,
                        unused -> draftAssets.get(theme + "/" + path, hash, content::bytes),
                        content.size(),
                        hash);
    }

    private @Nullable Problem tooLarge(RelativePath path, long size) {
        return size <= limit.toBytes()
                ? null
                : new Problem(
                        path.value(), 1, "the file is larger than the limit of " + Limits.describe(limit.toBytes()));
    }
}
