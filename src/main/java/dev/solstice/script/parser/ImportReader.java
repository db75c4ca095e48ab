package dev.solstice.script.parser;

import dev.solstice.script.lexer.PhpToken;
import dev.solstice.script.lexer.PhpTokens;
import dev.solstice.script.runtime.Library;
import java.util.List;

/**
 * Reads {@code use} statements. Winter moves them to the top of a code section, so one can stand inside a function, and
 * it also applies to the code before it.
 */
final class ImportReader {
    private final Unit unit;

    ImportReader(Unit unit) {
        this.unit = unit;
    }

    /** Imports every name that the code imports anywhere, and leaves the tokens unread. */
    void readAhead() {
        PhpTokens tokens = unit.tokens;
        tokens.lookAhead(() -> {
            boolean startsStatement = true;
            while (!tokens.at(PhpToken.Kind.END)) {
                if (startsStatement && accept()) {
                    continue;
                }
                startsStatement = tokens.at(";", "{", "}") || tokens.at(PhpToken.Kind.HTML);
                tokens.next();
            }
        });
    }

    /** Reads a {@code use} statement if one is next. */
    boolean accept() {
        PhpTokens tokens = unit.tokens;
        if (tokens.peek(1).kind() != PhpToken.Kind.NAME || !tokens.accept("use")) {
            return false;
        }
        tokens.accept("function", "const");
        tokens.listUntil(";", () -> {
            String name = tokens.name();
            if (tokens.accept("\\")) {
                tokens.expect("{");
                return tokens.listUntil("}", () -> importOne(name + "\\" + tokens.name()));
            }
            return List.of(importOne(name));
        });
        return true;
    }

    private String importOne(String name) {
        PhpTokens tokens = unit.tokens;
        unit.importClass(name, tokens.accept("as") ? tokens.name() : Library.shortName(name));
        return name;
    }
}
