package dev.solstice.model;

import dev.solstice.config.Database;
import dev.solstice.config.Refusal;
import dev.solstice.value.Values;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hibernate.Hibernate;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Writes {@link Model}s with their behaviours. The {@code save} and {@code delete} of Spring Data repositories come here too. */
@Service
@Transactional
public class Records {
    /** For the patterns of {@link #containing}. */
    public static final char ESCAPE = '!';

    private final Queries queries;
    private final Preparation preparation;
    private final Trees trees;
    private final Trash trash;
    private final Revisions revisions;
    private final RecordFiles files;
    private final SiteCopies siteCopies;
    private final DataClock clock;
    private final ApplicationEventPublisher events;

    Records(
            Queries queries,
            Preparation preparation,
            Trees trees,
            Trash trash,
            Revisions revisions,
            RecordFiles files,
            SiteCopies siteCopies,
            DataClock clock,
            ApplicationEventPublisher events) {
        this.queries = queries;
        this.preparation = preparation;
        this.trees = trees;
        this.trash = trash;
        this.revisions = revisions;
        this.files = files;
        this.siteCopies = siteCopies;
        this.clock = clock;
        this.events = events;
    }

    /** The pattern for {@code like} that finds a text anywhere, whatever signs it has. */
    public static String containing(String text) {
        return "%" + Database.likeLiteral(text) + "%";
    }

    /** Empty if it is in the trash or belongs to another site. */
    @Transactional(readOnly = true)
    public <T extends Model> Optional<T> find(Class<T> type, long id) {
        return queries.list(type, (builder, root) -> builder.equal(root.get("id"), id)).stream()
                .findFirst();
    }

    /** In the order of the ids, with one query. */
    @Transactional(readOnly = true)
    public <T extends Model> List<T> findAll(Class<T> type, List<Long> ids) {
        return queries.byIds(type, ids);
    }

    /** In their sort order if they have one, and else oldest first. */
    @Transactional(readOnly = true)
    public <T extends Model> List<T> all(Class<T> type) {
        return queries.all(type);
    }

    /** The one with the {@link DefaultFlag}, or else the first. */
    @Transactional(readOnly = true)
    public <T extends Model> Optional<T> findDefault(Class<T> type) {
        Attribute flag = ModelType.of(type).first(DefaultFlag.class).orElseThrow();
        return queries.all(type).stream().min(Comparator.comparing(model -> !Values.isTrue(flag.get(model))));
    }

    /** Runs queries that see the trash too. */
    @Transactional(readOnly = true)
    public <T> T withTrashed(Supplier<T> work) {
        return queries.withTrashed(work);
    }

    /** Whether a secret is the one that a {@link Hashed} value was made from. */
    @Transactional(propagation = Propagation.SUPPORTS, readOnly = true)
    public boolean matches(String secret, String hash) {
        return preparation.matches(secret, hash);
    }

    /** Gives the stored record, which is the one to go on with. Throws a {@link ValidationException} if it is not valid. */
    public <T extends Model> T save(T model) {
        T saved = store(model);
        siteCopies.propagate(saved, this::store);
        return saved;
    }

    @SuppressWarnings("unchecked") // A proxy stands for a record of its own type.
    private <T extends Model> T store(T given) {
        T model = (T) Hibernate.unproxy(given);
        clock.advance();
        ModelType type = ModelType.of(model);
        boolean isNew = model.isNew();
        events.publishEvent(new RecordEvent<>(RecordEvent.Step.SAVING, model));
        preparation.apply(model);
        T saved = model;
        if (isNew) {
            queries.entities().persist(model);
        } else {
            saved = queries.entities().merge(model);
        }
        for (Attribute flag : type.all(DefaultFlag.class)) {
            if (Values.isTrue(flag.get(saved))) {
                T chosen = saved;
                queries.withTrashed(() -> queries.others(chosen, flag, true)).forEach(other -> flag.set(other, false));
            }
        }
        settle(type);
        revisions.add(saved);
        files.follow(saved);
        type.remember(saved);
        events.publishEvent(new RecordEvent<>(isNew ? RecordEvent.Step.CREATED : RecordEvent.Step.UPDATED, saved));
        return saved;
    }

    /** Moves it to the trash if it has a {@link DeletedAt}, and otherwise deletes it for good. What is below it in a tree goes with it. */
    public void delete(Model model) {
        Instant now = Instant.now().truncatedTo(ChronoUnit.MICROS);
        withCopies(model, each -> trash.put(each, now));
    }

    /** Brings it back from the trash, with all that went there with it. */
    public void restore(Model model) {
        withCopies(model, trash::restore);
    }

    /** Deletes it for good, with its revisions and its files. */
    public void destroy(Model model) {
        withCopies(model, trash::destroy);
    }

    /** Puts these records in this order, in the places that they had between them. */
    public void reorder(Class<? extends Model> type, List<Long> ids) {
        clock.advance();
        Attribute order = ModelType.of(type)
                .first(SortOrder.class)
                .orElseThrow(() -> new Refusal(type.getSimpleName() + " has no sort order."));
        List<? extends Model> all = queries.all(type);
        Iterator<? extends Model> moved = all.stream()
                .filter(model -> ids.contains(model.id()))
                .sorted(Comparator.comparing(model -> ids.indexOf(model.id())))
                .iterator();
        for (int place = 0; place < all.size(); place++) {
            order.set(ids.contains(all.get(place).id()) ? moved.next() : all.get(place), place + 1);
        }
        settle(ModelType.of(type));
    }

    private void withCopies(Model model, Consumer<Model> action) {
        clock.advance();
        ModelType type = ModelType.of(model);
        Model stored = queries.entities().find(type.javaType(), model.id());
        if (stored != null) {
            siteCopies.onEachSynced(stored, each -> {
                action.accept(each);
                settle(type);
            });
        }
    }

    private void settle(ModelType type) {
        queries.flush();
        trees.renumber(type);
        queries.flush();
    }
}
