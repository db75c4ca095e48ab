package dev.solstice.testing;

import dev.solstice.Solstice;
import dev.solstice.cli.SolsticeCommand;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Runs a command in this process. */
public final class Commands {
    private Commands() {}

    /** All that it prints, followed by its exit status if it failed. */
    public static String run(Path home, String... words) {
        StringWriter printed = new StringWriter();
        int exit = SolsticeCommand.run(
                Solstice.class,
                line -> line.setOut(new PrintWriter(printed, true)).setErr(new PrintWriter(printed, true)),
                Stream.concat(Stream.of("--home", home.toString()), Stream.of(words))
                        .toArray(String[]::new));
        return printed + (exit == 0 ? "" : "exit " + exit);
    }
}
