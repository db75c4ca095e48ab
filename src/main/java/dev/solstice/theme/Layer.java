package dev.solstice.theme;

import dev.solstice.storage.Folder;
import dev.solstice.template.CodePages;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One theme's own files: its drafts over its rows over its folder. Compared by identity, since it is made only on a change. */
final class Layer {
    final String theme;
    /** Null for a theme that exists only in the database. */
    final @Nullable Folder folder;

    final FolderContents disk;
    final Map<String, StoredFile> rows;
    final Map<String, ThemeFile> files;
    final List<ThemeFile> drafts;
    final Manifest manifest;

    /** The code page that the theme or else the site names for files that are not Unicode. */
    final @Nullable Charset codePage;

    Layer(
            String theme,
            @Nullable Folder folder,
            FolderContents disk,
            Map<String, StoredFile> rows,
            List<ThemeFile> drafts,
            @Nullable Manifest lastGood,
            @Nullable Charset siteCodePage) {
        this.drafts = drafts;
        this.theme = theme;
        this.folder = folder;
        this.disk = disk;
        this.rows = rows;
        Map<String, ThemeFile> all = rows.isEmpty() && drafts.isEmpty() ? disk.files() : merged();
        this.codePage = codePageOf(all, lastGood).orElse(siteCodePage);
        this.files = codePage == null ? all : inCodePage(all, codePage);
        this.manifest = Manifest.of(files, lastGood);
    }

    /** A name that was mistyped or lost by accident leaves the code page as it last was. */
    private static Optional<Charset> codePageOf(Map<String, ThemeFile> files, @Nullable Manifest lastGood) {
        Optional<Charset> earlier =
                lastGood == null ? Optional.empty() : CodePages.find(lastGood.text(Manifest.LEGACY_ENCODING));
        Optional<String> named = Manifest.legacyEncodingIn(files);
        if (named.isPresent()) {
            return CodePages.find(named.get()).or(() -> earlier);
        }
        return LostKeys.explain(Manifest.LEGACY_ENCODING, Manifest.fileIn(files).orElse(null), lastGood)
                .flatMap(accident -> earlier);
    }

    private static Map<String, ThemeFile> inCodePage(Map<String, ThemeFile> files, Charset codePage) {
        Map<String, ThemeFile> decoded = new HashMap<>(files);
        decoded.replaceAll((path, file) -> {
            if (file instanceof SourceFile source) {
                return source.inCodePage(codePage);
            }
            return file instanceof Asset asset ? asset.inCodePage(codePage) : file;
        });
        return Collections.unmodifiableMap(decoded);
    }

    private Map<String, ThemeFile> merged() {
        Map<String, ThemeFile> all = new HashMap<>(disk.files());
        rows.forEach((path, row) -> all.put(path, row.file()));
        drafts.forEach(draft -> all.put(draft.path().value(), draft));
        return Collections.unmodifiableMap(all);
    }
}
