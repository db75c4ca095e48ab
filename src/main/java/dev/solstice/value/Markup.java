package dev.solstice.value;

/** Text that is already safe to print, and so is not escaped again. */
public record Markup(String text) {
    /** Captured output as Twig hands it on: empty output is a plain string, and therefore false. */
    public static Object captured(String text) {
        return text.isEmpty() ? "" : new Markup(text);
    }

    @Override
    public String toString() {
        return text;
    }
}
