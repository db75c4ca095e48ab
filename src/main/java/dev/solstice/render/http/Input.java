package dev.solstice.render.http;

import dev.solstice.value.Arithmetic;
import dev.solstice.value.ArraySets;
import dev.solstice.value.Call;
import dev.solstice.value.DotPath;
import dev.solstice.value.PhpArray;
import dev.solstice.value.UploadedFile;
import dev.solstice.value.format.Urls;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the visitor sent: the query, and the fields and files of a form. */
public final class Input {
    private static final Set<String> WRITING_METHODS = Set.of("POST", "PUT", "PATCH", "DELETE");

    private final Visit visit;
    private @Nullable PhpArray query;

    public Input(Visit visit) {
        this.visit = visit;
    }

    /** One field by its name or path, with a default; or all of them, if the call names none. */
    public static @Nullable Object pick(PhpArray fields, Call call) {
        return call.has(0) ? DotPath.get(fields, DotPath.ofField(call.string(0)), call.get(1)) : fields;
    }

    public PhpArray query() {
        query = query == null ? Urls.parseQuery(visit.queryString()) : query;
        return query;
    }

    /** Empty unless the request is one that writes. */
    public PhpArray posted() {
        return WRITING_METHODS.contains(visit.method()) ? visit.body() : PhpArray.EMPTY;
    }

    /** The form's fields, then those of the query. */
    public PhpArray fields() {
        return visit.body().isEmpty() ? query() : (PhpArray) Arithmetic.add(visit.body(), query());
    }

    /** {@link UploadedFile}s, nested like fields. */
    public PhpArray files() {
        return visit.files();
    }

    public PhpArray all() {
        return ArraySets.replaceDeep(fields(), files());
    }

    CookieJar cookies() {
        return visit.cookies();
    }

    public boolean isAjax() {
        return visit.header("X-Requested-With").equals("XMLHttpRequest");
    }
}
