package dev.solstice.routing;

import dev.solstice.value.Budget;
import dev.solstice.value.LimitExceeded;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpError;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Finds the route for a path. Routes sit in a tree of their segments, so a look-up visits only those that could match. */
public final class Router<T> {
    public record Route<T>(UrlPattern pattern, T target) {}

    public record Match<T>(T target, PhpArray parameters) {}

    /** Routes are referred to by their rank. */
    private static final class Node {
        final Map<String, Node> literals = new HashMap<>();
        final List<Integer> endingHere = new ArrayList<>();
        final List<Integer> takingTheRest = new ArrayList<>();

        @Nullable Node parameter;
    }

    private final List<Route<T>> ranked;
    private final Node root = new Node();

    /** Where patterns tie, the earlier route wins. */
    public Router(List<Route<T>> routes) {
        ranked = routes.stream()
                .sorted(Comparator.comparing(Route::pattern, UrlPattern.PRECEDENCE))
                .toList();
        for (int rank = 0; rank < ranked.size(); rank++) {
            add(rank, ranked.get(rank).pattern());
        }
    }

    private void add(int rank, UrlPattern pattern) {
        Node node = root;
        int depth = 0;
        for (Segment segment : pattern.positionalSegments()) {
            if (depth++ >= pattern.requiredSegments()) {
                node.endingHere.add(rank);
            }
            if (segment instanceof Segment.Literal literal) {
                node = node.literals.computeIfAbsent(literal.folded(), text -> new Node());
            } else if (segment instanceof Segment.Parameter parameter && parameter.wildcard()) {
                node.takingTheRest.add(rank);
                return;
            } else {
                node.parameter = node.parameter == null ? new Node() : node.parameter;
                node = node.parameter;
            }
        }
        node.endingHere.add(rank);
    }

    /**
     * Looks up a path that is already percent-decoded.
     *
     * @param blame makes the exception to throw when a route's regular expression runs past a limit
     */
    public Optional<Match<T>> find(
            String path, Budget budget, BiFunction<T, RuntimeException, RuntimeException> blame) {
        List<String> segments = UrlPattern.split(path);
        for (int rank : candidates(segments)) {
            Route<T> route = ranked.get(rank);
            try {
                PhpArray parameters = route.pattern().match(segments, budget);
                if (parameters != null) {
                    return Optional.of(new Match<>(route.target(), parameters));
                }
            } catch (LimitExceeded | PhpError failure) {
                throw blame.apply(route.target(), failure);
            }
        }
        return Optional.empty();
    }

    /** The ranks of the routes whose shape fits the path, best first. */
    List<Integer> candidates(List<String> path) {
        List<Integer> ranks = new ArrayList<>();
        collect(root, path.stream().map(Segment::fold).toList(), 0, ranks);
        Collections.sort(ranks);
        return ranks;
    }

    private static void collect(@Nullable Node node, List<String> path, int depth, List<Integer> ranks) {
        if (node == null) {
            return;
        }
        if (depth == path.size()) {
            ranks.addAll(node.endingHere);
            return;
        }
        ranks.addAll(node.takingTheRest);
        collect(node.literals.get(path.get(depth)), path, depth + 1, ranks);
        collect(node.parameter, path, depth + 1, ranks);
    }
}
