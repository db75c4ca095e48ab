package dev.solstice.cli;

import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** What picocli gives every command. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields before it runs the command.
abstract class Subcommand implements Runnable {
    @ParentCommand
    SolsticeCommand solstice;

    @Spec
    private CommandSpec spec;

    void print(String line) {
        spec.commandLine().getOut().println(line);
    }

    void printError(String line) {
        spec.commandLine().getErr().println(line);
    }
}
