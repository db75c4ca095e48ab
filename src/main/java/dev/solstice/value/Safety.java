package dev.solstice.value;

/** Whether the result of a {@link Builtin} is printed without escaping. */
public enum Safety {
    /** Escaped like any other value. */
    ESCAPED,
    /** Safe in HTML. */
    HTML,
    /** Safe in HTML, because the first argument is escaped before the call. */
    PRE_ESCAPED,
    /** Never escaped. */
    RAW,
    /** Safe in HTML if every piece of text in the arguments was. */
    INHERITED,
    /** Safe in HTML only if the arguments are literals: the function decodes, and so can undo earlier escaping. */
    LITERAL,
    /** The function decides. Its safe arguments arrive as {@link Markup}, and it returns that for a safe result. */
    DECIDED
}
