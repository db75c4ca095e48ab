package dev.solstice.backend;

import dev.solstice.template.LineDiff;
import dev.solstice.template.SourceText;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Two versions of a file as the rows of a table, with the unchanged stretches left out. The titles and the note are keys of messages. */
public record SideBySide(
        String leftTitle, boolean hasLeft, String rightTitle, boolean hasRight, List<Row> rows, String note) {
    /** A number is null where that side has no line. A row with neither stands for lines left out. */
    record Row(
            @Nullable Integer leftNumber,
            String left,
            @Nullable Integer rightNumber,
            String right,
            boolean changed) {}

    private static final int CONTEXT = 3;
    private static final int MOST_ROWS = 2000;
    private static final Row GAP = new Row(null, "", null, "", false);

    public static SideBySide of(
            String leftTitle, Optional<SourceText> left, String rightTitle, Optional<SourceText> right) {
        boolean binary = Stream.of(left, right)
                .flatMap(Optional::stream)
                .anyMatch(content -> content.text().indexOf('\0') >= 0);
        List<Row> rows = binary ? List.of() : rows(lines(left), lines(right));
        String note = rows.size() > MOST_ROWS ? "common.only-the-first-lines" : "";
        if (rows.isEmpty()) {
            note = left.equals(right)
                    ? "common.the-two-are-the"
                    : binary ? "common.this-is-not-text" : "common.the-two-differ-only";
        }
        return new SideBySide(
                leftTitle,
                left.isPresent(),
                rightTitle,
                right.isPresent(),
                rows.stream().limit(MOST_ROWS).toList(),
                note);
    }

    private static List<String> lines(Optional<SourceText> content) {
        return content.map(text -> LineDiff.lines(text.editable())).orElse(List.of());
    }

    private static List<Row> rows(List<String> left, List<String> right) {
        List<Row> rows = new ArrayList<>();
        int at = 0;
        int shift = 0;
        for (LineDiff.Change change : LineDiff.changes(left, right)) {
            addUnchanged(rows, left, at, change.from(), shift, true);
            int removed = change.to() - change.from();
            for (int i = 0; i < Math.max(removed, change.lines().size()); i++) {
                int line = change.from() + i;
                boolean added = i < change.lines().size();
                rows.add(new Row(
                        i < removed ? line + 1 : null,
                        i < removed ? left.get(line) : "",
                        added ? line + shift + 1 : null,
                        added ? change.lines().get(i) : "",
                        true));
            }
            shift += change.lines().size() - removed;
            at = change.to();
        }
        if (!rows.isEmpty()) {
            addUnchanged(rows, left, at, left.size(), shift, false);
        }
        return rows;
    }

    private static void addUnchanged(
            List<Row> rows, List<String> lines, int from, int to, int shift, boolean changeFollows) {
        int leading = rows.isEmpty() ? 0 : CONTEXT;
        for (int line = from; line < to; line++) {
            if (line < from + leading || (changeFollows && line >= to - CONTEXT)) {
                rows.add(new Row(line + 1, lines.get(line), line + shift + 1, lines.get(line), false));
            } else if (line == from + leading) {
                rows.add(GAP);
            }
        }
    }
}
