package dev.solstice.model;

import dev.solstice.config.Refusal;
import dev.solstice.template.Suggestions;
import dev.solstice.value.Texts;
import jakarta.persistence.Table;
import java.lang.annotation.Annotation;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hibernate.Hibernate;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.util.ReflectionUtils;

/** The attributes of one kind of {@link Model}. */
final class ModelType {
    private static final ClassValue<ModelType> KNOWN = new ClassValue<>() {
        @Override
        protected ModelType computeValue(Class<?> type) {
            return new ModelType(type.asSubclass(Model.class));
        }
    };

    private final Class<? extends Model> type;
    private final Map<String, Attribute> attributes = new LinkedHashMap<>();
    private final List<Attribute> remembered;

    private ModelType(Class<? extends Model> type) {
        this.type = type;
        ReflectionUtils.doWithFields(
                type,
                field -> {
                    ReflectionUtils.makeAccessible(field);
                    attributes.putIfAbsent(field.getName(), new Attribute(field));
                },
                field -> !Modifier.isStatic(field.getModifiers())
                        && (field.getDeclaringClass() != Model.class
                                || field.getName().equals("id")));
        this.remembered = Stream.concat(all(Hashed.class).stream(), all(Revisioned.class).stream())
                .toList();
    }

    static ModelType of(Class<?> type) {
        return KNOWN.get(type);
    }

    static ModelType of(Model model) {
        return of(Hibernate.getClass(model));
    }

    Class<? extends Model> javaType() {
        return type;
    }

    /** Its table, which unlike its class is never renamed in passing. */
    String key() {
        Table table = AnnotationUtils.findAnnotation(type, Table.class);
        return table == null || table.name().isEmpty() ? type.getName() : table.name();
    }

    /** What messages call one record, such as "gift card" for the class {@code GiftCard}. */
    String noun() {
        return inWords(type.getSimpleName());
    }

    /** A Java name as lower-case words. */
    static String inWords(String name) {
        return Texts.lower(name.replaceAll("(?<=.)(?=\\p{Lu})", " "));
    }

    Collection<Attribute> attributes() {
        return attributes.values();
    }

    Optional<Attribute> find(String name) {
        return Optional.ofNullable(attributes.get(name));
    }

    Attribute require(String name) {
        return find(name)
                .orElseThrow(() -> new Refusal(type.getSimpleName() + " has no field \"" + name + "\""
                        + Suggestions.didYouMean(name, attributes.keySet())));
    }

    List<Attribute> all(Class<? extends Annotation> annotation) {
        return attributes.values().stream()
                .filter(attribute -> attribute.has(annotation))
                .toList();
    }

    Optional<Attribute> first(Class<? extends Annotation> annotation) {
        return all(annotation).stream().findFirst();
    }

    /** A value by a path such as {@code family.name}. */
    static @Nullable Object read(Model model, String path) {
        Object value = model;
        for (String name : path.split("\\.", -1)) {
            value = value instanceof Model owner ? of(owner).require(name).get(owner) : null;
        }
        return value;
    }

    void remember(Model model) {
        model.stored = new HashMap<>();
        remembered.forEach(attribute -> model.stored.put(attribute.name(), attribute.get(model)));
    }

    /** A record as other tables refer to it: its {@code record_type} and {@code record_id}. */
    static List<Object> keyOf(Model model) {
        return List.of(of(model).key(), model.id());
    }
}
