package dev.solstice.model;

import dev.solstice.account.Acting;
import dev.solstice.config.Database;
import dev.solstice.config.Refusal;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import dev.solstice.value.format.Json;
import jakarta.persistence.Id;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.springframework.beans.BeanUtils;
import org.springframework.transaction.support.TransactionTemplate;

/** An entity's records, for a list and a form. */
final class EntitySource implements RecordSource {
    private final ModelType type;
    private final EntitySources.Parts parts;
    private final Records records;
    private final EntityListing listing;

    EntitySource(ModelType type, EntitySources.Parts parts) {
        this.type = type;
        this.parts = parts;
        this.records = parts.records();
        this.listing = new EntityListing(type, parts);
    }

    @Override
    public Set<Ability> abilities() {
        Set<Ability> abilities = EnumSet.of(Ability.WRITE);
        Map.of(DeletedAt.class, Ability.TRASH, SortOrder.class, Ability.REORDER, Revisioned.class, Ability.REVISIONS)
                .forEach(
                        (annotation, ability) -> type.first(annotation).ifPresent(attribute -> abilities.add(ability)));
        if (abilities.contains(Ability.REORDER) && type.first(Tree.Parent.class).isPresent()) {
            abilities.add(Ability.NEST);
        }
        return abilities;
    }

    @Override
    public boolean canSort(String field) {
        return listing.isColumn(field);
    }

    @Override
    public Slice find(RecordQuery query) {
        return read(() -> listing.find(query));
    }

    @Override
    public Optional<Choices> choices(String field, String titleField) {
        return read(() -> type.find(field).flatMap(attribute -> listing.choices(attribute, titleField)));
    }

    @Override
    public Optional<Row> load(String id, Collection<String> fields) {
        return read(() -> lookUp(id).map(model -> {
            PhpArray extras = parts.extras().of(model);
            PhpArray.Builder values = extras.toBuilder();
            fields.forEach(field -> type.find(field)
                    .ifPresent(attribute -> values.put(
                            field,
                            FormValues.of(attribute.get(model), Acting.current().zone()))));
            return new Row(id, versionOf(model, extras), values.build(), 0, Trash.holds(model));
        }));
    }

    @Override
    public String save(String id, String version, PhpArray values) {
        return write(values, () -> {
            Model model = id.isEmpty() ? BeanUtils.instantiateClass(type.javaType()) : require(id);
            PhpArray extras = parts.extras().of(model);
            if (!model.isNew() && !version.equals(versionOf(model, extras))) {
                throw RecordSource.changedMeanwhile();
            }
            List<InverseRelation> inverse = InverseRelation.among(model, values.keys());
            assign(model, values, Acting.current().zone());
            inverse.forEach(relation -> relation.destroyOrphans(parts.trash()));
            Model saved = records.save(model);
            inverse.forEach(relation -> relation.store(records, parts.queries().entities()));
            parts.extras()
                    .put(
                            saved,
                            extras.withAll(values.filter(
                                    value -> type.find(value.key().toString()).isEmpty())));
            return String.valueOf(saved.id());
        });
    }

    @Override
    public void delete(List<String> ids) {
        change(() -> {
            Map<Boolean, List<Model>> byTrashed =
                    ids.stream().map(this::require).collect(Collectors.partitioningBy(Trash::holds));
            byTrashed.forEach((trashed, models) -> models.forEach(trashed ? records::destroy : records::delete));
        });
    }

    @Override
    public void restore(List<String> ids) {
        change(() -> ids.stream().map(this::require).forEach(records::restore));
    }

    @Override
    public void reorder(List<String> ids) {
        change(() -> records.reorder(
                type.javaType(), ids.stream().map(Values::toLong).toList()));
    }

    @Override
    public void move(String id, String parent, List<String> siblings) {
        change(() -> {
            Model model = require(id);
            type.all(Tree.Parent.class)
                    .forEach(attribute -> attribute.set(model, parent.isEmpty() ? null : require(parent)));
            records.save(model);
            reorder(siblings);
        });
    }

    @Override
    public List<Revisions.Revision> revisions(String id) {
        return read(() -> parts.revisions().of(require(id)));
    }

    @Override
    public void restoreRevision(String id, long revision) {
        change(() -> {
            Model model = require(id);
            assign(
                    model,
                    parts.revisions().of(model).stream()
                            .filter(each -> each.id() == revision)
                            .findFirst()
                            .orElseThrow(() -> new Refusal(Refusal.Reason.NOT_FOUND, "That version is no longer kept."))
                            .values(),
                    ZoneOffset.UTC);
            records.save(model);
        });
    }

    /** Only what differs, so that a moment keeps the fraction of a second that a form cannot show. */
    private void assign(Model model, PhpArray values, ZoneId zone) {
        values.forEach(value -> type.find(value.key().toString())
                .filter(attribute -> !attribute.has(Id.class)
                        && !Objects.equals(value.value(), FormValues.of(attribute.get(model), zone)))
                .ifPresent(attribute -> FormValues.set(model, attribute, value.value(), zone, records)));
    }

    private static String versionOf(Model model, PhpArray extras) {
        return Database.key(model.version(), Json.encodeOwn(extras));
    }

    private Optional<? extends Model> lookUp(String id) {
        return id.matches("\\d{1,18}")
                ? records.withTrashed(() -> records.find(type.javaType(), Long.parseLong(id)))
                : Optional.empty();
    }

    private Model require(String id) {
        return lookUp(id).orElseThrow(() -> new Refusal(Refusal.Reason.NOT_FOUND, "That record has been deleted."));
    }

    private void change(Runnable work) {
        write(PhpArray.EMPTY, () -> {
            work.run();
            return this;
        });
    }

    private <T> T read(Supplier<T> work) {
        TransactionTemplate template = new TransactionTemplate(parts.transactions());
        template.setReadOnly(true);
        return explaining(PhpArray.EMPTY, () -> template.execute(transaction -> work.get()));
    }

    /** The values are those that the work saves, in which a fault is looked for if the database refuses them. */
    private <T> T write(PhpArray values, Supplier<T> work) {
        return explaining(
                values,
                () -> new TransactionTemplate(parts.transactions()).execute(transaction -> {
                    parts.clock().advance();
                    return work.get();
                }));
    }

    private <T> T explaining(PhpArray values, Supplier<T> transaction) {
        try {
            return transaction.get();
        } catch (RuntimeException failure) {
            Violation violation = Violation.behind(failure).orElseThrow(() -> failure);
            throw parts.violations().explain(violation, type, values, failure);
        }
    }
}
