package dev.solstice.model;

import dev.solstice.value.PhpArray;
import dev.solstice.value.format.Json;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The values of the fields that one plugin adds to another's form, for which the entity has no attribute. */
@Service
public class Extras {
    private final JdbcClient jdbc;
    private final DataClock clock;

    Extras(JdbcClient jdbc, DataClock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    public PhpArray of(Model model) {
        return of(List.of(model)).getOrDefault(model.id(), PhpArray.EMPTY);
    }

    /** Of records of one type, by their ids, with one query. */
    public Map<Long, PhpArray> of(List<? extends Model> models) {
        Map<Long, PhpArray> found = new HashMap<>();
        if (!models.isEmpty()) {
            jdbc.sql("select record_id, content from record_extras where record_type = :type and record_id in (:ids)")
                    .param("type", ModelType.of(models.get(0)).key())
                    .param("ids", models.stream().map(Model::id).toList())
                    .query(row -> {
                        found.put(row.getLong(1), Json.decodeOwn(row.getString(2)));
                    });
        }
        return found;
    }

    @Transactional
    public void put(Model model, PhpArray values) {
        clock.advance();
        jdbc.sql("delete from record_extras where record_type = ? and record_id = ?")
                .params(ModelType.keyOf(model))
                .update();
        if (!values.isEmpty()) {
            jdbc.sql("insert into record_extras (record_type, record_id, content) values (?, ?, ?)")
                    .params(ModelType.keyOf(model))
                    .param(Json.encodeOwn(values))
                    .update();
        }
    }
}
