package dev.solstice.model;

import dev.solstice.validation.ValidationException;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.hibernate.Hibernate;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.ConversionException;
import org.springframework.core.convert.support.DefaultConversionService;

/** Turns attributes into the values that forms and lists have, and back. A moment is {@code Y-m-d H:i:s}, and a related record its id. */
final class FormValues {
    private static final DateTimeFormatter MOMENT = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss");

    private FormValues() {}

    static @Nullable Object of(@Nullable Object value, ZoneId zone) {
        if (value instanceof Collection<?> items) {
            return PhpArray.listOf(items.stream()
                    .filter(item -> !Trash.holds(item))
                    .map(item -> of(item, zone))
                    .toList());
        }
        if (value instanceof Model related) {
            return related.id();
        }
        if (value instanceof Instant moment) {
            return MOMENT.format(moment.atZone(zone));
        }
        if (value instanceof LocalDateTime moment) {
            return MOMENT.format(moment);
        }
        if (value instanceof Integer || value instanceof Short) {
            return ((Number) value).longValue();
        }
        if (value instanceof Enum<?> constant) {
            return constant.name();
        }
        boolean asItIs = value instanceof Boolean
                || value instanceof Long
                || value instanceof Double
                || value instanceof PhpArray;
        return value == null || asItIs ? value : value.toString();
    }

    /** Throws a {@link ValidationException} for a value that the attribute cannot hold. */
    static void set(Model model, Attribute attribute, @Nullable Object value, ZoneId zone, Records records) {
        if (attribute.isCollection()) {
            List<?> wanted = Values.wrap(value).values().stream()
                    .map(item -> read(attribute, item, zone, records))
                    .filter(Objects::nonNull)
                    .toList();
            // Checkboxes know no order, so related records keep the one that they have. A form does not show those in
            // the trash.
            attribute.setItems(
                    model,
                    !attribute.isRelation()
                            ? wanted
                            : Stream.concat(
                                            attribute.items(model).stream()
                                                    .filter(item -> wanted.contains(Hibernate.unproxy(item))
                                                            || Trash.holds(item))
                                                    .map(Hibernate::unproxy),
                                            wanted.stream())
                                    .distinct()
                                    .toList());
        } else {
            Object read = read(attribute, value, zone, records);
            attribute.set(model, read == null && attribute.field().getType().isPrimitive() ? (Object) 0 : read);
        }
    }

    /** One value of the attribute's type, or of its items'. */
    static @Nullable Object read(Attribute attribute, @Nullable Object value, ZoneId zone, Records records) {
        Class<?> type = attribute.itemType();
        if (type == PhpArray.class || type == Boolean.class) {
            return type == Boolean.class
                    ? (Object) Values.isTrue(value)
                    : Values.isBlank(value) ? PhpArray.EMPTY : Values.wrap(value);
        }
        String text = Values.toText(value);
        if (type == String.class || text.isBlank()) {
            return type == String.class ? text : null;
        }
        try {
            if (attribute.isRelation()) {
                long id = Long.parseLong(text);
                return records.withTrashed(() -> records.find(type.asSubclass(Model.class), id))
                        .orElseThrow(IllegalArgumentException::new);
            }
            if (type == LocalTime.class) {
                return LocalTime.parse(text);
            }
            if (type == Instant.class || type == LocalDateTime.class || type == LocalDate.class) {
                LocalDateTime local = LocalDateTime.parse(text.contains(" ") ? text : text + " 00:00:00", MOMENT);
                return type == Instant.class
                        ? local.atZone(zone).toInstant()
                        : type == LocalDate.class ? local.toLocalDate() : local;
            }
            return DefaultConversionService.getSharedInstance().convert(text, type);
        } catch (ConversionException | DateTimeException | IllegalArgumentException e) {
            throw new ValidationException(
                    attribute.name(), "\"" + Texts.abbreviate(text) + "\" cannot be stored here.");
        }
    }
}
