package dev.solstice.backend.records;

import dev.solstice.config.Refusal;
import dev.solstice.model.RecordSource;
import dev.solstice.value.PhpArray;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Where a row of a tree ends up when it is dropped after another row, at some depth. The parent is empty at the top. */
record TreeMove(String parent, List<String> siblings) {
    /** The rows are the whole tree, each before those below it. An empty {@code after} means the very top. */
    static TreeMove of(List<RecordSource.Row> rows, String id, String after, int depth) {
        List<RecordSource.Row> others = new ArrayList<>(rows);
        int at = indexOf(others, id);
        int oldDepth = others.remove(at).depth();
        while (at < others.size() && others.get(at).depth() > oldDepth) {
            others.remove(at);
        }
        int place = after.isEmpty() ? 0 : indexOf(others, after) + 1;
        int level = Math.max(
                0, Math.min(depth, place == 0 ? 0 : others.get(place - 1).depth() + 1));
        int parent = place - 1;
        while (parent >= 0 && others.get(parent).depth() >= level) {
            parent--;
        }
        others.add(place, new RecordSource.Row(id, "", PhpArray.EMPTY, level, false));
        return new TreeMove(
                parent < 0 ? "" : others.get(parent).id(),
                others.stream()
                        .skip(parent + 1L)
                        .takeWhile(row -> row.depth() >= level)
                        .filter(row -> row.depth() == level)
                        .map(RecordSource.Row::id)
                        .toList());
    }

    private static int indexOf(List<RecordSource.Row> rows, String id) {
        return IntStream.range(0, rows.size())
                .filter(index -> rows.get(index).id().equals(id))
                .findFirst()
                .orElseThrow(
                        () -> new Refusal(Refusal.Reason.CONFLICT, "It cannot be moved there. Load the list again."));
    }
}
