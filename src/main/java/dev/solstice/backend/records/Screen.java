package dev.solstice.backend.records;

import dev.solstice.account.Acting;
import dev.solstice.account.Actor;
import dev.solstice.backend.Addresses;
import dev.solstice.backend.Forms;
import dev.solstice.config.Refusal;
import dev.solstice.form.Form;
import dev.solstice.form.FormField;
import dev.solstice.model.RecordSource;
import dev.solstice.model.Revisions;
import dev.solstice.theme.Snapshot;
import dev.solstice.value.Comparison;
import dev.solstice.value.DotPath;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import java.time.ZoneOffset;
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

    /** Refuses a revision that would change a field which the actor has no permission for. */
    void restoreRevision(Actor actor, String recordId, long revision, Forms forms) {
        PhpArray restored = source.revisions(recordId).stream()
                .filter(each -> each.id() == revision)
                .findFirst()
                .map(Revisions.Revision::values)
                .orElse(PhpArray.EMPTY);
        PhpArray current = valuesInUtc(
                actor, recordId, restored.keys().stream().map(Object::toString).toList());
        for (FormField field :
                forms.of(merged(source.moreFields(current), definition)).fields()) {
            Object before = DotPath.get(current, field.path(), null);
            Object after = DotPath.get(current.withAll(restored), field.path(), null);
            if (!isFor(actor, field) && !isSame(before, after)) {
                throw new Refusal(
                        Refusal.Reason.DENIED,
                        "That version would change the field \"" + field.label()
                                + "\", which your role does not allow.");
            }
        }
        source.restoreRevision(recordId, revision);
    }

    /** A record's values with its times in UTC, as revisions have them. */
    private PhpArray valuesInUtc(Actor actor, String recordId, List<String> fields) {
        return new Acting(actor, Acting.current().site(), ZoneOffset.UTC)
                .run(() -> source.load(recordId, fields))
                .map(RecordSource.Row::values)
                .orElse(PhpArray.EMPTY);
    }

    /** Numbers are compared by size, since the database gives 5.00 for a 5 that was saved. */
    private static boolean isSame(@Nullable Object left, @Nullable Object right) {
        return (left == null) == (right == null) && Comparison.equal(left, right);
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
