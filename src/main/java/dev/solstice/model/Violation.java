package dev.solstice.model;

import dev.solstice.config.Causes;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hibernate.PropertyValueException;
import org.hibernate.TransientObjectException;
import org.jspecify.annotations.Nullable;

/**
 * A write that the database refused because of its data, read from what H2, PostgreSQL, MariaDB or Hibernate threw.
 *
 * @param subject the column at fault or, for {@link Kind#IN_USE}, the table that refers to the record. It is empty if the
 *     message does not say.
 */
record Violation(Kind kind, String subject) {
    enum Kind {
        IN_USE("Other records still refer to this one.", "(?:\\w: \\w+\\.|from table \"|fails \\(`[^`]+`\\.`)(\\w+)"),
        MISSING_RELATED("A related record no longer exists.", "(?:FOREIGN KEY ?\\(`?|Key \\()(\\w+)"),
        DUPLICATE(
                "Another record, which may be in the trash, has the same value.",
                "(?: ON [\\w.]+\\(|Key \\(|for key '(?:\\w+\\.)?)(\\w+)(?: NULLS \\w+)?[)']"),
        REQUIRED("A value that it needs would be empty.", NAMED_COLUMN),
        TOO_LONG("A text is too long.", NAMED_COLUMN),
        OUT_OF_RANGE("A number or a date is too large or too small.", NAMED_COLUMN),
        NOT_ALLOWED("A value is not allowed.", NAMED_COLUMN);

        private final String description;
        private final String subjectPattern;

        Kind(String description, String subjectPattern) {
            this.description = description;
            this.subjectPattern = subjectPattern;
        }
    }

    private static final String NAMED_COLUMN = "(?:[Cc]olumn|Field) (?:`\\w+`\\.`\\w+`\\.)?[\"'`](\\w+)";

    /** MariaDB and MySQL give most violations one SQL state, and tell them apart by these codes. */
    private static final Map<Integer, Kind> BY_MYSQL_CODE = Map.of(
            1048,
            Kind.REQUIRED,
            1364,
            Kind.REQUIRED,
            1062,
            Kind.DUPLICATE,
            1451,
            Kind.IN_USE,
            1452,
            Kind.MISSING_RELATED);

    /** Empty if the failure has another cause, such as a lost connection. */
    static Optional<Violation> behind(Throwable failure) {
        return Causes.of(failure).flatMap(cause -> of(cause).stream()).findFirst();
    }

    /** A sentence that says what is wrong, without SQL. */
    String describe() {
        return kind.description;
    }

    private static Optional<Violation> of(Throwable cause) {
        if (cause instanceof PropertyValueException missing) {
            return Optional.of(new Violation(Kind.REQUIRED, missing.getPropertyName()));
        }
        // Hibernate notices by itself when a record that it has loaded refers to a deleted one.
        if (cause instanceof TransientObjectException) {
            return Optional.of(new Violation(Kind.IN_USE, ""));
        }
        if (!(cause instanceof SQLException refusal)) {
            return Optional.empty();
        }
        return Optional.ofNullable(kindOf(refusal)).map(kind -> {
            Matcher subject = Pattern.compile(kind.subjectPattern).matcher(String.valueOf(refusal.getMessage()));
            return new Violation(kind, subject.find() ? subject.group(1) : "");
        });
    }

    private static @Nullable Kind kindOf(SQLException refusal) {
        if (BY_MYSQL_CODE.containsKey(refusal.getErrorCode())) {
            return BY_MYSQL_CODE.get(refusal.getErrorCode());
        }
        String state = String.valueOf(refusal.getSQLState());
        return switch (state) {
            // PostgreSQL has one state for both ends of a foreign key.
            case "23001", "23503" ->
                String.valueOf(refusal.getMessage()).contains("insert or update on")
                        ? Kind.MISSING_RELATED
                        : Kind.IN_USE;
            case "23506" -> Kind.MISSING_RELATED;
            case "23505" -> Kind.DUPLICATE;
            case "23502" -> Kind.REQUIRED;
            case "22001" -> tooLongOrTooLarge(refusal);
            case "22003", "22004", "22008" -> Kind.OUT_OF_RANGE;
            default -> state.startsWith("22") || state.startsWith("23") ? Kind.NOT_ALLOWED : null;
        };
    }

    /** H2 also calls a number "too long" if it has more digits than its column. */
    private static Kind tooLongOrTooLarge(SQLException refusal) {
        return String.valueOf(refusal.getMessage()).matches("(?s)[^:]* (?:DECIMAL|NUMERIC)\\(.*")
                ? Kind.OUT_OF_RANGE
                : Kind.TOO_LONG;
    }
}
