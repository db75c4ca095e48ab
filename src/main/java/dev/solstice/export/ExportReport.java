package dev.solstice.export;

import java.util.List;

/** What an export wrote, and what it could not. */
public record ExportReport(int pages, int files, List<Note> notes) {
    public enum Kind {
        FAILED,
        BROKEN_LINK,
        NEEDS_SERVER
    }

    /** For a broken link, the detail is a page that has it. */
    public record Note(Kind kind, String path, String detail) {}

    public boolean hasFailures() {
        return notes.stream().anyMatch(note -> note.kind() == Kind.FAILED);
    }
}
