package dev.solstice.model;

import dev.solstice.validation.ValidationException;
import dev.solstice.value.Texts;
import jakarta.persistence.EntityManager;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OneToOne;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.hibernate.Hibernate;

/**
 * A relation with {@code mappedBy}. JPA stores only the other side of it, so a change that a form makes here has to be
 * made to the related records too.
 *
 * @param owningSide the attribute of the related records that {@code mappedBy} names
 * @param before the related records when the change began
 */
record InverseRelation(Model model, Attribute attribute, Attribute owningSide, List<Model> before) {
    /** Those of the named fields that are inverse relations, as they are before the model is changed. */
    static List<InverseRelation> among(Model model, Collection<?> fields) {
        List<InverseRelation> relations = new ArrayList<>();
        for (Attribute attribute : ModelType.of(model).attributes()) {
            String mappedBy = mappedBy(attribute);
            if (fields.contains(attribute.name()) && attribute.isRelation() && !mappedBy.isEmpty()) {
                Attribute owningSide = ModelType.of(attribute.itemType()).require(mappedBy);
                relations.add(new InverseRelation(model, attribute, owningSide, related(model, attribute)));
            }
        }
        return relations;
    }

    /**
     * Deletes what {@code orphanRemoval} is about to delete. Hibernate would do so without events, and leave the records'
     * revisions and files behind. Call it before the model is saved.
     */
    void destroyOrphans(Trash trash) {
        if (removesOrphans()) {
            List<Model> after = related(model, attribute);
            before.stream().filter(other -> !after.contains(other)).forEach(trash::destroy);
        }
    }

    /** Saves each related record that has been removed or added since. The model must have been saved. */
    void store(Records records, EntityManager entities) {
        List<Model> after = related(model, attribute);
        for (Model other : before) {
            // An orphan has been deleted already.
            if (!after.contains(other) && entities.contains(other)) {
                unlink(other);
                save(other, records, "cannot be removed");
            }
        }
        for (Model other : after) {
            if (!before.contains(other)) {
                link(other);
                save(other, records, "cannot be added");
            }
        }
    }

    private boolean removesOrphans() {
        if (attribute.has(OneToMany.class)) {
            return attribute.annotation(OneToMany.class).orphanRemoval();
        }
        return attribute.has(OneToOne.class)
                && attribute.annotation(OneToOne.class).orphanRemoval();
    }

    private void link(Model other) {
        if (owningSide.isCollection()) {
            owningSide.setItems(
                    other,
                    Stream.concat(related(other, owningSide).stream(), Stream.of(model))
                            .distinct()
                            .toList());
        } else {
            owningSide.set(other, model);
        }
    }

    private void unlink(Model other) {
        if (owningSide.isCollection()) {
            owningSide.setItems(
                    other,
                    related(other, owningSide).stream()
                            .filter(each -> !each.equals(model))
                            .toList());
        } else {
            owningSide.set(other, null);
        }
    }

    /** The form has none of the other record's fields, so its faults are shown at the relation. */
    private void save(Model other, Records records, String outcome) {
        try {
            records.save(other);
        } catch (RuntimeException failure) {
            String reason = failure instanceof ValidationException
                    ? String.valueOf(failure.getMessage())
                    : Violation.behind(failure).map(Violation::describe).orElseThrow(() -> failure);
            throw new ValidationException(
                    attribute.name(),
                    "The " + ModelType.of(other).noun() + " \"" + Texts.abbreviate(EntityListing.titleOf(other, ""))
                            + "\" " + outcome + ". " + reason);
        }
    }

    private static List<Model> related(Model model, Attribute attribute) {
        return attribute.items(model).stream()
                .map(item -> (Model) Hibernate.unproxy(item))
                .toList();
    }

    private static String mappedBy(Attribute attribute) {
        if (attribute.has(OneToMany.class)) {
            return attribute.annotation(OneToMany.class).mappedBy();
        }
        if (attribute.has(ManyToMany.class)) {
            return attribute.annotation(ManyToMany.class).mappedBy();
        }
        return attribute.has(OneToOne.class)
                ? attribute.annotation(OneToOne.class).mappedBy()
                : "";
    }
}
