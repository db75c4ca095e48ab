package dev.solstice.export;

import dev.solstice.theme.Website;
import java.nio.file.Path;
import java.util.List;

/** The Spring events with which a plugin takes part in an export. A listener that throws stops it. */
public final class ExportEvents {
    private ExportEvents() {}

    /** Before any page is rendered. Paths that a listener adds, such as {@code /blog/unlinked}, are exported too. */
    public record Starting(Website site, Path folder, List<String> paths) {}

    /** After every file is written. A listener may change the folder. */
    public record Finished(Website site, Path folder, ExportReport report) {}
}
