package dev.solstice.render.http;

import dev.solstice.value.Builtin;
import dev.solstice.value.Call;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpError;
import org.jspecify.annotations.Nullable;

/** {@code abort()}: ends the request with that status. For 404 the visitor gets the theme's own page. */
public final class HttpException extends PhpError {
    public static final Methods<HttpException> METHODS = new Methods<HttpException>()
            .withAll(PhpError.METHODS, failure -> failure)
            .with("getStatusCode()", (failure, call) -> (long) failure.status)
            .with("getHeaders()", (failure, call) -> failure.headers);

    private final int status;
    private final transient PhpArray headers;

    public HttpException(int status, String message) {
        this(status, message, PhpArray.EMPTY, null, 0);
    }

    /** The headers are for the response. The cause and the code are only for code that catches the exception. */
    public HttpException(int status, String message, PhpArray headers, @Nullable Throwable cause, long code) {
        super(status == 404 ? "NotFoundHttpException" : "HttpException", message, code, cause, true);
        this.status = status >= 200 && status <= 599 ? status : 500;
        // A header that is not valid must fail here, where the error still has a file and a line.
        Reply.html(this.status, "").withAll(headers);
        this.headers = headers;
    }

    /** From the arguments of {@code abort}, which start at {@code first}: a status, a message and headers. */
    public static HttpException of(Call call, int first) {
        return new HttpException(
                call.integer(first, 500), call.string(first + 1), call.arrayOrEmpty(first + 2), null, 0);
    }

    public PhpArray headers() {
        return headers;
    }

    public int status() {
        return status;
    }

    @Override
    public Builtin.@Nullable Body method(String name) {
        return METHODS.bind(this, name);
    }
}
