package dev.solstice.model;

import dev.solstice.value.PhpArray;
import dev.solstice.value.format.Json;
import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Converter;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** Keeps an attribute of the type {@link PhpArray}, which is what a repeater or a nested form gives, as JSON in a text column. */
@Converter(autoApply = true)
@Immutable
class ArrayColumn implements AttributeConverter<@Nullable PhpArray, @Nullable String> {
    @Override
    public @Nullable String convertToDatabaseColumn(@Nullable PhpArray values) {
        return values == null ? null : Json.encodeOwn(values);
    }

    @Override
    public PhpArray convertToEntityAttribute(@Nullable String column) {
        return column == null ? PhpArray.EMPTY : Json.decodeOwn(column);
    }
}
