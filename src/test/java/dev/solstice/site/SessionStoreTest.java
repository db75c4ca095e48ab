package dev.solstice.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.config.Database;
import dev.solstice.testing.Client;
import dev.solstice.testing.Databases;
import dev.solstice.testing.TestSite;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.session.Session;
import org.springframework.transaction.support.TransactionTemplate;

@ParameterizedClass
@EnumSource(Databases.class)
class SessionStoreTest {
    @RegisterExtension
    final TestSite site;

    SessionStoreTest(Databases database) {
        this.site = TestSite.on(database, true);
    }

    private SessionStore sessions() {
        return site.bean(SessionStore.class);
    }

    private String sessionWith(String attribute) {
        Session session = sessions().createSession();
        session.setAttribute(attribute, "old");
        sessions().save(session);
        return session.getId();
    }

    @Test
    void aDamagedCookieIsAVisitorWithoutASession() {
        site.theme().page("/", "{{ this.session.get('a') ?? 'none' }}");
        site.visitor();
        Stream<String> encoded = Stream.of("\0", "🫖", "x".repeat(3000))
                .map(id -> Base64.getEncoder().encodeToString(id.getBytes(UTF_8)));

        for (String value : Stream.concat(encoded, Stream.of("", "%%%", "////")).toList()) {
            String cookie = "solstice_session=" + value;
            assertThat(site.newVisitor().get("/", "Cookie", cookie).ok()).isEqualTo("none");
            assertThat(site.bean(Database.class).isDown()).isFalse();
            assertThat(site.newVisitor()
                            .get("/backend/sign-in", "Cookie", cookie)
                            .status())
                    .isEqualTo(200);
        }
    }

    @Test
    void aStatementThatFailsDoesNotMarkTheDatabaseAsDown() {
        Database database = site.bean(Database.class);

        assertThat(database.ifUp(() -> site.bean(JdbcClient.class)
                        .sql("select nonsense")
                        .query()
                        .listOfRows()))
                .isEmpty();
        assertThat(database.isDown()).isFalse();
    }

    @Test
    void ofTwoRequestsThatAddTheSameAttributeTheLaterWins() {
        String id = sessionWith("kept");
        Session first = sessions().findById(id);
        Session second = sessions().findById(id);
        first.setAttribute("flash", "first");
        second.setAttribute("flash", "second");
        second.setAttribute("other", "second");

        sessions().save(first);
        sessions().save(second);

        assertThat(sessions().findById(id).<String>getAttribute("flash")).isEqualTo("second");
    }

    @Test
    void aSessionThatAnotherRequestEndedStaysEnded() {
        String id = sessionWith("kept");
        Session late = sessions().findById(id);
        late.setAttribute("kept", "changed");
        late.setAttribute("flash", "added");

        sessions().deleteById(id);
        sessions().save(late);

        assertThat(sessions().findById(id)).isNull();
    }

    @Test
    void anAttributeThatCannotBeReadCountsAsAbsent() {
        String id = sessionWith("damaged");
        site.bean(TransactionTemplate.class)
                .executeWithoutResult(transaction -> site.bean(JdbcClient.class)
                        .sql(
                                "update SPRING_SESSION_ATTRIBUTES set ATTRIBUTE_BYTES = ? where ATTRIBUTE_NAME = 'damaged'")
                        .param(new byte[] {1, 2, 3})
                        .update());

        assertThat(sessions().findById(id).<String>getAttribute("damaged")).isNull();
    }

    @Test
    void simultaneousRequestsOfOneSessionAreAllAnswered() {
        site.theme().page("/", "{% do this.session.put('a', random(999)) %}");
        site.visitor();
        Client admin = site.administrator();

        List<CompletableFuture<Integer>> statuses = Stream.of("/", "/backend/token", "/backend/themes")
                .flatMap(path -> Stream.generate(() -> path).limit(6))
                .map(path ->
                        CompletableFuture.supplyAsync(() -> admin.get(path).status(), task -> new Thread(task).start()))
                .toList();

        assertThat(statuses).map(CompletableFuture::join).containsOnly(200);
    }
}
