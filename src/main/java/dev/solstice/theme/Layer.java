package dev.solstice.theme;

import dev.solstice.storage.Folder;
import java.util.Map;

/** The files of one theme's folder at one moment. Layers compare by identity: an unchanged folder keeps its layer. */
final class Layer {
    final String theme;
    final Folder folder;
    final Map<String, ThemeFile> files;
    final Manifest manifest;

    Layer(String theme, Folder folder, Map<String, ThemeFile> files) {
        this.theme = theme;
        this.folder = folder;
        this.files = Map.copyOf(files);
        this.manifest = Manifest.of(files);
    }
}
