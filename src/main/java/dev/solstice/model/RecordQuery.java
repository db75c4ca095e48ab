package dev.solstice.model;

import java.util.List;

/**
 * What a list asks of a {@link RecordSource}.
 *
 * @param words each must be in one of the searchable columns, in any letter case
 * @param sort a field, or empty for the source's own order
 * @param trash whether to list the trash in place of the rest
 */
public record RecordQuery(
        List<Column> columns,
        List<String> words,
        List<Condition> conditions,
        String sort,
        boolean descending,
        boolean trash,
        int offset,
        int limit) {
    /** For a relation, {@code titleField} names what to show of the related records. It is empty for the usual. */
    public record Column(String field, String titleField, boolean searchable) {}

    public record Condition(String field, Test test, String value) {}

    public enum Test {
        /** Or, for several values, has. */
        IS,
        FROM,
        BEFORE
    }

    public RecordQuery at(int newOffset, int newLimit) {
        return new RecordQuery(columns, words, conditions, sort, descending, trash, newOffset, newLimit);
    }

    /** Whether it asks for everything, in the source's own order. */
    public boolean isPlain() {
        return words.isEmpty() && conditions.isEmpty() && sort.isEmpty() && !trash;
    }
}
