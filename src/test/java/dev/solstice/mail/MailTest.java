package dev.solstice.mail;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.icegreen.greenmail.junit5.GreenMailExtension;
import com.icegreen.greenmail.store.FolderException;
import com.icegreen.greenmail.util.ServerSetupTest;
import dev.solstice.Solstice;
import dev.solstice.account.Actor;
import dev.solstice.account.PasswordResets;
import dev.solstice.account.People;
import dev.solstice.account.Permission;
import dev.solstice.cli.Launcher;
import dev.solstice.config.Home;
import dev.solstice.testing.Answer;
import dev.solstice.testing.Cases;
import dev.solstice.testing.Client;
import dev.solstice.testing.Jar;
import dev.solstice.testing.Samples;
import dev.solstice.testing.TestSite;
import dev.solstice.value.Texts;
import jakarta.mail.MessagingException;
import jakarta.mail.Multipart;
import jakarta.mail.Part;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.WebApplicationType;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;

class MailTest {
    @RegisterExtension
    static final GreenMailExtension SMTP =
            new GreenMailExtension(ServerSetupTest.SMTP.dynamicPort()).withPerMethodLifecycle(false);

    @RegisterExtension
    final TestSite site = TestSite.with(Map.of(
            "spring.mail.host",
            "127.0.0.1",
            "spring.mail.port",
            SMTP.getSmtp().getPort(),
            "solstice.mail-from",
            "site@example.org",
            "solstice.url",
            "https://example.org"));

    @BeforeEach
    void emptyTheMailboxes() throws FolderException {
        SMTP.purgeEmailFromAllMailboxes();
    }

    private Answer run(String code, Map<String, String> fields) {
        site.theme().page("/", "==\nfunction onSend() {\n" + code + "\n}", "");
        return site.visitor().ajax("/", "onSend", fields);
    }

    private static MimeMessage received() {
        await().until(() -> SMTP.getReceivedMessages().length > 0);
        assertThat(SMTP.getReceivedMessages()).hasSize(1);
        return SMTP.getReceivedMessages()[0];
    }

    /** The parts that hold no others, by their types. */
    private static Map<String, Part> partsOf(Part part) throws IOException, MessagingException {
        Map<String, Part> parts = new HashMap<>();
        if (part.getContent() instanceof Multipart several) {
            for (int i = 0; i < several.getCount(); i++) {
                parts.putAll(partsOf(several.getBodyPart(i)));
            }
            return parts;
        }
        return Map.of(Texts.lower(part.getContentType()).replaceFirst("(?s);.*", ""), part);
    }

    private static String body(String type) throws IOException, MessagingException {
        return partsOf(received()).get(type).getContent().toString().replace("\r", "");
    }

    @Test
    void aHandlerSendsAPartialAndAVisitorCannotAddHeaders() throws IOException, MessagingException {
        site.theme().partial("mail/contact", "subject = Unused\n==\n<p>From {{ name }}</p>");
        String code = """
                Mail::send('acme.site::mail.contact', post(), function ($message) {
                    $message->to('owner@example.org')->replyTo(post('email'), post('name'))->subject(post('name'));
                });""";
        String name = "<b>\r\nBcc: other@example.org";

        assertThat(run(code, Map.of("name", name, "email", "a@example.org\r\nBcc: other@example.org"))
                        .status())
                .isEqualTo(500);
        assertThat(run(code, Map.of("name", name, "email", "a@example.org")).ok())
                .isEqualTo("[]");
        assertThat(received().getSubject()).isEqualTo("<b> Bcc: other@example.org");
        assertThat(received().getHeader("From")).containsExactly("Solstice <site@example.org>");
        assertThat(body("text/html")).contains("<p>From &lt;b&gt;");
    }

    @Test
    void aViewHasMarkdownPartialsAndALayoutAndAVisitorsTextIsNoneOfThem() throws IOException, MessagingException {
        site.theme()
                .partial(
                        "mail/note",
                        "subject = \"For {{ name }}\"\n==\n**Hello** {{ name }}\n\n{{ name|nl2br }}\n\n{% partial 'button' url='/go'|app body %}Go{% endpartial %}");
        run("Mail::sendTo(['a@example.org' => 'A'], 'note', post());", Map.of("name", "[x](y) *&*"))
                .ok();

        assertThat(received().getSubject()).isEqualTo("For [x](y) *&*");
        assertThat(body("text/html"))
                .contains(
                        "<!DOCTYPE html>",
                        "<strong>Hello</strong> [x](y) *&amp;*</p>\n<p>[x](y) *&amp;*",
                        "href=\"https://example.org/go\"");
        assertThat(body("text/plain"))
                .isEqualTo("Hello [x](y) *&*\n\n[x](y) *&*\n\nGo (https://example.org/go)\n\nSolstice");
    }

    @Test
    void imagesAndAttachmentsComeFromPublicFilesOnly() throws IOException, MessagingException {
        site.folder("storage/app/media").file("logo.png", Samples.png(2, 2)).file("terms.pdf", "%PDF");
        site.theme()
                .partial(
                        "mail/note",
                        "subject = Hi\n==\nOwn text\n==\n<img src=\"{{ message.embed('logo.png'|media) }}\">");

        assertThat(run(
                                "Mail::sendTo('a@example.org', 'note', [], fn ($m) => $m->attach('../../database.mv.db'));",
                                Map.of())
                        .status())
                .isEqualTo(500);
        run(
                        "Mail::sendTo('a@example.org', 'note', [], fn ($m) => $m->attach('terms.pdf', ['as' => 'ours.pdf']));",
                        Map.of())
                .ok();
        assertThat(body("text/plain")).startsWith("Own text");
        assertThat(body("text/html")).contains("src=\"cid:image1\"");
        assertThat(partsOf(received()).get("image/png").getHeader("Content-ID")).containsExactly("<image1>");
        assertThat(partsOf(received()).get("application/pdf").getFileName()).isEqualTo("ours.pdf");
    }

    @Test
    void anUploadIsAttachedByItsRealPath() throws IOException, MessagingException {
        site.theme().page("/", """
                ==
                function onStart() {
                    $cv = Input::file('cv');
                    Mail::rawTo('a@example.org', 'See the file', fn ($m) => $m->attach(
                        $cv->getRealPath(), ['as' => $cv->getClientOriginalName(), 'mime' => $cv->getMimeType()]));
                }""", "");
        String form =
                "--b\r\nContent-Disposition: form-data; name=cv; filename=\"Резюме.pdf\"\r\n\r\n%PDF-1\n\r\n--b--\r\n";

        site.visitor()
                .send("POST", "/", form.getBytes(UTF_8), "Content-Type", "multipart/form-data; boundary=b")
                .ok();

        Part file = partsOf(received()).get("application/pdf");
        assertThat(file.getFileName()).isEqualTo("Резюме.pdf");
        assertThat(file.getInputStream()).hasBinaryContent("%PDF-1\n".getBytes(UTF_8));
    }

    @Cases("""
            Mail::rawTo('a@example.org', 'x', null, ['bcc' => true]);                              ==> null
            Mail::sendTo('a@example.org', ['raw' => 'x'], [], ['bcc' => true]);                    ==> null
            Mail::rawTo('a@example.org', 'x', fn ($m) => $m->to('b@example.org', null, true));     ==> [b@example.org]
            """)
    void optionsChooseTheRecipients(String code, String toHeader) throws MessagingException {
        run(code, Map.of()).ok();

        assertThat(Arrays.toString(received().getHeader("To"))).isEqualTo(toHeader);
    }

    @Test
    void theBackendPreviewsChecksAndOverridesAViewAndTestsItsServer() throws IOException, MessagingException {
        Client admin = site.administrator();
        String view = "?kind=TEMPLATE&code=backend::mail.test";
        String text = "subject = Mine\nsample[who] = \"you\"\n==\nFor *{{ who }}*";
        SMTP.setUser("site@example.org", "site", "sesame");

        assertThat(admin.submit("/backend/mail/preview" + view, Map.of("form[text]", text))
                        .html()
                        .select("iframe")
                        .attr("srcdoc"))
                .contains("For <em>you</em>");
        assertThat(admin.submit("/backend/mail/edit" + view, Map.of("version", "0", "form[text]", "==\n\n{% if %}"))
                        .body())
                .contains("mail/backend::mail.test:3");
        admin.submit("/backend/mail/edit" + view, Map.of("version", "0", "form[text]", text));
        useServer(admin, SMTP.getSmtp().getPort(), "wrong");
        assertThat(admin.submit("/backend/mail/test", Map.of("to", "a@example.org"))
                        .html()
                        .select(".notice")
                        .text())
                .contains("not sent", "535");
        useServer(admin, SMTP.getSmtp().getPort(), "sesame");
        assertThat(admin.submit("/backend/mail/test", Map.of("to", "a@example.org"))
                        .status())
                .isEqualTo(303);
        assertThat(received().getSubject()).isEqualTo("Mine");
    }

    private Client administratorWithTheWrongMailPassword() {
        Client admin = site.administrator();
        SMTP.setUser("site@example.org", "site", "sesame");
        useServer(admin, SMTP.getSmtp().getPort(), "wrong");
        return admin;
    }

    private static void useServer(Client admin, int port, String password) {
        assertThat(admin.submit(
                                "/backend/settings/mail",
                                Map.of(
                                        "version",
                                        admin.get("/backend/settings/mail")
                                                .html()
                                                .select("[name=version]")
                                                .val(),
                                        "form[host]",
                                        "127.0.0.1",
                                        "form[port]",
                                        "" + port,
                                        "form[security]",
                                        "none",
                                        "form[user]",
                                        "site",
                                        "form[password]",
                                        password))
                        .status())
                .isEqualTo(303);
    }

    @Test
    void queuedMailIsTriedAgain() throws MessagingException {
        Client admin = administratorWithTheWrongMailPassword();
        run("Mail::queue(['raw' => 'x'], [], fn ($m) => $m->bcc('a@example.org')->subject('Queued'));", Map.of())
                .ok();
        await().until(() -> admin.get("/backend/logs").body().contains("will be tried again"));
        useServer(admin, SMTP.getSmtp().getPort(), "sesame");

        assertThat(received().getSubject()).isEqualTo("Queued");
        assertThat(received().getHeader("Bcc")).isNull();
    }

    @Test
    void mailThatIsGivenUpIsKeptInAFile() throws IOException {
        Client admin = administratorWithTheWrongMailPassword();
        run("Mail::later(3600, ['raw' => 'Two teapots'], [], fn ($m) => $m->to('a@example.org'));", Map.of())
                .ok();

        site.bean(JdbcClient.class)
                .sql("update scheduled_tasks set consecutive_failures = 14, execution_time = ?")
                .param(OffsetDateTime.now(ZoneOffset.UTC).minusDays(1))
                .update();

        await().until(() -> admin.get("/backend/logs").body().contains("given up"));
        String file = Jar.find(
                "(storage/mail/\\S+\\.eml)", admin.get("/backend/logs").html().text());
        assertThat(Files.readString(site.home().resolve(file))).contains("To: a@example.org", "Two teapots");
    }

    @Test
    void delayedMailOutlivesItsProcess(@TempDir Path home) throws MessagingException {
        Map<String, Object> settings = Map.of(
                "spring.mail.host",
                "127.0.0.1",
                "spring.mail.port",
                SMTP.getSmtp().getPort(),
                "server.port",
                0);
        try (ConfigurableApplicationContext first =
                Launcher.start(Solstice.class, new Home(home), WebApplicationType.NONE, settings)) {
            for (long seconds : List.of(1L, 3600L)) {
                Letter letter = new Letter();
                letter.add(Letter.Party.TO, "a@example.org", "");
                letter.subject("In " + seconds);
                first.getBean(Mailer.class).queue(letter, Instant.now().plusSeconds(seconds));
            }
        }
        assertThat(SMTP.getReceivedMessages()).isEmpty();

        try (ConfigurableApplicationContext second =
                Launcher.start(Solstice.class, new Home(home), WebApplicationType.SERVLET, settings)) {
            assertThat(received().getSubject()).isEqualTo("In 1");
            await().until(() -> second.getBean(JdbcClient.class)
                            .sql("select count(*) from scheduled_tasks")
                            .query(Long.class)
                            .single()
                    == 1);
        }
    }

    @Test
    void aResetLinkNamesTheConfiguredAddressAndWorksOnce() throws IOException, MessagingException {
        Client signedIn = site.userWith("forgetful", Permission.PAGES);
        site.bean(People.class).changeEmail(Actor.CONSOLE, "forgetful", "Me@example.org");
        Client visitor = site.newVisitor();
        String csrf =
                visitor.get("/backend/reset").html().select("[name=_csrf]").val();

        assertThat(Stream.of("nobody", "me@example.org")
                        .map(login -> visitor.post("/backend/reset", Map.of("login", login, "_csrf", csrf))
                                .header("Location"))
                        .distinct())
                .hasSize(1);
        String token = Jar.find("https://example.org/backend/reset\\?token=(\\w+)", body("text/plain"));
        assertThat(site.bean(JdbcClient.class)
                        .sql("select reset_hash from users")
                        .query(String.class)
                        .list())
                .doesNotContain(token);
        assertThat(Stream.of("short", "a new password", "another password")
                        .map(password -> visitor.post(
                                        "/backend/reset/password",
                                        Map.of("token", token, "password", password, "_csrf", csrf))
                                .status()))
                .containsExactly(422, 303, 422);
        assertThat(visitor.signIn("forgetful", "a new password").header("Location"))
                .endsWith("/backend");
        assertThat(signedIn.get("/backend").status()).isEqualTo(302);
    }

    @Test
    void aResetTokenExpires() {
        site.userWith("slow");
        site.bean(People.class).changeEmail(Actor.CONSOLE, "slow", "slow@example.org");
        String token = site.bean(PasswordResets.class).begin("slow").get(0).token();
        site.bean(JdbcClient.class)
                .sql("update users set reset_until = reset_until - 3600001 where login = 'slow'")
                .update();

        assertThatThrownBy(() -> site.bean(PasswordResets.class).finish(token, "a new password"))
                .hasMessageContaining("expired");
    }
}
