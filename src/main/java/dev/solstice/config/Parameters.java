package dev.solstice.config;

import java.util.Optional;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** Choices made in the backend or by a command. They are in the database, so every process of the site sees them. */
@Service
public class Parameters {
    private final JdbcClient jdbc;
    private final TransactionTemplate transactions;

    public Parameters(JdbcClient jdbc, TransactionTemplate transactions) {
        this.jdbc = jdbc;
        this.transactions = transactions;
    }

    public Optional<String> get(String name) {
        return jdbc.sql("select content from parameters where name = ?")
                .param(name)
                .query((row, number) -> row.getString(1))
                .optional();
    }

    public void set(String name, String value) {
        setOnce(name, value);
        write("update parameters set content = ? where name = ?", value, name);
    }

    public void remove(String name) {
        transactions.executeWithoutResult(transaction ->
                jdbc.sql("delete from parameters where name = ?").param(name).update());
    }

    /** The stored value, which is {@code first} unless there was one already. Servers that race agree on it. */
    String setOnce(String name, String first) {
        try {
            if (get(name).isEmpty()) {
                write("insert into parameters (content, name) values (?, ?)", first, name);
            }
        } catch (DuplicateKeyException raced) {
            return get(name).orElseThrow(() -> raced);
        }
        return get(name).orElseThrow();
    }

    private void write(String statement, String value, String name) {
        transactions.executeWithoutResult(
                transaction -> jdbc.sql(statement).params(value, name).update());
    }
}
