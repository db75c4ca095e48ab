package dev.solstice.form;

import dev.solstice.validation.Validator;
import dev.solstice.validation.Wording;
import dev.solstice.value.Budget;
import dev.solstice.value.Execution;
import dev.solstice.value.LimitExceeded;
import dev.solstice.value.Limits;
import dev.solstice.value.Numbers;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpError;
import dev.solstice.value.Unsupported;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Validates one field: by its own {@code rules}, and by what its type and settings imply. */
final class FieldCheck {
    private static final String COLOUR =
            "regex:/^(#([0-9a-f]{3,4}|[0-9a-f]{6}|[0-9a-f]{8})|[a-z]+|(rgb|hsl|oklch|cmyk)a?\\([0-9a-z .,%\\/-]+\\))$/iD";

    private FieldCheck() {}

    /** A stored choice that is no longer among the options may stay, unless the options follow another field. */
    static Optional<String> faultOf(FormField field, Scope scope, @Nullable Object stored) {
        if (field.type().hasOptions() && field.knowsOptions()) {
            Set<String> allowed = new HashSet<>(field.is("dependsOn") ? List.of() : FieldValues.texts(stored));
            field.options(scope.values()).forEach(option -> allowed.add(option.value()));
            if (!allowed.containsAll(FieldValues.texts(scope.valueOf(field)))) {
                return Optional.of("Choose one of the options for " + field.label() + ".");
            }
        }
        Wording wording =
                new Wording(PhpArray.EMPTY, PhpArray.EMPTY.with(field.path(), field.label()), field.language()::find);
        Execution execution = new Execution(new Budget(Limits.DEFAULT), Clock.systemUTC(), field);
        try {
            PhpArray errors = new Validator(
                            scope.values(),
                            PhpArray.EMPTY.with(field.path(), PhpArray.listOf(rules(field))),
                            wording,
                            execution)
                    .errors()
                    .export();
            return FieldValues.texts(errors.first()).stream().findFirst();
        } catch (PhpError | Unsupported | LimitExceeded e) {
            return Optional.of("The rules of " + field.label() + " cannot be checked: " + e.getMessage());
        }
    }

    private static List<String> rules(FormField field) {
        List<String> rules = new ArrayList<>(List.of("nullable"));
        if (field.is("required")) {
            rules.add(field.type() == FieldType.CHECKBOX || field.type() == FieldType.SWITCH ? "accepted" : "required");
        }
        BiConsumer<String, String> bound = (rule, key) -> {
            if (Numbers.numeric(field.text(key)) != null && (field.is(key) || field.type() == FieldType.NUMBER)) {
                rules.add(rule + ":" + field.text(key));
            }
        };
        switch (field.type()) {
            case NUMBER -> {
                rules.add("numeric");
                bound.accept("min", "min");
                bound.accept("max", "max");
            }
            case REPEATER -> {
                bound.accept("min", "minItems");
                bound.accept("max", "maxItems");
            }
            case COLORPICKER -> rules.add(COLOUR);
            case DATEPICKER ->
                rules.add(field.text("mode").equals("time") ? "regex:/^\\d\\d:\\d\\d(:\\d\\d)?$/" : "date");
            case TEXT ->
                Stream.of("email", "url").filter(field.text("type")::equals).forEach(rules::add);
            default -> {}
        }
        rules.addAll(field.rules());
        return rules;
    }
}
