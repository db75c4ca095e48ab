package dev.solstice.model;

import org.hibernate.Hibernate;
import org.springframework.core.ResolvableType;
import org.springframework.core.ResolvableTypeProvider;

/** A step in a record's life. Listen with {@code @EventListener}, which runs in the same transaction and can refuse by throwing. */
public record RecordEvent<T extends Model>(Step step, T model) implements ResolvableTypeProvider {
    public enum Step {
        /** Before validation. The record can still be changed, and has its {@code @Transient} values. */
        SAVING,
        CREATED,
        UPDATED,
        /** Before {@link #TRASHED} or {@link #DELETED}. */
        DELETING,
        TRASHED,
        RESTORED,
        DELETED
    }

    @Override
    public ResolvableType getResolvableType() {
        return ResolvableType.forClassWithGenerics(RecordEvent.class, Hibernate.getClass(model));
    }
}
