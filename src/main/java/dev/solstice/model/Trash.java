package dev.solstice.model;

import dev.solstice.value.PhpArray;
import jakarta.persistence.OneToMany;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;

/** Deletes records, for a while or for good, with those that depend on them. */
@Component
class Trash {
    private final Queries queries;
    private final Revisions revisions;
    private final RecordFiles files;
    private final Extras extras;
    private final ApplicationEventPublisher events;

    Trash(Queries queries, Revisions revisions, RecordFiles files, Extras extras, ApplicationEventPublisher events) {
        this.queries = queries;
        this.revisions = revisions;
        this.files = files;
        this.extras = extras;
        this.events = events;
    }

    static boolean holds(@Nullable Object value) {
        return value instanceof Model model && deletedAt(model).isPresent();
    }

    /** All that goes together gets the same moment, which is how a restore tells it from what was there already. */
    void put(Model model, Instant moment) {
        Attribute deletedAt = ModelType.of(model).first(DeletedAt.class).orElse(null);
        if (deletedAt == null) {
            destroy(model);
        } else if (!holds(model)) {
            publish(RecordEvent.Step.DELETING, model);
            deletedAt.set(model, moment);
            dependants(model).stream()
                    .filter(each -> ModelType.of(each).first(DeletedAt.class).isPresent())
                    .forEach(each -> put(each, moment));
            publish(RecordEvent.Step.TRASHED, model);
        }
    }

    void restore(Model model) {
        Optional<Object> moment = deletedAt(model);
        if (moment.isPresent()) {
            ModelType.of(model).all(DeletedAt.class).forEach(attribute -> attribute.set(model, null));
            dependants(model).stream()
                    .filter(each -> deletedAt(each).equals(moment))
                    .forEach(this::restore);
            publish(RecordEvent.Step.RESTORED, model);
        }
    }

    void destroy(Model model) {
        publish(RecordEvent.Step.DELETING, model);
        dependants(model).forEach(this::destroy);
        revisions.clear(model);
        files.release(model);
        extras.put(model, PhpArray.EMPTY);
        queries.entities().remove(model);
        publish(RecordEvent.Step.DELETED, model);
    }

    /** Its children in a tree, and the records of each {@link CascadeTrash} relation, whether in the trash or not. */
    private List<Model> dependants(Model model) {
        ModelType type = ModelType.of(model);
        List<Model> found = new ArrayList<>();
        BiConsumer<Class<?>, String> pointingHere =
                (kind, attribute) -> found.addAll(queries.withTrashed(() -> queries.list(
                        kind.asSubclass(Model.class),
                        (builder, root) -> builder.equal(root.get(attribute).get("id"), model.id()))));
        type.all(Tree.Parent.class).forEach(parent -> pointingHere.accept(type.javaType(), parent.name()));
        type.all(CascadeTrash.class)
                .forEach(relation -> pointingHere.accept(
                        relation.itemType(),
                        relation.annotation(OneToMany.class).mappedBy()));
        return found;
    }

    private static Optional<Object> deletedAt(Model model) {
        return ModelType.of(model).first(DeletedAt.class).map(attribute -> attribute.get(model));
    }

    private void publish(RecordEvent.Step step, Model model) {
        events.publishEvent(new RecordEvent<>(step, model));
    }
}
