package solstice.blog;

import dev.solstice.value.Call;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpClosure;
import dev.solstice.value.PhpObject;
import dev.solstice.value.Texts;
import dev.solstice.value.Unsupported;
import dev.solstice.value.Values;
import dev.solstice.value.collection.PhpCollection;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One relation of a call to {@code with} or {@code withCount}. Relations are loaded anyway, so this only has work to do
 * for a count or a constraint.
 *
 * @param property where the record gets the result
 */
record EagerLoad(
        String relation,
        String property,
        boolean counts,
        @Nullable PhpClosure constraint) {
    /** Reads the arguments: names, or an array of names and of {@code name => constraint}. */
    static List<EagerLoad> of(Call call, Selection.Kind kind, boolean counts) {
        List<EagerLoad> loads = new ArrayList<>();
        for (PhpArray.Entry entry : relationsOf(call)) {
            PhpClosure constraint = entry.value() instanceof PhpClosure closure ? closure : null;
            if (!counts && constraint == null) {
                continue;
            }
            String[] names = Values.toText(constraint == null ? entry.value() : entry.key())
                    .split("(?i) as ", 2);
            if (constraint != null && !names[0].equals(kind.relation)) {
                throw call.unsupported("a constraint on the relation \"" + Texts.abbreviate(names[0]) + "\"");
            }
            String usual = counts ? names[0] + "_count" : names[0];
            loads.add(new EagerLoad(names[0], names.length > 1 ? names[1] : usual, counts, constraint));
        }
        return loads;
    }

    private static PhpArray relationsOf(Call call) {
        if (call.get(1) instanceof PhpClosure constraint) {
            return PhpArray.EMPTY.with(call.string(0), constraint);
        }
        return call.get(0) instanceof PhpArray relations ? relations : call.rest(0);
    }

    void applyTo(PhpObject record, Selection.Kind kind, Reader reader) {
        if (constraint == null) {
            record.setProperty(property, count(record));
            return;
        }
        Selection related = Selection.relationOf(kind, Values.toLong(record.property("id")));
        constraint.invoke(new QueryBuilder(related, reader));
        record.setProperty(property, counts ? reader.blog().count(related) : new PhpCollection(reader.find(related)));
    }

    /** A category knows the number of its posts without loading them. */
    private long count(PhpObject record) {
        if (record instanceof CategoryObject && relation.equals("posts")) {
            return Values.toLong(record.property("post_count"));
        }
        if (record.property(relation) instanceof PhpCollection related) {
            return related.items().size();
        }
        throw new Unsupported("the relation \"" + Texts.abbreviate(relation) + "\" cannot be counted");
    }
}
