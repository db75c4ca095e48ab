package dev.solstice.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The arguments of one call, converted as PHP converts them. One that is missing or null takes its default. The methods
 * named {@code coerced} are for parameters that PHP does not declare nullable: there a null is "", 0 or false.
 */
public final class Call {
    /** Holds the place of an argument that a named one skipped. It reads as null. */
    public static final Object OMITTED = new Object();

    private final String function;
    private final Execution execution;
    private final @Nullable Object[] arguments;

    public Call(String function, Execution execution, @Nullable Object[] arguments) {
        this.function = function;
        this.execution = execution;
        this.arguments = arguments;
    }

    public Execution execution() {
        return execution;
    }

    public Budget budget() {
        return execution.budget();
    }

    public int count() {
        return arguments.length;
    }

    public boolean has(int index) {
        return get(index) != null;
    }

    /** Whether the argument was written in the call, even if it is null. */
    public boolean isGiven(int index) {
        return index < arguments.length && arguments[index] != OMITTED;
    }

    public @Nullable Object get(int index) {
        return isGiven(index) ? Slot.valueOf(arguments[index]) : null;
    }

    /** An argument to pass on to {@link #with}. Unlike {@link #get}, it keeps one that was left out apart from null. */
    public @Nullable Object forward(int index) {
        return isGiven(index) ? get(index) : OMITTED;
    }

    /** Laravel's {@code value()} of an argument: the result of a closure, or else the argument itself. */
    public @Nullable Object resolve(int index) {
        return get(index) instanceof PhpClosure closure ? closure.invoke() : get(index);
    }

    /** A call of the same function with one more argument at that position, or at the end if there are fewer. */
    public Call inserting(int index, Object argument) {
        List<@Nullable Object> all = new ArrayList<>(Arrays.asList(arguments));
        all.add(Math.min(index, all.size()), argument);
        return with(all.toArray());
    }

    /** A call of the same function with other arguments. */
    public Call with(@Nullable Object... others) {
        return new Call(function, execution, others);
    }

    /** Writes to an argument that was passed by reference, if it was given. */
    public void set(int index, Object value) {
        if (index < arguments.length && arguments[index] instanceof Slot slot) {
            slot.set(budget().charge(value));
        }
    }

    /** Like {@link #set}, for an array that differs from the one given by at most {@code entries} entries. */
    public void set(int index, PhpArray changed, int entries) {
        if (arguments[index] instanceof Slot slot) {
            slot.update(changed, (long) entries * PhpArray.ENTRY_BYTES);
        }
    }

    /** Keys that can be given as one array, or as the arguments from {@code first} on. */
    public List<String> names(int first) {
        return get(first) instanceof PhpArray
                ? strings(first)
                : rest(first).values().stream().map(Values::toText).toList();
    }

    /** Pairs that can be given as one array, or as a key and a value. */
    public PhpArray pairs(int first) {
        return get(first) instanceof PhpArray many ? many : PhpArray.EMPTY.with(string(first), get(first + 1));
    }

    /** The arguments from {@code first} on, as a list. */
    public PhpArray rest(int first) {
        PhpArray.Builder rest = PhpArray.builder();
        for (int index = first; index < arguments.length; index++) {
            rest.add(isGiven(index) ? arguments[index] : null);
        }
        return rest.build();
    }

    public String string(int index) {
        return string(index, "");
    }

    public String string(int index, String fallback) {
        Object value = get(index);
        if (value instanceof PhpArray) {
            throw wrongType(index, "a string");
        }
        return value == null ? fallback : Values.toText(value);
    }

    /** Like {@link #string(int, String)}, but a null that was given is the empty string. */
    public String coercedString(int index, String fallback) {
        return isGiven(index) ? string(index) : fallback;
    }

    /** A string or an array of them, as a list. */
    public List<String> strings(int index) {
        return Values.wrap(get(index)).values().stream().map(Values::toText).toList();
    }

    /** A whole number, held to the range of an {@code int}, which no string or array here outgrows. */
    public int integer(int index, int fallback) {
        if (!has(index)) {
            return fallback;
        }
        return (int) Math.max(
                -Integer.MAX_VALUE, Math.min(Integer.MAX_VALUE, number(index).longValue()));
    }

    /** Like {@link #integer}, but a null that was given is 0. */
    public int coercedInteger(int index, int fallback) {
        return isGiven(index) ? integer(index, 0) : fallback;
    }

    public @Nullable Integer integerOrNull(int index) {
        return has(index) ? integer(index, 0) : null;
    }

    public Number number(int index) {
        Object value = get(index);
        Number number = value instanceof PhpArray ? null : Numbers.coerce(value);
        if (number == null) {
            throw wrongType(index, "a number");
        }
        return number;
    }

    public boolean bool(int index, boolean fallback) {
        return has(index) ? Values.isTrue(get(index)) : fallback;
    }

    /** Like {@link #bool}, but a null that was given is false. */
    public boolean coercedBool(int index, boolean fallback) {
        return isGiven(index) ? bool(index, false) : fallback;
    }

    /** An array, or the items of an iterable object. */
    public PhpArray array(int index) {
        PhpArray items = Values.items(get(index));
        if (items == null) {
            throw wrongType(index, "an array");
        }
        return items;
    }

    public PhpArray arrayOrEmpty(int index) {
        return has(index) ? array(index) : PhpArray.EMPTY;
    }

    public PhpClosure closure(int index) {
        if (get(index) instanceof PhpClosure closure) {
            return closure;
        }
        throw wrongType(index, "a function");
    }

    public PhpError error(String message) {
        return new PhpError("\"" + function + "\" " + message);
    }

    /** PHP's {@code ValueError}, for an argument of the right type but out of range. */
    public PhpError invalid(String message) {
        return new PhpError("ValueError", "\"" + function + "\" " + message);
    }

    /** An error for an argument that is valid in Winter, but cannot be honoured here. No {@code catch} hides it. */
    public Unsupported unsupported(String what) {
        return new Unsupported("\"" + function + "\" does not support " + what);
    }

    private PhpError wrongType(int index, String expected) {
        return new PhpError(
                "TypeError",
                "\"" + function + "\" expects " + expected + " as argument " + (index + 1) + ", but got "
                        + Values.typeName(get(index)));
    }
}
