package dev.solstice.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Reads entities that have a {@link Tree.Parent}. A tree is read and renumbered whole, which suits up to some thousands of records. */
@Service
@Transactional(readOnly = true)
public class Trees {
    public record Node<T extends Model>(T model, int depth, List<Node<T>> children) {
        /** Itself, then all below it, each before its own children. */
        public Stream<Node<T>> flatten() {
            return Stream.concat(Stream.of(this), children.stream().flatMap(Node::flatten));
        }
    }

    private static final int DEEPEST = 1000;

    private final Queries queries;

    Trees(Queries queries) {
        this.queries = queries;
    }

    /** With one query. A record whose parent is in the trash is a root. */
    public <T extends Model> List<Node<T>> roots(Class<T> type) {
        Attribute parent = ModelType.of(type)
                .first(Tree.Parent.class)
                .orElseThrow(() -> new IllegalArgumentException(type + " has no @Tree.Parent"));
        List<T> all = queries.all(type);
        Set<Long> present = all.stream().map(Model::id).collect(Collectors.toSet());
        return childrenOf(
                0,
                0,
                all.stream()
                        .collect(Collectors.groupingBy(
                                model -> parent.get(model) instanceof Model above && present.contains(above.id())
                                        ? above.id()
                                        : 0L)));
    }

    /** Each before its own children. */
    public <T extends Model> List<T> descendants(Class<T> type, long id) {
        return roots(type).stream()
                .flatMap(Node::flatten)
                .filter(node -> node.model().id() == id)
                .flatMap(node -> node.flatten().skip(1))
                .map(Node::model)
                .toList();
    }

    /** From the root down. */
    public <T extends Model> List<T> ancestors(Class<T> type, long id) {
        List<T> path = new ArrayList<>();
        for (Node<T> node : roots(type).stream().flatMap(Node::flatten).toList()) {
            path.subList(node.depth(), path.size()).clear();
            if (node.model().id() == id) {
                return List.copyOf(path);
            }
            path.add(node.model());
        }
        return List.of();
    }

    private static <T extends Model> List<Node<T>> childrenOf(long id, int depth, Map<Long, List<T>> byParent) {
        return byParent.getOrDefault(id, List.of()).stream()
                .map(model -> new Node<>(model, depth, childrenOf(model.id(), depth + 1, byParent)))
                .toList();
    }

    /** The records above are read anew, since those that the model holds may have been moved. */
    boolean isOwnAncestor(Model model, Attribute parent) {
        return !model.isNew()
                && parent.get(model) instanceof Model above
                && Stream.iterate(stored(above), Objects::nonNull, each -> stored(parent.get(requireNonNull(each))))
                        .limit(DEEPEST)
                        .anyMatch(each -> each != null && each.id() == model.id());
    }

    private @Nullable Model stored(@Nullable Object value) {
        return value instanceof Model model
                ? queries.entities().find(ModelType.of(model).javaType(), model.id())
                : null;
    }

    /** Works out every column that follows from the parents and the order. Does nothing for a type that is no tree. */
    void renumber(ModelType type) {
        if (type.first(Tree.Parent.class).isPresent()) {
            number(type, roots(type.javaType()), 1, "", "");
        }
    }

    private static int number(
            ModelType type, List<? extends Node<?>> nodes, int first, String pathAbove, String slugsAbove) {
        int next = first;
        for (Node<?> node : nodes) {
            Model model = node.model();
            String path = pathAbove + model.id();
            String slugs = slugsAbove
                    + type.first(Slug.class).map(slug -> slug.get(model)).orElse("");
            int right = number(type, node.children(), next + 1, path + "/", slugs + "/");
            Map.of(
                            Tree.Left.class,
                            next,
                            Tree.Right.class,
                            right,
                            Tree.Depth.class,
                            node.depth(),
                            Tree.Path.class,
                            path,
                            Tree.FullSlug.class,
                            slugs)
                    .forEach((part, value) -> type.all(part).forEach(attribute -> attribute.set(model, value)));
            next = right + 1;
        }
        return next;
    }
}
