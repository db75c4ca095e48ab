package dev.solstice.model;

import dev.solstice.config.Database;
import dev.solstice.media.Attachments;
import dev.solstice.storage.RelativePath;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** Counts the records that use each {@link Attached} file, and deletes the file when the last lets go of it. */
@Component
class RecordFiles {
    private static final String OF_RECORD = " record_files where record_type = ? and record_id = ?";

    private final JdbcClient jdbc;
    private final Attachments attachments;

    RecordFiles(JdbcClient jdbc, Attachments attachments) {
        this.jdbc = jdbc;
        this.attachments = attachments;
    }

    void follow(Model model) {
        List<Attribute> attached = ModelType.of(model).all(Attached.class);
        if (!attached.isEmpty()) {
            keep(
                    model,
                    attached.stream()
                            .flatMap(attribute -> attribute.items(model).stream())
                            .map(Object::toString)
                            .filter(path -> path.startsWith(Attachments.OF_RECORDS))
                            .collect(Collectors.toSet()));
        }
    }

    void release(Model model) {
        keep(model, Set.of());
    }

    private void keep(Model model, Set<String> paths) {
        List<String> before = jdbc.sql("select path from" + OF_RECORD)
                .params(ModelType.keyOf(model))
                .query((row, number) -> row.getString(1))
                .list();
        jdbc.sql("delete from" + OF_RECORD).params(ModelType.keyOf(model)).update();
        paths.forEach(path -> jdbc.sql(
                        "insert into record_files (record_type, record_id, path_key, path) values (?, ?, ?, ?)")
                .params(ModelType.keyOf(model))
                .params(Database.key(path), path)
                .update());
        TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
            @Override
            public void afterCommit() {
                before.stream()
                        .filter(path -> !paths.contains(path) && !isUsed(path))
                        .flatMap(path -> RelativePath.parse(path).stream())
                        .forEach(attachments::discard);
            }
        });
    }

    private boolean isUsed(String path) {
        return jdbc.sql("select count(*) from record_files where path_key = ?")
                        .param(Database.key(path))
                        .query(Long.class)
                        .single()
                > 0;
    }
}
