package dev.solstice.render;

import dev.solstice.render.http.Input;
import dev.solstice.render.http.Visit;
import dev.solstice.validation.ValidationException;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A call from the AJAX framework.
 *
 * @param vendor "WINTER" or "OCTOBER": the word in the request's headers, which the answer uses too
 * @param partials those to render and send back
 * @param origin the {@code ajaxPartial} that the request comes from, or ""
 */
record AjaxRequest(String vendor, String handler, List<String> partials, String origin, boolean wantsFlash) {
    static Optional<AjaxRequest> of(Visit visit, Input input) {
        if (!visit.method().equals("POST") || !input.isAjax()) {
            return Optional.empty();
        }
        return Stream.of("WINTER", "OCTOBER")
                .map(vendor -> {
                    UnaryOperator<String> header = name ->
                            visit.header("X-" + vendor + "-REQUEST-" + name).strip();
                    List<String> partials = Arrays.stream(
                                    header.apply("PARTIALS").split("&"))
                            .filter(name -> !name.isEmpty())
                            .toList();
                    return new AjaxRequest(
                            vendor,
                            header.apply("HANDLER"),
                            partials,
                            header.apply("PARTIAL"),
                            Values.isTrue(header.apply("FLASH")));
                })
                .filter(request -> !request.handler.isEmpty())
                .findFirst();
    }

    /** A key of the answer, such as {@code X_WINTER_REDIRECT}. */
    String key(String name) {
        return "X_" + vendor + "_" + name;
    }

    PhpArray describe(ValidationException invalid) {
        return PhpArray.builder()
                .put(key("ERROR_FIELDS"), invalid.fields())
                .put(key("ERROR_MESSAGE"), invalid.getMessage())
                .build();
    }
}
