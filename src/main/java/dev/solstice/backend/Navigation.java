package dev.solstice.backend;

import dev.solstice.theme.Snapshot;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A bean that adds to the backend's menu. A plugin's fixed entries need none: they go under {@code navigation} in its manifest. */
@FunctionalInterface
public interface Navigation {
    /**
     * One line of the menu.
     *
     * @param heading entries with the same one stand together. Like the label, it is text or a key.
     * @param id what a screen names as its section, to be shown as the current one
     * @param icon the name of one of Font Awesome's solid icons
     * @param permission a code, or empty for anyone who has any
     */
    record Entry(String heading, String id, String label, String icon, String address, String permission) {}

    /** The theme is that of the site that the user is working on. */
    List<Entry> entries(@Nullable Snapshot theme);
}
