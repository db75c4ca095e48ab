package dev.solstice.twig.runtime;

/** What a compiled tag does. */
@FunctionalInterface
public interface Statement {
    Statement NOTHING = frame -> {};

    void execute(Frame frame);
}
