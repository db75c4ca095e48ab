package dev.solstice.render.facade;

import dev.solstice.render.http.AjaxException;
import dev.solstice.render.http.HttpException;
import dev.solstice.script.runtime.Library;
import dev.solstice.value.Call;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpClass;
import dev.solstice.value.PhpError;
import org.jspecify.annotations.Nullable;

/** The exceptions that end a request, and the functions that throw them. */
final class ExceptionFacades {
    private ExceptionFacades() {}

    static void addTo(Library library) {
        library.functions()
                .add("abort_if(boolean, code, message?, headers?)", call -> abortIf(call.bool(0, false), call));
        library.functions()
                .add("abort_unless(boolean, code, message?, headers?)", call -> abortIf(!call.bool(0, false), call));
        library.add(PhpError.type("ApplicationException"));
        library.add(PhpError.type("SystemException"));
        library.add(new PhpClass("AjaxException")
                .constructor(
                        "contents",
                        call -> new AjaxException(
                                call.get(0) instanceof PhpArray contents
                                        ? contents
                                        : PhpArray.EMPTY.with("result", call.string(0))))
                .instances(PhpError.METHODS));
        library.add(new PhpClass("HttpException")
                .constructor(
                        "statusCode, message?, previous?, headers?, code?",
                        call -> new HttpException(
                                call.integer(0, 500),
                                call.string(1),
                                call.arrayOrEmpty(3),
                                previous(call, 2),
                                call.integer(4, 0)))
                .instances(HttpException.METHODS));
        library.add(new PhpClass("NotFoundHttpException")
                .constructor(
                        "message?, previous?, code?, headers?",
                        call -> new HttpException(
                                404, call.string(0), call.arrayOrEmpty(3), previous(call, 1), call.integer(2, 0)))
                .instances(HttpException.METHODS));
    }

    private static @Nullable Object abortIf(boolean condition, Call call) {
        if (condition) {
            throw HttpException.of(call, 1);
        }
        return null;
    }

    private static @Nullable PhpError previous(Call call, int index) {
        return call.get(index) instanceof PhpError error ? error : null;
    }
}
