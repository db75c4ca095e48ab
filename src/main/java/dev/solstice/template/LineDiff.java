package dev.solstice.template;

import com.github.difflib.DiffUtils;
import com.github.difflib.algorithm.myers.MyersDiffWithLinearSpace;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Compares and merges texts line by line. Their line ends must be {@code \n}. */
public final class LineDiff {
    /** The lines from {@code from} up to {@code to} give way to others. */
    public record Change(int from, int to, List<String> lines) {
        /** Two insertions at one place have no order, so they collide too. */
        boolean collidesWith(Change other) {
            return (from < other.to && other.from < to) || (from == other.from && to == other.to);
        }
    }

    /** Comparing can take the square of the length, so a longer stretch counts as changed throughout. */
    private static final int MOST_LINES_COMPARED = 20_000;

    private LineDiff() {}

    public static List<String> lines(String text) {
        return List.of(text.split("\n", -1));
    }

    /** In order. */
    public static List<Change> changes(List<String> before, List<String> after) {
        int shared = Math.min(before.size(), after.size());
        int head = (int) IntStream.range(0, shared)
                .takeWhile(i -> before.get(i).equals(after.get(i)))
                .count();
        int tail = (int) IntStream.rangeClosed(1, shared - head)
                .takeWhile(i -> before.get(before.size() - i).equals(after.get(after.size() - i)))
                .count();
        List<String> old = before.subList(head, before.size() - tail);
        List<String> fresh = after.subList(head, after.size() - tail);
        if (old.size() + fresh.size() > MOST_LINES_COMPARED) {
            return List.of(new Change(head, head + old.size(), fresh));
        }
        List<Change> changes = new ArrayList<>();
        DiffUtils.diff(old, fresh, new MyersDiffWithLinearSpace<>()).getDeltas().forEach(delta -> {
            int from = head + delta.getSource().getPosition();
            Change touching =
                    !changes.isEmpty() && changes.get(changes.size() - 1).to() == from
                            ? changes.remove(changes.size() - 1)
                            : new Change(from, from, List.of());
            changes.add(new Change(
                    touching.from(),
                    from + delta.getSource().size(),
                    Stream.concat(touching.lines().stream(), delta.getTarget().getLines().stream())
                            .toList()));
        });
        return changes;
    }

    /** The base with both sets of changes. Empty if they change the same line in different ways. */
    public static Optional<String> merge(String base, String mine, String theirs) {
        List<String> original = lines(base);
        List<Change> changes = Stream.of(mine, theirs)
                .flatMap(text -> changes(original, lines(text)).stream())
                .distinct()
                .sorted(Comparator.comparingInt(Change::from).thenComparingInt(Change::to))
                .toList();
        List<String> merged = new ArrayList<>();
        Change last = new Change(-1, 0, List.of());
        for (Change change : changes) {
            if (change.collidesWith(last)) {
                return Optional.empty();
            }
            merged.addAll(original.subList(last.to(), change.from()));
            merged.addAll(change.lines());
            last = change;
        }
        merged.addAll(original.subList(last.to(), original.size()));
        return Optional.of(String.join("\n", merged));
    }
}
