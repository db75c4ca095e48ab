package dev.solstice.model;

import dev.solstice.account.Acting;
import jakarta.persistence.EntityManager;
import java.util.Map;
import java.util.function.Supplier;
import org.hibernate.Session;
import org.hibernate.binder.AttributeBinder;
import org.hibernate.boot.spi.MetadataBuildingContext;
import org.hibernate.mapping.PersistentClass;
import org.hibernate.mapping.Property;

/** The two Hibernate filters that keep records out of queries: those in the trash, and those of other sites. */
public final class Filters {
    static final String TRASH = "notTrashed";
    static final String SITE = "site";

    private Filters() {}

    /** Needs a transaction. */
    static <T> T without(String filter, EntityManager entities, Supplier<T> work) {
        Session session = entities.unwrap(Session.class);
        if (session.getEnabledFilter(filter) == null) {
            return work.get();
        }
        session.disableFilter(filter);
        try {
            return work.get();
        } finally {
            session.enableFilter(filter);
        }
    }

    private static void add(PersistentClass entity, String filter, Property property, String condition) {
        entity.addFilter(filter, property.getColumns().get(0).getName() + condition, true, Map.of(), Map.of());
    }

    /** For Hibernate. */
    public static final class CurrentSite implements Supplier<String> {
        @Override
        public String get() {
            return Acting.current().site();
        }
    }

    /** For Hibernate. */
    public static final class TrashBinder implements AttributeBinder<DeletedAt> {
        @Override
        public void bind(
                DeletedAt annotation, MetadataBuildingContext context, PersistentClass entity, Property property) {
            add(entity, TRASH, property, " is null");
        }
    }

    /** For Hibernate. */
    public static final class SiteBinder implements AttributeBinder<PerSite> {
        @Override
        public void bind(
                PerSite annotation, MetadataBuildingContext context, PersistentClass entity, Property property) {
            add(entity, SITE, property, " = :" + SITE);
        }
    }
}
