package dev.solstice.account;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class ActingTest {
    private static Actor onANewThread(Supplier<Actor> work) {
        return CompletableFuture.supplyAsync(work, task -> new Thread(task).start())
                .join();
    }

    @Test
    void aThreadWithoutAnActorIsNobodyEvenIfTheConsoleStartedIt() {
        assertThat(Acting.CONSOLE.run(() -> onANewThread(() -> Acting.current().actor())))
                .isEqualTo(Actor.NOBODY);
    }

    @Test
    void aThreadIsNobodyAgainOnceItsWorkHasEnded() {
        assertThat(onANewThread(() -> {
                    Acting.CONSOLE.begin();
                    Acting.end();
                    return Acting.current().actor();
                }))
                .isEqualTo(Actor.NOBODY);
    }
}
