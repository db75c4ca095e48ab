package dev.solstice.model;

import dev.solstice.config.Secrets;
import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Converter;
import org.jspecify.annotations.Nullable;

/** For {@code @Convert} on a string: the column holds it encrypted with the site's key, and cannot be searched. */
@Converter
public class Encrypted implements AttributeConverter<@Nullable String, @Nullable String> {
    private final Secrets secrets;

    Encrypted(Secrets secrets) {
        this.secrets = secrets;
    }

    @Override
    public @Nullable String convertToDatabaseColumn(@Nullable String text) {
        return text == null ? null : secrets.encrypt(text);
    }

    @Override
    public @Nullable String convertToEntityAttribute(@Nullable String column) {
        return column == null ? null : secrets.decrypt(column);
    }
}
