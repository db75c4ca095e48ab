package dev.solstice.script;

import dev.solstice.script.lexer.PhpLexer;
import dev.solstice.script.parser.ProgramParser;
import dev.solstice.script.runtime.Instance;
import dev.solstice.script.runtime.Library;
import dev.solstice.script.runtime.Program;
import dev.solstice.template.Section;
import dev.solstice.template.TemplateException;
import dev.solstice.value.Budget;
import dev.solstice.value.Execution;
import dev.solstice.value.Limits;
import dev.solstice.value.PhpArray;
import dev.solstice.value.StdClass;
import dev.solstice.value.php.PhpLibrary;
import java.time.Clock;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Compiles PHP against one library. The result can reach nothing else: no files, network or processes. */
public final class Script {
    private final Library library = new Library();

    public Script(Consumer<Library> extension) {
        PhpLibrary.addTo(library.functions(), library::add);
        extension.accept(library);
    }

    public Library library() {
        return library;
    }

    /** Compiles a code section, which is the body of a class. A syntax error is a {@link TemplateException}. */
    public Program compile(String file, Section code) {
        return new ProgramParser(library, PhpLexer.tokenize(file, code)).codeSection();
    }

    /** Runs a whole PHP file, such as a language file, and gives what it returns. */
    public @Nullable Object evaluate(String file, String text, Limits limits) {
        Program program = new ProgramParser(library, PhpLexer.tokenize(file, new Section(text, 1))).file();
        Execution execution = new Execution(new Budget(limits), Clock.systemUTC(), this);
        return new Instance(program, new StdClass(PhpArray.EMPTY), execution).call(Program.MAIN);
    }
}
