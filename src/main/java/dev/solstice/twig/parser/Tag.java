package dev.solstice.twig.parser;

import dev.solstice.twig.lexer.Token;
import dev.solstice.twig.runtime.Statement;

/** Compiles one kind of tag. */
@FunctionalInterface
public interface Tag {
    /** Reads from just after the tag's name up to and including the {@code %}} that ends it, or that ends its end tag. */
    Statement parse(Parser parser, Token name);
}
