package dev.solstice.template;

/**
 * Something wrong at a place in a file.
 *
 * @param file relative to the theme
 * @param line counted from 1 in the whole file
 */
public record Problem(String file, int line, String message) {
    @Override
    public String toString() {
        return file + ":" + line + ": " + message;
    }
}
