package dev.solstice.render.http;

import dev.solstice.value.Builtin;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpError;
import org.jspecify.annotations.Nullable;

/** {@code abort()}: ends the request with that status. For 404 the visitor gets the theme's own page. */
public final class HttpException extends PhpError {
    public static final Methods<HttpException> METHODS = new Methods<HttpException>()
            .withAll(PhpError.METHODS, failure -> failure)
            .with("getStatusCode", (failure, call) -> (long) failure.status);

    private final int status;

    public HttpException(int status, String message) {
        super(status == 404 ? "NotFoundHttpException" : "HttpException", message, 0, null, true);
        this.status = status >= 200 && status <= 599 ? status : 500;
    }

    public int status() {
        return status;
    }

    @Override
    public Builtin.@Nullable Body method(String name) {
        return METHODS.bind(this, name);
    }
}
