package dev.solstice.model;

import dev.solstice.config.Refusal;
import dev.solstice.validation.ValidationException;
import dev.solstice.value.PhpArray;
import jakarta.persistence.Column;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.metamodel.EntityType;
import java.util.Optional;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.metamodel.mapping.AttributeMapping;
import org.hibernate.metamodel.mapping.BasicValuedModelPart;
import org.springframework.jdbc.core.ResultSetExtractor;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Puts a {@link Violation} into the words of a record's form, at the field where that can be told. */
@Component
class ViolationMessages {
    private final EntityManagerFactory entities;
    private final JdbcClient jdbc;

    ViolationMessages(EntityManagerFactory entities, JdbcClient jdbc) {
        this.entities = entities;
        this.jdbc = jdbc;
    }

    /**
     * Gives a {@link ValidationException} or a {@link Refusal}. Call it after the failed transaction has ended.
     *
     * @param values what was being saved, by field
     */
    RuntimeException explain(Violation violation, ModelType type, PhpArray values, Throwable failure) {
        if (violation.kind() == Violation.Kind.IN_USE && values.isEmpty()) {
            return new Refusal(
                    "Nothing was deleted, because this " + type.noun() + " is still in use by "
                            + userOf(violation.subject()) + ", which may be in the trash. Change or delete that first.",
                    failure);
        }
        Optional<ValidationException> atField = violation.kind() == Violation.Kind.TOO_LONG
                ? tooLong(type, values)
                : fieldOf(type, violation.subject()).map(field -> fault(field, complaint(violation.kind())));
        return atField.isPresent() ? atField.get() : new Refusal("Nothing was saved. " + violation.describe(), failure);
    }

    private static String complaint(Violation.Kind kind) {
        return switch (kind) {
            case DUPLICATE -> "belongs to another record, which may be in the trash";
            case REQUIRED -> "must not be empty";
            case MISSING_RELATED -> "no longer exists";
            case OUT_OF_RANGE -> "is too large or too small";
            default -> "has a value that is not allowed";
        };
    }

    private static ValidationException fault(String field, String complaint) {
        return new ValidationException(field, Preparation.sentence(field, complaint));
    }

    private String userOf(String table) {
        return entities.getMetamodel().getEntities().stream()
                .map(EntityType::getJavaType)
                .filter(Model.class::isAssignableFrom)
                .map(ModelType::of)
                .filter(other -> other.key().equalsIgnoreCase(table))
                .map(other -> "at least one " + other.noun())
                .findFirst()
                .orElse("another record");
    }

    /** The column {@code api_key} is the field {@code apiKey}, and {@code product_id} is {@code product}. */
    private static Optional<String> fieldOf(ModelType type, String column) {
        String plain = column.replace("_", "");
        return type.attributes().stream()
                .filter(attribute -> plain.equalsIgnoreCase(attribute.name())
                        || (attribute.isRelation() && plain.equalsIgnoreCase(attribute.name() + "Id"))
                        || (attribute.has(Column.class)
                                && !column.isEmpty()
                                && attribute.annotation(Column.class).name().equalsIgnoreCase(column)))
                .map(Attribute::name)
                .findFirst();
    }

    /** PostgreSQL does not name the column, so each text is measured against its own. */
    private Optional<ValidationException> tooLong(ModelType type, PhpArray values) {
        for (Attribute attribute : type.attributes()) {
            if (attribute.type() == String.class && values.get(attribute.name()) instanceof String text) {
                int width = widthOf(type, attribute);
                if (width > 0 && text.length() > width) {
                    return Optional.of(fault(attribute.name(), "can have at most " + width + " characters"));
                }
            }
        }
        return Optional.empty();
    }

    /** It is not positive if the attribute has no column, or one without a limit. */
    private int widthOf(ModelType type, Attribute attribute) {
        AttributeMapping mapping = entities.unwrap(SessionFactoryImplementor.class)
                .getMappingMetamodel()
                .getEntityDescriptor(type.javaType())
                .findAttributeMapping(attribute.name());
        if (!(mapping instanceof BasicValuedModelPart column) || column.isFormula()) {
            return 0;
        }
        ResultSetExtractor<Integer> precision = rows -> rows.getMetaData().getPrecision(1);
        return jdbc.sql("select " + column.getSelectionExpression() + " from " + column.getContainingTableExpression()
                        + " where 1 = 0")
                .query(precision);
    }
}
