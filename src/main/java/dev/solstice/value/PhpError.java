package dev.solstice.value;

/** An operation that PHP refuses, such as a division by zero. Whoever runs the template adds the file and line. */
public final class PhpError extends RuntimeException {
    public PhpError(String message) {
        super(message);
    }

    public PhpError(String message, Throwable cause) {
        super(message, cause);
    }
}
