package solstice.blog;

import dev.solstice.value.Call;
import dev.solstice.value.Texts;

/** How a condition is joined to those before it. */
enum Joint {
    AND,
    OR;

    /** Reads Eloquent's optional {@code $boolean} argument. */
    static Joint of(Call call, int index) {
        return switch (Texts.lower(call.string(index, "and"))) {
            case "and" -> AND;
            case "or" -> OR;
            default -> throw call.error("expects \"and\" or \"or\" as argument " + (index + 1));
        };
    }
}
