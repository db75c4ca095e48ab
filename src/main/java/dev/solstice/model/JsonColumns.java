package dev.solstice.model;

import java.util.function.Supplier;
import org.hibernate.type.descriptor.WrapperOptions;
import org.hibernate.type.descriptor.java.JavaType;
import org.hibernate.type.format.FormatMapper;
import org.hibernate.type.format.jackson.Jackson3JsonFormatMapper;
import org.springframework.util.function.SingletonSupplier;

/** Hibernate's mapper for JSON columns, made on first use. Making it takes a third of a second, which a start need not wait for. */
public final class JsonColumns implements FormatMapper {
    private final Supplier<FormatMapper> mapper = SingletonSupplier.of(Jackson3JsonFormatMapper::new);

    @Override
    public <T> T fromString(CharSequence json, JavaType<T> type, WrapperOptions options) {
        return mapper.get().fromString(json, type, options);
    }

    @Override
    public <T> String toString(T value, JavaType<T> type, WrapperOptions options) {
        return mapper.get().toString(value, type, options);
    }
}
