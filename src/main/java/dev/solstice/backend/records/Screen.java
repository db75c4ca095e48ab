package dev.solstice.backend.records;

import dev.solstice.account.Actor;
import dev.solstice.backend.Addresses;
import dev.solstice.backend.Forms;
import dev.solstice.form.Form;
import dev.solstice.form.FormField;
import dev.solstice.model.RecordSource;
import dev.solstice.theme.Snapshot;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A list with its form.
 *
 * @param id its part of the address, such as {@code solstice.blog.posts}
 * @param heading what it stands under in the menu
 * @param definition a controller's settings, with {@code columns}, {@code scopes} and the parts of its form among them
 */
public record Screen(String id, String heading, PhpArray definition, RecordSource source) {
    public static final String ROOT = Addresses.HOME + "/records/";

    /** A bean that adds screens, such as those that a theme declares. */
    @FunctionalInterface
    public interface Provider {
        /** The theme is that of the site that the user is working on. */
        List<Screen> screens(@Nullable Snapshot theme);
    }

    /** A bean that tells where a screen's records are on the site: a path, given the theme and the id. */
    public record Link(String screen, BiFunction<Snapshot, String, Optional<String>> path) {}

    public String address() {
        return ROOT + id;
    }

    public String text(String key) {
        return Values.toText(definition.get(key));
    }

    /** By the name of an {@link RecordSource.Ability}. */
    public boolean can(String ability) {
        return source.abilities().contains(RecordSource.Ability.valueOf(ability));
    }

    /** The entries of {@code columns}, {@code scopes} or {@code bulk} that the actor gets. They are written like a form's fields. */
    List<FormField> part(String key, Actor actor, Forms forms) {
        return forms.of(PhpArray.EMPTY.with("fields", definition.get(key))).fields().stream()
                .filter(field -> isFor(actor, field))
                .toList();
    }

    /** The context is "create" or "update". */
    Form form(Actor actor, String context, PhpArray values, Forms forms) {
        return new Form(forms.of(merged(source.moreFields(values), definition)).in(context).fields().stream()
                .filter(field -> isFor(actor, field))
                .map(field -> field.with("disabled", field.isDisabled() || !can("WRITE")))
                .map(this::withChoices)
                .toList());
    }

    /** A relation is a dropdown or a list of checkboxes. Those get the source's options if they have none. */
    FormField withChoices(FormField field) {
        boolean relation = field.text("type").equals("relation");
        if (field.config().containsKey("options") || !(relation || field.type().hasOptions())) {
            return field;
        }
        return source.choices(field.name(), field.text("nameFrom"))
                .map(choices -> {
                    FormField offered = field.with("options", choices.options());
                    return !relation
                            ? offered
                            : offered.with("type", choices.several() ? "checkboxlist" : "dropdown")
                                    .with("emptyOption", field.text("emptyOption"));
                })
                .orElse(field);
    }

    private static boolean isFor(Actor actor, FormField field) {
        return !field.is("permissions")
                || Values.wrap(field.config().get("permissions")).values().stream()
                        .map(Values::toText)
                        .anyMatch(actor::may);
    }

    /** Maps are merged at any depth. Anything else is replaced. */
    static PhpArray merged(PhpArray base, PhpArray more) {
        return base.withAll(more.map(entry -> entry.value() instanceof PhpArray inner
                        && !inner.isList()
                        && base.get(entry.key()) instanceof PhpArray old
                ? merged(old, inner)
                : entry.value()));
    }
}
