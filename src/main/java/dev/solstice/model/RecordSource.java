package dev.solstice.model;

import dev.solstice.config.Refusal;
import dev.solstice.storage.RelativePath;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.ThemeFile;
import dev.solstice.value.PhpArray;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What is behind a backend list and its form. Values are PHP's, as forms have them. Without more than the first two methods it is read-only. */
public interface RecordSource {
    enum Ability {
        WRITE,
        TRASH,
        REORDER,
        REVISIONS,
        /** Its rows are a tree, and can be moved in it. */
        NEST,
        /** Its records are files of the theme, and can be previewed and saved as drafts. */
        DRAFTS
    }

    /** The version is any text that changes with the record. The depth is that in a tree. */
    record Row(String id, String version, PhpArray values, int depth, boolean trashed) {}

    record Slice(List<Row> rows, long total) {}

    /** A record as it is being typed: the text that its file would have, and the path on the site that shows it. */
    record Trial(Snapshot theme, RelativePath file, String text, String address) {}

    /** What a field can be set to: labels by value. */
    record Choices(PhpArray options, boolean several) {}

    /** The rows have the query's columns, with related records as their titles. */
    Slice find(RecordQuery query);

    /** With related records as their ids. It finds those in the trash too. */
    Optional<Row> load(String id, Collection<String> fields);

    default Set<Ability> abilities() {
        return Set.of();
    }

    /** Whether a list can be sorted, and searched, by the field. */
    default boolean canSort(String field) {
        return true;
    }

    /** Empty unless the field is a relation or has a fixed set of values. An empty {@code titleField} means the usual one. */
    default Optional<Choices> choices(String field, String titleField) {
        return Optional.empty();
    }

    /**
     * Creates a record if the id is empty, and gives the id. Refuses if the version is no longer the record's, and throws a
     * {@link ValidationException} with the fields at fault.
     */
    default String save(String id, String version, PhpArray values) {
        throw readOnly();
    }

    /** What is in the trash already is deleted for good. */
    default void delete(List<String> ids) {
        throw readOnly();
    }

    default void restore(List<String> ids) {
        throw readOnly();
    }

    default void reorder(List<String> ids) {
        throw readOnly();
    }

    /** An empty parent means the top. The siblings are all that the parent then has, in their order. */
    default void move(String id, String parent, List<String> siblings) {
        throw readOnly();
    }

    /** More of the form's definition, for a record that has these values. */
    default PhpArray moreFields(PhpArray values) {
        return PhpArray.EMPTY;
    }

    default Optional<ThemeFile> fileOf(String id) {
        return Optional.empty();
    }

    default Trial trial(String id, PhpArray values) {
        throw readOnly();
    }

    /** Like {@link #save}, for the current user's preview alone. */
    default String saveDraft(String id, String version, PhpArray values) {
        throw readOnly();
    }

    /** Newest first. */
    default List<Revisions.Revision> revisions(String id) {
        return List.of();
    }

    default void restoreRevision(String id, long revision) {
        throw readOnly();
    }

    static Refusal changedMeanwhile() {
        return new Refusal(
                Refusal.Reason.CONFLICT,
                "Someone else saved this after you opened it. Open it in a new tab to see how it is now.");
    }

    private static Refusal readOnly() {
        return new Refusal("These records cannot be changed that way.");
    }
}
