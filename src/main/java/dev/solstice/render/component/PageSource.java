package dev.solstice.render.component;

import dev.solstice.theme.Snapshot;
import dev.solstice.theme.ThemeTemplate;
import java.util.List;
import java.util.Optional;

/** A bean that has pages of its own, which {@link SourceReader#template} can make. They come before the theme's. */
public interface PageSource {
    /** The path is decoded, and has no slash at either end. This is asked for every page that is not cached. */
    Optional<ThemeTemplate> find(Snapshot theme, String path);

    /** The paths of its pages, each with a slash first, for the static export. */
    List<String> paths(Snapshot theme);
}
