package dev.solstice.theme;

import dev.solstice.storage.Folder;
import dev.solstice.storage.MediaTypes;
import dev.solstice.storage.RelativePath;
import dev.solstice.template.SourceText;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.springframework.boot.origin.Origin;

/** A file that stays on disk until it is asked for. Its {@code version} changes when the file does. */
public record Asset(String theme, RelativePath path, Origin origin, Place place, long size, String version)
        implements ThemeFile {
    static final long LARGEST_TEXT = 2 << 20;

    /** Where the bytes are. Those of the database are in a cache on disk. */
    interface Place {
        Path locate(RelativePath path) throws IOException;
    }

    record InFolder(Folder folder) implements Place {
        /** The real name counts too: a link named logo.png must not give away the template that it points to. */
        @Override
        public Path locate(RelativePath path) throws IOException {
            Path real = folder.existing(path);
            if (RelativePath.parse(String.valueOf(real.getFileName()))
                    .flatMap(MediaTypes::of)
                    .isEmpty()) {
                throw new FileSystemException(path.value(), null, "it is not a kind of file that is served");
            }
            return real;
        }
    }

    private record InCodePage(Place place, Charset codePage) implements Place {
        @Override
        public Path locate(RelativePath path) throws IOException {
            return place.locate(path);
        }
    }

    /** This asset with its {@link #content()} read in that code page. It is still served as its bytes are. */
    Asset inCodePage(Charset codePage) {
        if (!MediaTypes.isText(path)) {
            return this;
        }
        return new Asset(theme, path, origin, new InCodePage(place, codePage), size, version + " " + codePage);
    }

    /** The real path, checked now. */
    public Path locate() throws IOException {
        return place.locate(path);
    }

    @Override
    public SourceText content() throws IOException {
        SourceText content = SourceText.of(Files.readAllBytes(locate()));
        return place instanceof InCodePage named ? content.inCodePage(named.codePage()) : content;
    }
}
