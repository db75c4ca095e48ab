package dev.solstice.routing;

import dev.solstice.value.Budget;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import dev.solstice.value.format.Urls;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A page's {@code url}, such as {@code /blog/:category?all/:page?|^\d+$}. It both matches paths and builds them. */
public final class UrlPattern {
    /** Winter's order, most literal segments and then fewest parameters, with the narrower pattern winning a tie. */
    static final Comparator<UrlPattern> PRECEDENCE = Comparator.<UrlPattern>comparingInt(pattern -> -pattern.literals)
            .thenComparingInt(pattern -> pattern.segments.size())
            .thenComparing(pattern -> pattern.wildcardAt >= 0)
            .thenComparingInt(pattern -> -pattern.constraints)
            .thenComparingInt(pattern -> -pattern.required);

    /** What Winter writes into a link for a parameter that has no value. */
    private static final String PLACEHOLDER = "default";

    private static final String KEPT_IN_LINKS = "/@:;,=+!*|&";

    private final String source;
    private final List<Segment> segments;
    private final List<String> mistakes = new ArrayList<>();
    private final int literals;
    private final int constraints;
    private final int wildcardAt;

    /** How many segments a path must have. An optional parameter before a required segment is required too. */
    private final int required;

    /** Never fails, since Winter serves a page whose pattern has mistakes. See {@link #mistakes()}. */
    public UrlPattern(String source) {
        this.source = source;
        this.segments = PatternSplitter.split(source).stream()
                .map(text -> Segment.parse(text, mistakes::add))
                .toList();
        Set<String> names = new HashSet<>();
        int literalCount = 0;
        int constraintCount = 0;
        int wildcard = -1;
        int lastRequired = -1;
        for (int i = 0; i < segments.size(); i++) {
            if (!(segments.get(i) instanceof Segment.Parameter parameter)) {
                literalCount++;
                lastRequired = i;
                continue;
            }
            if (!names.add(parameter.name())) {
                mistakes.add("the parameter \"" + parameter.name() + "\" appears twice");
            }
            if (parameter.wildcard() && wildcard >= 0) {
                mistakes.add("only one parameter can be a wildcard");
            }
            wildcard = parameter.wildcard() && wildcard < 0 ? i : wildcard;
            constraintCount += parameter.constraint() == null ? 0 : 1;
            lastRequired = parameter.optional() ? lastRequired : i;
        }
        this.literals = literalCount;
        this.constraints = constraintCount;
        this.wildcardAt = wildcard;
        this.required = lastRequired + 1;
    }

    /** The segments of a decoded path. Leading, trailing and doubled slashes make no difference. */
    static List<String> split(String path) {
        return Arrays.stream(path.split("/"))
                .filter(segment -> !segment.isEmpty())
                .toList();
    }

    /** What is wrong with the pattern, if anything. */
    public List<String> mistakes() {
        return List.copyOf(mistakes);
    }

    /** The same for patterns that differ only in letter case, slashes and the names of their parameters. */
    public String shape() {
        return PatternSplitter.split(Segment.fold(source)).stream()
                .map(segment -> segment.replaceFirst("^:[^?*|]*+", ":"))
                .collect(Collectors.joining("/"));
    }

    /** Whether every parameter can be left out, so that a link with none leads to the page. */
    public boolean matchesWithoutParameters() {
        return segments.stream().limit(required).allMatch(Segment.Literal.class::isInstance);
    }

    /** The segments up to and including any wildcard: those that have a fixed position in a path. */
    List<Segment> positionalSegments() {
        return wildcardAt < 0 ? segments : segments.subList(0, wildcardAt + 1);
    }

    int requiredSegments() {
        return required;
    }

    /** The parameters, if the path matches. An absent optional one is its default, or else false. */
    @Nullable PhpArray match(List<String> path, Budget budget) {
        int surplus = Math.max(0, path.size() - segments.size());
        if (path.size() < required || (surplus > 0 && wildcardAt < 0)) {
            return null;
        }
        PhpArray.Builder parameters = PhpArray.builder();
        for (int i = 0; i < segments.size(); i++) {
            int at = i > wildcardAt ? i + surplus : i;
            if (segments.get(i) instanceof Segment.Literal literal
                    && !literal.folded().equals(Segment.fold(path.get(at)))) {
                return null;
            }
            if (segments.get(i) instanceof Segment.Parameter parameter) {
                if (at >= path.size()) {
                    parameters.put(
                            parameter.name(), parameter.fallback().isEmpty() ? (Object) false : parameter.fallback());
                    continue;
                }
                String value = i == wildcardAt ? String.join("/", path.subList(at, at + surplus + 1)) : path.get(at);
                if (parameter.constraint() != null && !parameter.constraint().test(value, budget)) {
                    return null;
                }
                parameters.put(parameter.name(), value);
            }
        }
        return parameters.build();
    }

    /** The percent-encoded path for these parameters, without optional ones at the end that say nothing. Empty for the root. */
    public String link(PhpArray parameters) {
        StringBuilder path = new StringBuilder();
        int needed = 0;
        boolean stretched = false;
        for (Segment segment : segments) {
            String text = segment instanceof Segment.Literal literal ? literal.text() : "";
            boolean omissible = false;
            if (segment instanceof Segment.Parameter parameter) {
                String withColon = ":" + parameter.name();
                text = Values.toText(parameters.get(parameters.containsKey(withColon) ? withColon : parameter.name()));
                text = text.isEmpty() ? parameter.fallback() : text;
                // A wildcard takes only the segments left over, so after a long one a default has to be spelt out.
                omissible = parameter.optional() && text.equals(parameter.fallback()) && (!stretched || text.isEmpty());
                stretched |= text.contains("/");
            }
            path.append('/').append(Urls.encode(text.isEmpty() ? PLACEHOLDER : text, KEPT_IN_LINKS));
            needed = omissible ? needed : path.length();
        }
        return path.substring(0, needed);
    }

    @Override
    public String toString() {
        return source;
    }
}
