package dev.solstice.cli;

import dev.solstice.account.Accounts;
import dev.solstice.account.Actor;
import dev.solstice.account.People;
import dev.solstice.account.Role;
import dev.solstice.account.Roles;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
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
        abstract String apply(ApplicationContext context, String newPassword);

        @Override
        public void run() {
            String chosen = password == null ? Accounts.randomPassword() : password;
            try (ConfigurableApplicationContext context = solstice.startTool()) {
                print(apply(context, chosen));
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
                description =
                        "developer (everything; the default), publisher (pages, content and media), or the name of a custom role.")
        private String role = Role.DEVELOPER.code();

        @Override
        String apply(ApplicationContext context, String newPassword) {
            context.getBean(Accounts.class)
                    .create(login, newPassword, context.getBean(Roles.class).require(role));
            return "Created the user " + Accounts.normalise(login) + ".";
        }
    }

    @Command(name = "user:passwd", description = "Changes a user's password, and signs that user out everywhere.")
    static final class ChangePassword extends WithPassword {
        @Option(names = "--reset-two-factor", description = "Also turn two-factor sign-in off, for a lost device.")
        private boolean resetTwoFactor;

        @Override
        String apply(ApplicationContext context, String newPassword) {
            context.getBean(Accounts.class).changePassword(login, newPassword);
            if (resetTwoFactor) {
                context.getBean(People.class).resetTwoFactor(Actor.CONSOLE, login);
            }
            return "Changed the password of " + Accounts.normalise(login) + ".";
        }
    }
}
