package dev.solstice.cli;

import dev.solstice.account.Accounts;
import dev.solstice.account.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ConfigurableApplicationContext;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code user:} commands. */
final class UserCommands {
    private UserCommands() {}

    /** A command that gives a user a password: the one in the option, or else a random one, which it prints. */
    private abstract static class WithPassword extends Subcommand {
        @Parameters(paramLabel = "LOGIN", description = "The name to sign in with.")
        String login = "";

        @Option(
                names = "--password",
                arity = "0..1",
                interactive = true,
                prompt = "Password: ",
                description =
                        "The password. With no value it is asked for. Without the option, a random one is printed.")
        private @Nullable String password;

        /** Returns the line that says what was done. */
        abstract String apply(Accounts accounts, String newPassword);

        @Override
        public void run() {
            String chosen = password == null ? Accounts.randomPassword() : password;
            try (ConfigurableApplicationContext context = solstice.startTool()) {
                print(apply(context.getBean(Accounts.class), chosen));
            }
            if (password == null) {
                print("Password: " + chosen);
            }
        }
    }

    @Command(name = "user:create", description = "Creates a backend user.")
    static final class Create extends WithPassword {
        @Option(
                names = "--role",
                description = "developer (everything; the default) or publisher (pages and content, but no code).")
        private Role role = Role.DEVELOPER;

        @Override
        String apply(Accounts accounts, String newPassword) {
            accounts.create(login, newPassword, role);
            return "Created the user " + Accounts.normalise(login) + ".";
        }
    }

    @Command(name = "user:passwd", description = "Changes a user's password, and signs that user out everywhere.")
    static final class ChangePassword extends WithPassword {
        @Override
        String apply(Accounts accounts, String newPassword) {
            accounts.changePassword(login, newPassword);
            return "Changed the password of " + Accounts.normalise(login) + ".";
        }
    }
}
