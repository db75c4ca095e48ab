package dev.solstice.value;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A PHP exception: one that code throws, or an operation that PHP refuses, such as a division by zero. A code section
 * can catch it. Whoever runs the template adds the file and line.
 */
public class PhpError extends RuntimeException implements PhpObject {
    public static final Methods<PhpError> METHODS = new Methods<PhpError>()
            .with("getMessage", (error, call) -> error.getMessage())
            .with("getCode", (error, call) -> error.code)
            .with("getPrevious", (error, call) -> error.getCause() instanceof PhpError previous ? previous : null);

    /** Each class that extends something other than {@code Exception}. */
    private static final Map<String, String> PARENTS = Map.ofEntries(
            Map.entry("Exception", "Throwable"),
            Map.entry("Error", "Throwable"),
            Map.entry("TypeError", "Error"),
            Map.entry("ValueError", "Error"),
            Map.entry("ArithmeticError", "Error"),
            Map.entry("UnhandledMatchError", "Error"),
            Map.entry("ArgumentCountError", "TypeError"),
            Map.entry("DivisionByZeroError", "ArithmeticError"),
            Map.entry("InvalidArgumentException", "LogicException"),
            Map.entry("DomainException", "LogicException"),
            Map.entry("LengthException", "LogicException"),
            Map.entry("OutOfRangeException", "LogicException"),
            Map.entry("OutOfBoundsException", "RuntimeException"),
            Map.entry("RangeException", "RuntimeException"),
            Map.entry("UnexpectedValueException", "RuntimeException"),
            Map.entry("ModelNotFoundException", "RuntimeException"),
            Map.entry("HttpException", "RuntimeException"),
            Map.entry("NotFoundHttpException", "HttpException"));

    private final String className;
    private final long code;
    private final boolean deliberate;

    public PhpError(String message) {
        this("ErrorException", message);
    }

    public PhpError(String message, Throwable cause) {
        this("ErrorException", message, 0, cause, false);
    }

    public PhpError(String className, String message) {
        this(className, message, 0, null, false);
    }

    protected PhpError(String className, String message, long code, @Nullable Throwable cause, boolean deliberate) {
        super(message, cause, false, false);
        this.className = className;
        this.code = code;
        this.deliberate = deliberate;
    }

    /** The class that code makes with {@code new Name(message, code, previous)}. */
    public static PhpClass type(String name) {
        return new PhpClass(name)
                .constructor(
                        "message?, code?, previous?",
                        call -> new PhpError(
                                name,
                                call.string(0),
                                call.integer(1, 0),
                                call.get(2) instanceof PhpError previous ? previous : null,
                                true))
                .instances(METHODS);
    }

    /** Whether a theme or a plugin chose the message. Any other tells of the site's insides, and is not for visitors. */
    public boolean isDeliberate() {
        return deliberate;
    }

    @Override
    public String className() {
        return className;
    }

    @Override
    public boolean isInstanceOf(String name) {
        String type = className;
        while (!type.equalsIgnoreCase(name) && !type.equals("Throwable")) {
            type = PARENTS.getOrDefault(type, "Exception");
        }
        return type.equalsIgnoreCase(name);
    }

    @Override
    public Builtin.@Nullable Body method(String name) {
        return METHODS.bind(this, name);
    }

    @Override
    public String text() {
        return className + ": " + getMessage();
    }
}
