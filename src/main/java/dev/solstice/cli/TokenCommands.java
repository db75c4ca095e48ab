package dev.solstice.cli;

import dev.solstice.account.ApiTokens;
import java.time.temporal.ChronoUnit;
import org.springframework.context.ConfigurableApplicationContext;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands for the API's tokens. */
final class TokenCommands {
    private TokenCommands() {}

    @Command(name = "token:create", description = "Creates a token for the API, and prints it once.")
    static final class Create extends Subcommand {
        @Parameters(paramLabel = "USER", description = "The user whose permissions it has.")
        private String login = "";

        @Option(names = "--name", description = "What it is for.")
        private String name = "";

        @Override
        public void run() {
            try (ConfigurableApplicationContext context = solstice.startTool()) {
                print("Keep this token, since it is not shown again: "
                        + context.getBean(ApiTokens.class).create(login, name));
            }
        }
    }

    @Command(name = "token:list", description = "Lists the tokens by id, user, time and name.")
    static final class ListTokens extends Subcommand {
        @Override
        public void run() {
            try (ConfigurableApplicationContext context = solstice.startTool()) {
                context.getBean(ApiTokens.class)
                        .all()
                        .forEach(token -> print(String.join(
                                        "  ",
                                        token.id(),
                                        token.login(),
                                        token.created()
                                                .truncatedTo(ChronoUnit.SECONDS)
                                                .toString(),
                                        token.name())
                                .strip()));
            }
        }
    }

    @Command(name = "token:revoke", description = "Makes a token stop working at once.")
    static final class Revoke extends Subcommand {
        @Parameters(paramLabel = "ID", description = "Its id from token:list, or the token itself.")
        private String id = "";

        @Override
        public void run() {
            try (ConfigurableApplicationContext context = solstice.startTool()) {
                context.getBean(ApiTokens.class).revoke(id);
                print("Revoked the token.");
            }
        }
    }
}
