package dev.solstice.backend;

import dev.solstice.config.Refusal;
import dev.solstice.theme.edit.WriteResult;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.springframework.http.HttpStatus;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/**
 * A message about how something went.
 *
 * @param tone "success", "warning" or "error"
 * @param key in the message bundle
 */
public record Notice(String tone, String key, List<String> arguments) implements Serializable {
    private static final String ATTRIBUTE = "notice";

    public static Notice success(String key, Object... arguments) {
        return of("success", key, arguments);
    }

    public static Notice warning(String key, Object... arguments) {
        return of("warning", key, arguments);
    }

    public static Notice error(String key, Object... arguments) {
        return of("error", key, arguments);
    }

    public static Notice of(Refusal refusal) {
        return error("common.verbatim", String.valueOf(refusal.getMessage()));
    }

    /** Empty if the change was made. */
    public static Optional<Notice> against(WriteResult result) {
        if (result instanceof WriteResult.Conflict conflict) {
            return Optional.of(error("common.nothing-was-changed-because", conflict.path()));
        }
        return result instanceof WriteResult.Invalid invalid
                ? Optional.of(
                        error("common.nothing-was-changed", invalid.problems().get(0)))
                : Optional.empty();
    }

    /** Redirects to a screen that shows this. */
    public ModelAndView at(String address, RedirectAttributes next) {
        next.addFlashAttribute(ATTRIBUTE, this);
        return Addresses.redirect(address);
    }

    public ModelAndView on(ModelAndView screen, HttpStatus status) {
        screen.setStatus(status);
        return screen.addObject(ATTRIBUTE, this);
    }

    /** A screen that shows only this. The form that was sent stays open in the browser, and shows it there. */
    public ModelAndView alone(HttpStatus status) {
        return on(new ModelAndView("refusal"), status);
    }

    private static Notice of(String tone, String key, Object... arguments) {
        return new Notice(
                tone, key, Arrays.stream(arguments).map(String::valueOf).toList());
    }
}
