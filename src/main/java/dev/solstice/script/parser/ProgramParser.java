package dev.solstice.script.parser;

import dev.solstice.script.lexer.PhpToken;
import dev.solstice.script.lexer.PhpTokens;
import dev.solstice.script.node.Constant;
import dev.solstice.script.runtime.Expression;
import dev.solstice.script.runtime.Library;
import dev.solstice.script.runtime.Program;
import dev.solstice.script.runtime.Routine;
import java.util.List;
import java.util.Map;

/** Reads the outermost level of a code section or a PHP file. */
public final class ProgramParser {
    private final Unit unit;
    private final PhpTokens tokens;

    public ProgramParser(Library library, PhpTokens tokens) {
        this.unit = new Unit(library, tokens);
        this.tokens = tokens;
    }

    /** Imports, methods, properties and constants. */
    public Program codeSection() {
        unit.importReader.readAhead();
        while (!tokens.at(PhpToken.Kind.END)) {
            if (tokens.at(PhpToken.Kind.HTML) && tokens.peek().text().isBlank()) {
                tokens.next();
            } else if (!tokens.accept(";") && !unit.importReader.accept()) {
                member();
            }
        }
        return unit.finish();
    }

    /** Imports and statements, which become the method {@link Program#MAIN}. */
    public Program file() {
        unit.methods.put(
                Program.MAIN, new Routine(Program.MAIN, unit.location(), List.of(), "", unit.statements.until(), true));
        return unit.finish();
    }

    private void member() {
        boolean isPublic = true;
        boolean modified = false;
        while (tokens.at("public", "protected", "private", "static", "final", "var", "readonly")) {
            isPublic &= !tokens.at("protected", "private");
            modified = true;
            tokens.next();
        }
        if (tokens.accept("function")) {
            unit.routines.declare(unit.methods, isPublic);
        } else if (tokens.accept("const")) {
            tokens.listUntil(";", () -> initialise(unit.constants, tokens.name()));
        } else if (modified) {
            unit.routines.type();
            tokens.listUntil(";", () -> initialise(unit.properties, tokens.variable()));
        } else {
            throw tokens.error("expected a function but found " + tokens.peek().describe()
                    + ". Statements belong inside one, such as function onStart() { }");
        }
    }

    private String initialise(Map<String, Expression> members, String name) {
        members.put(name, tokens.accept("=") ? unit.expressions.expression() : Constant.NULL);
        return name;
    }
}
