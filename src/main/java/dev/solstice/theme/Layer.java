package dev.solstice.theme;

import dev.solstice.storage.Folder;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

    Layer(
            String theme,
            @Nullable Folder folder,
            FolderContents disk,
            Map<String, StoredFile> rows,
            List<ThemeFile> drafts,
            @Nullable Manifest lastGood) {
        this.drafts = drafts;
        this.theme = theme;
        this.folder = folder;
        this.disk = disk;
        this.rows = rows;
        this.files = rows.isEmpty() && drafts.isEmpty() ? disk.files() : merged();
        this.manifest = Manifest.of(files, lastGood);
    }

    private Map<String, ThemeFile> merged() {
        Map<String, ThemeFile> all = new HashMap<>(disk.files());
        rows.forEach((path, row) -> all.put(path, row.file()));
        drafts.forEach(draft -> all.put(draft.path().value(), draft));
        return Collections.unmodifiableMap(all);
    }
}
