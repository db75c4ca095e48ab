package dev.solstice.model;

import dev.solstice.config.Refusal;
import jakarta.persistence.metamodel.EntityType;
import java.util.Collection;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Service;
import org.springframework.transaction.PlatformTransactionManager;

/** Makes the {@link RecordSource} of an entity. */
@Service
public class EntitySources {
    @Component
    record Parts(
            Queries queries,
            Records records,
            Trees trees,
            Trash trash,
            Revisions revisions,
            Extras extras,
            ViolationMessages violations,
            DataClock clock,
            PlatformTransactionManager transactions) {}

    private final Parts parts;

    EntitySources(Parts parts) {
        this.parts = parts;
    }

    /** Refuses unless the entity has each of the required fields. Any other field that it lacks is kept in {@link Extras}. */
    public RecordSource of(String className, Collection<String> required) {
        ModelType type = parts.queries().entities().getMetamodel().getEntities().stream()
                .map(EntityType::getJavaType)
                .filter(entity -> entity.getName().equals(className) && Model.class.isAssignableFrom(entity))
                .map(ModelType::of)
                .findFirst()
                .orElseThrow(() -> new Refusal(className + " is no @Entity that extends Model."));
        required.forEach(type::require);
        return new EntitySource(type, parts);
    }
}
