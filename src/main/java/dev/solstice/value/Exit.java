package dev.solstice.value;

/** {@code exit} in a code section: the response is what has been printed so far. */
public final class Exit extends RuntimeException {
    public Exit() {
        super("exit", null, false, false);
    }
}
