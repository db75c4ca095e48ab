package dev.solstice.asset;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;

/** Keeps the order of a bundle's cascade layers, which is that of their first mention, when imports are moved to its top. */
final class CascadeLayers {
    private final Set<String> mentioned = new LinkedHashSet<>();
    private String statement = "";

    /** The names are separated by commas. An anonymous layer has none. */
    void mention(String names) {
        Arrays.stream(names.split(","))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .forEach(mentioned::add);
    }

    /** Call this for an import that moves ahead of all that has been mentioned. */
    void fixOrder() {
        statement = mentioned.isEmpty() ? "" : "@layer " + String.join(", ", mentioned) + ";\n";
    }

    /** What has to come before the imports. It may be empty. */
    String statement() {
        return statement;
    }
}
