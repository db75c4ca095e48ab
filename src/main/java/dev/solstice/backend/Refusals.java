package dev.solstice.backend;

import dev.solstice.config.Refusal;
import dev.solstice.config.SolsticeProperties;
import dev.solstice.theme.edit.WriteResult;
import dev.solstice.validation.ValidationException;
import dev.solstice.value.Limits;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.multipart.MaxUploadSizeExceededException;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Answers a screen's request that could not be carried out with the reason. */
@ControllerAdvice
public class Refusals {
    private final long uploadLimit;

    Refusals(SolsticeProperties properties) {
        this.uploadLimit = properties.limits().upload().toBytes();
    }

    public static HttpStatus statusOf(Refusal refusal) {
        return switch (refusal.reason()) {
            case BAD_REQUEST -> HttpStatus.UNPROCESSABLE_CONTENT;
            case DENIED -> HttpStatus.FORBIDDEN;
            case NOT_FOUND -> HttpStatus.NOT_FOUND;
            case CONFLICT -> HttpStatus.CONFLICT;
            case TOO_LARGE -> HttpStatus.CONTENT_TOO_LARGE;
            case DISK -> HttpStatus.INSUFFICIENT_STORAGE;
        };
    }

    /** Goes on to the address if the change was made, and otherwise says why it was not. */
    public static ModelAndView unlessRefused(
            WriteResult result, Notice success, String address, RedirectAttributes next) {
        return Notice.against(result)
                .map(reason -> reason.alone(
                        result instanceof WriteResult.Conflict
                                ? HttpStatus.CONFLICT
                                : HttpStatus.UNPROCESSABLE_CONTENT))
                .orElseGet(() -> success.at(address, next));
    }

    @ExceptionHandler
    ModelAndView refused(Refusal refusal) {
        return Notice.of(refusal).alone(statusOf(refusal));
    }

    @ExceptionHandler
    ModelAndView invalid(ValidationException fault) {
        return refused(new Refusal(String.valueOf(fault.getMessage()), fault));
    }

    @ExceptionHandler(MaxUploadSizeExceededException.class)
    ModelAndView tooLarge() {
        return Notice.error("common.that-is-larger-than", Limits.describe(uploadLimit))
                .alone(HttpStatus.CONTENT_TOO_LARGE);
    }
}
