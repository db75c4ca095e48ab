package dev.solstice.backend.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.solstice.backend.Refusals;
import dev.solstice.config.Refusal;
import dev.solstice.template.Problem;
import dev.solstice.theme.edit.WriteResult;
import dev.solstice.value.PhpArray;
import dev.solstice.value.format.Json;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.web.ErrorResponseException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler;

/** Reports the API's failures as RFC 9457 problems. */
@Order(0)
@RestControllerAdvice(basePackageClasses = Problems.class)
public class Problems extends ResponseEntityExceptionHandler {
    /** For a failure outside a controller. */
    public static void send(HttpServletResponse response, HttpStatus status, String detail) throws IOException {
        PhpArray problem = PhpArray.builder()
                .put("title", status.getReasonPhrase())
                .put("status", (long) status.value())
                .put("detail", detail)
                .build();
        response.setStatus(status.value());
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        response.getOutputStream().write(Json.encode(problem, 0).getBytes(UTF_8));
    }

    static ErrorResponseException of(HttpStatus status, String detail) {
        return new ErrorResponseException(status, ProblemDetail.forStatusAndDetail(status, detail), null);
    }

    /** Throws unless the change was made. */
    static void requireDone(WriteResult result) {
        if (result instanceof WriteResult.Conflict conflict) {
            throw of(
                    HttpStatus.PRECONDITION_FAILED,
                    conflict.path()
                            + (conflict.current().isEmpty()
                                    ? " does not exist."
                                    : " exists, and is not the version that the request expects."));
        }
        if (result instanceof WriteResult.Invalid invalid) {
            Problem first = invalid.problems().get(0);
            ErrorResponseException failure = of(HttpStatus.UNPROCESSABLE_CONTENT, first.toString());
            failure.getBody()
                    .setProperties(Map.of("file", first.file(), "line", first.line(), "problems", invalid.problems()));
            throw failure;
        }
    }

    @ExceptionHandler
    ProblemDetail refused(Refusal refusal) {
        return ProblemDetail.forStatusAndDetail(Refusals.statusOf(refusal), refusal.getMessage());
    }
}
