package dev.solstice.model;

import dev.solstice.account.Acting;
import dev.solstice.config.SolsticeProperties;
import dev.solstice.value.PhpArray;
import dev.solstice.value.format.Json;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** The earlier values of {@link Revisioned} attributes. As many are kept for a record as for a theme's file. */
@Service
public class Revisions {
    /** The values are those after the change, as text and numbers, with times in UTC. The author is empty if unknown. */
    public record Revision(long id, String author, Instant at, PhpArray values) {}

    private static final String OF_RECORD = " record_revisions where record_type = ? and record_id = ?";

    private final JdbcClient jdbc;
    private final int most;

    Revisions(JdbcClient jdbc, SolsticeProperties properties) {
        this.jdbc = jdbc;
        this.most = properties.revisionsPerFile();
    }

    /** Newest first. */
    public List<Revision> of(Model model) {
        return latest(model, Integer.MAX_VALUE);
    }

    void add(Model model) {
        List<Attribute> watched = ModelType.of(model).all(Revisioned.class);
        if (watched.isEmpty()) {
            return;
        }
        PhpArray now = values(watched, attribute -> attribute.get(model));
        Optional<PhpArray> last =
                latest(model, 1).stream().map(Revision::values).findFirst();
        if (last.isEmpty() && !model.stored.isEmpty()) {
            last = Optional.of(values(watched, attribute -> model.stored.get(attribute.name())));
            insert(model, "", last.get());
        }
        if (!last.map(Json::encodeOwn).equals(Optional.of(Json.encodeOwn(now)))) {
            insert(model, Acting.current().actor().name(), now);
            jdbc
                    .sql("select id from" + OF_RECORD + " order by id desc")
                    .params(ModelType.keyOf(model))
                    .query(Long.class)
                    .list()
                    .stream()
                    .skip(most == 0 ? Long.MAX_VALUE : most)
                    .forEach(old -> jdbc.sql("delete from record_revisions where id = ?")
                            .param(old)
                            .update());
        }
    }

    void clear(Model model) {
        jdbc.sql("delete from" + OF_RECORD).params(ModelType.keyOf(model)).update();
    }

    private List<Revision> latest(Model model, int count) {
        return jdbc.sql("select id, author, created_at, content from" + OF_RECORD + " order by id desc limit " + count)
                .params(ModelType.keyOf(model))
                .query((row, number) -> new Revision(
                        row.getLong(1),
                        row.getString(2),
                        Instant.ofEpochMilli(row.getLong(3)),
                        Json.decodeOwn(row.getString(4))))
                .list();
    }

    private void insert(Model model, String author, PhpArray values) {
        jdbc.sql(
                        "insert into record_revisions (record_type, record_id, author, created_at, content) values (?, ?, ?, ?, ?)")
                .params(ModelType.keyOf(model))
                .params(author, System.currentTimeMillis(), Json.encodeOwn(values))
                .update();
    }

    private static PhpArray values(List<Attribute> attributes, Function<Attribute, @Nullable Object> value) {
        PhpArray.Builder values = PhpArray.builder();
        attributes.forEach(
                attribute -> values.put(attribute.name(), FormValues.of(value.apply(attribute), ZoneOffset.UTC)));
        return values.build();
    }
}
