package dev.solstice.model;

import jakarta.persistence.EntityListeners;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.Transient;
import jakarta.persistence.Version;
import java.util.Map;
import org.hibernate.annotations.FilterDef;
import org.hibernate.annotations.ParamDef;
import org.jspecify.annotations.Nullable;

/**
 * The base of an entity with behaviours, which its fields ask for with annotations. Its table has the columns {@code id}
 * and {@code version}. Write it through {@link Records} or a Spring Data repository.
 */
@MappedSuperclass
@EntityListeners(ModelListener.class)
@FilterDef(name = Filters.TRASH, autoEnabled = true)
@FilterDef(
        name = Filters.SITE,
        autoEnabled = true,
        parameters = @ParamDef(name = Filters.SITE, type = String.class, resolver = Filters.CurrentSite.class))
public abstract class Model {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private @Nullable Long id;

    @Version
    private long version;

    /** What the database has in the attributes whose changes matter to a behaviour. */
    @Transient
    Map<String, @Nullable Object> stored = Map.of();

    /** It is 0 until the record has been saved. */
    public long id() {
        return id == null ? 0 : id;
    }

    public boolean isNew() {
        return id == null;
    }

    /** Rises with each change. Saving a record that has changed since it was loaded is refused. */
    public long version() {
        return version;
    }
}
