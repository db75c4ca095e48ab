package dev.solstice.model;

import static java.util.Objects.requireNonNull;

import dev.solstice.account.Acting;
import dev.solstice.validation.MessageBag;
import dev.solstice.validation.ValidationException;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import dev.solstice.value.library.Slugs;
import jakarta.validation.Validator;
import java.lang.annotation.Annotation;
import java.util.Arrays;
import java.util.Base64;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.data.annotation.CreatedBy;
import org.springframework.data.annotation.LastModifiedBy;
import org.springframework.security.crypto.factory.PasswordEncoderFactories;
import org.springframework.security.crypto.keygen.KeyGenerators;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;

/** What happens to a record's own values before it is stored: those that are derived, validation, then hashing. */
@Component
class Preparation {

    private static final int PUBLIC_ID_BYTES = 12;

    private final Queries queries;
    private final Trees trees;
    private final Supplier<Validator> validator;
    private final PasswordEncoder encoder = PasswordEncoderFactories.createDelegatingPasswordEncoder();

    Preparation(Queries queries, Trees trees, ObjectProvider<Validator> validator) {
        this.trees = trees;
        this.queries = queries;
        this.validator = SingletonSupplier.of(validator::getObject);
    }

    void apply(Model model) {
        ModelType type = ModelType.of(model);
        type.all(BlankToNull.class).stream()
                .filter(attribute -> isBlank(attribute, model))
                .forEach(attribute -> attribute.set(model, null));
        type.all(LastModifiedBy.class)
                .forEach(attribute ->
                        attribute.set(model, Acting.current().actor().name()));
        if (model.isNew()) {
            fill(model, CreatedBy.class, attribute -> Acting.current().actor().name());
            fill(model, PerSite.class, attribute -> Acting.current().site());
            fill(model, PerSite.Link.class, attribute -> randomId());
            fill(model, PublicId.class, attribute -> randomId());
            fill(model, SortOrder.class, attribute -> queries.withTrashed(() -> queries.greatest(type, attribute)) + 1);
        }
        fill(model, Slug.class, attribute -> freeSlug(model, attribute));
        validate(model, type);
        type.all(Hashed.class).stream()
                .filter(attribute -> isNewSecret(attribute, model))
                .forEach(attribute -> attribute.set(model, encoder.encode(String.valueOf(attribute.get(model)))));
    }

    boolean matches(String secret, String hash) {
        return !hash.isEmpty() && encoder.matches(secret, hash);
    }

    private static void fill(Model model, Class<? extends Annotation> annotation, Function<Attribute, Object> value) {
        ModelType.of(model).all(annotation).stream()
                .filter(attribute -> isBlank(attribute, model)
                        || (attribute.get(model) instanceof Number number && number.longValue() == 0))
                .forEach(attribute -> attribute.set(model, value.apply(attribute)));
    }

    private String freeSlug(Model model, Attribute attribute) {
        String title = Arrays.stream(attribute.annotation(Slug.class).from())
                .map(path -> Objects.toString(ModelType.read(model, path), ""))
                .collect(Collectors.joining(" "));
        return Slugs.free(
                title,
                Texts.lower(ModelType.of(model).javaType().getSimpleName()),
                slug -> isTaken(model, attribute, slug));
    }

    /** The trash counts, so that whatever is there can be restored. */
    private boolean isTaken(Model model, Attribute attribute, Object slug) {
        return !queries.withTrashed(() -> queries.others(model, attribute, slug))
                .isEmpty();
    }

    private void validate(Model model, ModelType type) {
        Map<String, String> errors = new TreeMap<>();
        validator
                .get()
                .validate(model)
                .forEach(violation -> errors.merge(
                        violation.getPropertyPath().toString().replaceFirst("[.\\[].*", ""),
                        violation.getMessage(),
                        BinaryOperator.minBy(Comparator.naturalOrder())));
        for (Attribute hashed : type.all(Hashed.class)) {
            if (!isBlank(hashed, model) && !isNewSecret(hashed, model)) {
                errors.remove(hashed.name());
            }
        }
        type.all(Slug.class).stream()
                .filter(slug -> isTaken(model, slug, requireNonNull(slug.get(model))))
                .forEach(slug -> errors.put(slug.name(), "belongs to another record, which may be in the trash"));
        type.first(Tree.Parent.class)
                .filter(parent -> trees.isOwnAncestor(model, parent))
                .ifPresent(parent -> errors.put(parent.name(), "cannot be the record itself or one below it"));
        if (!errors.isEmpty()) {
            throw new ValidationException(new MessageBag(PhpArray.copyOf(errors)
                    .map(error -> sentence(error.key().toString(), Values.toText(error.value())))));
        }
    }

    /** A fault as a form shows it, such as "The api key must not be blank." */
    static String sentence(String field, String complaint) {
        return "The " + ModelType.inWords(field) + " " + complaint + ".";
    }

    private static boolean isNewSecret(Attribute attribute, Model model) {
        return !isBlank(attribute, model) && !Objects.equals(attribute.get(model), model.stored.get(attribute.name()));
    }

    private static boolean isBlank(Attribute attribute, Model model) {
        return Objects.toString(attribute.get(model), "").isBlank();
    }

    private static String randomId() {
        return Base64.getUrlEncoder()
                .encodeToString(KeyGenerators.secureRandom(PUBLIC_ID_BYTES).generateKey());
    }
}
