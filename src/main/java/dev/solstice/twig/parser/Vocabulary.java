package dev.solstice.twig.parser;

import dev.solstice.value.Builtins;
import java.util.HashMap;
import java.util.Map;

/** The names that markup may use. */
public record Vocabulary(Map<String, Tag> tags, Builtins filters, Builtins functions, Builtins tests) {
    public Vocabulary() {
        this(new HashMap<>(), new Builtins(), new Builtins(), new Builtins());
    }
}
