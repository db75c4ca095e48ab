package dev.solstice.mail;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.github.kagkarlsson.scheduler.task.TaskInstance;
import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetupTest;
import dev.solstice.job.Jobs;
import dev.solstice.log.Incident;
import dev.solstice.log.SiteLog;
import dev.solstice.testing.Jar;
import dev.solstice.testing.TestSite;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.mail.javamail.JavaMailSenderImpl;

/** Mail against a server that refuses, defers, hangs up, or lacks an extension. */
class SmtpDeliveryTest {
    private static final ScriptedSmtpServer SMTP = new ScriptedSmtpServer();

    @RegisterExtension
    final TestSite site = TestSite.with(Map.of(
            "spring.mail.host", "127.0.0.1",
            "spring.mail.port", SMTP.port(),
            "spring.mail.username", "site",
            "spring.mail.password", "sesame",
            "spring.mail.properties.mail.smtp.ssl.trust", "127.0.0.1",
            "spring.mail.properties.mail.smtp.ssl.checkserveridentity", "false",
            "solstice.mail-from", "site@example.test"));

    @BeforeEach
    void resetTheServer() {
        SMTP.forgetEverything();
    }

    @AfterAll
    static void stopTheServer() throws IOException {
        SMTP.close();
    }

    private static Letter letterTo(String... recipients) {
        Letter letter = new Letter();
        letter.body("Two teapots", "");
        List.of(recipients).forEach(address -> letter.add(Letter.Party.TO, address, ""));
        return letter;
    }

    private void send(Letter letter) {
        site.bean(Mailer.class).send(letter);
    }

    private void queueAndAwaitTheEnd(Letter letter) {
        site.bean(Mailer.class).queue(letter, Instant.now());
        awaitAnEmptyQueue();
    }

    private void awaitAnEmptyQueue() {
        await().until(() -> site.bean(JdbcClient.class)
                .sql("select task_name from scheduled_tasks where task_name = 'mail'")
                .query(String.class)
                .list()
                .isEmpty());
    }

    private String awaitLogged(String words) {
        return await().until(
                        () -> site.bean(SiteLog.class).list(Incident.Kind.ERROR).stream()
                                .map(Incident::detail)
                                .collect(Collectors.joining("\n")),
                        log -> log.contains(words));
    }

    private static ScriptedSmtpServer.Mail onlyMail() {
        assertThat(SMTP.accepted).hasSize(1);
        return SMTP.accepted.get(0);
    }

    @Test
    void addressesOutsideAsciiReachTheirMailboxesThroughTheQueue() {
        SMTP.offer("SMTPUTF8");
        Letter letter = letterTo("иван@example.test", "a@faß.test");
        letter.add(Letter.Party.CC, "müller@example.test", "Müller");
        letter.add(Letter.Party.BCC, "用户@例子.test", "");
        letter.add(Letter.Party.FROM, "почта@example.test", "");
        letter.add(Letter.Party.REPLY_TO, "संपर्क@example.test", "");

        queueAndAwaitTheEnd(letter);

        assertThat(onlyMail().mailCommand()).isEqualTo("MAIL FROM:<почта@example.test> SMTPUTF8");
        assertThat(onlyMail().recipients())
                .containsExactly("иван@example.test", "a@faß.test", "müller@example.test", "用户@xn--fsqu00a.test");
        assertThat(onlyMail().text())
                .contains("To: иван@example.test", "<müller@example.test>", "Reply-To: संपर्क@example.test")
                .doesNotContain("用户");
    }

    @Test
    void domainsNamesAndFileNamesOutsideAsciiNeedNoExtension() {
        SMTP.offer("SMTPUTF8");
        Letter letter = letterTo();
        letter.add(Letter.Party.TO, "ivan@пример.test", "Иван");
        letter.add(Letter.Party.REPLY_TO, "a@müller.test", "");
        letter.attach(Letter.Attachment.of("я.txt", "", "a\n".getBytes(UTF_8)));

        queueAndAwaitTheEnd(letter);

        assertThat(onlyMail().mailCommand()).isEqualTo("MAIL FROM:<site@example.test>");
        assertThat(onlyMail().recipients()).containsExactly("ivan@xn--e1afmkfd.test");
        assertThat(onlyMail().text())
                .isASCII()
                .contains("=?UTF-8?B?0JjQstCw0L0=?=", "a@xn--mller-kva.test", "filename*=UTF-8''%D1%8F.txt", "YQo=");
    }

    @Test
    void withoutSmtpUtf8SuchARecipientIsRefusedAndTheOthersGetTheMail() {
        assertThatThrownBy(() -> send(letterTo("иван@example.test", "a@example.test")))
                .hasMessageContainingAll("not sent: иван@example.test", "SMTPUTF8", "was sent to a@example.test");

        assertThat(onlyMail().recipients()).containsExactly("a@example.test");
        assertThat(onlyMail().text()).isASCII();
    }

    @Test
    void withoutSmtpUtf8SuchAReplyAddressIsRefused() {
        Letter letter = letterTo("a@example.test");
        letter.add(Letter.Party.REPLY_TO, "иван@example.test", "");

        assertThatThrownBy(() -> send(letter)).hasMessageContainingAll("иван@example.test", "SMTPUTF8");
        assertThat(SMTP.accepted).isEmpty();
    }

    @Test
    void withoutSmtpUtf8SuchABounceAddressIsRefused() throws IOException, MessagingException {
        JavaMailSenderImpl server = senderFor("smtp", SMTP.port());
        server.getJavaMailProperties().setProperty("mail.smtp.from", "иван@example.test");
        SmtpDelivery delivery = new SmtpDelivery(MimeMessages.of(letterTo("a@example.test")));

        assertThatThrownBy(() -> delivery.sendThrough(server)).hasMessageContainingAll("иван@example.test", "SMTPUTF8");
    }

    @Test
    void mailThatTheFirstReleaseQueuedIsSent() throws IOException, MessagingException {
        SMTP.offer("SMTPUTF8");
        MimeMessage old = new MimeMessage(Session.getInstance(new Properties()));
        old.setFrom("site@example.test");
        old.setRecipient(Message.RecipientType.TO, new InternetAddress("иван@пример.test", "Иван", "UTF-8"));
        old.setRecipients(Message.RecipientType.BCC, "b@example.test");
        old.setText("Two teapots");
        ByteArrayOutputStream stored = new ByteArrayOutputStream();
        old.writeTo(stored);

        site.bean(Jobs.class).schedule(new TaskInstance<>("mail", "old", stored.toByteArray()), Instant.now());

        awaitAnEmptyQueue();
        assertThat(onlyMail().recipients()).containsExactly("иван@xn--e1afmkfd.test", "b@example.test");
    }

    @Test
    void aResetAtQuitDoesNotSendTheMailAgain() {
        SMTP.answer("QUIT", ScriptedSmtpServer.RESET);

        queueAndAwaitTheEnd(letterTo("a@example.test"));

        assertThat(SMTP.accepted).hasSize(1);
    }

    @Test
    void aRefusedRecipientIsReportedOnceAndADeferredOneIsTriedAgainAlone() throws IOException {
        SMTP.answer("RCPT TO:<gone@example.test>", "550 no such user");
        SMTP.answer("RCPT TO:<busy@example.test>", "451 try later");
        site.bean(Mailer.class)
                .queue(letterTo("gone@example.test", "a@example.test", "busy@example.test"), Instant.now());
        String log = awaitLogged("will be tried again");
        SMTP.answer("RCPT TO:<busy@example.test>", "250 ok");

        awaitAnEmptyQueue();

        assertThat(SMTP.accepted)
                .extracting(ScriptedSmtpServer.Mail::recipients)
                .containsExactly(List.of("a@example.test"), List.of("busy@example.test"));
        assertThat(SMTP.accepted.get(1).text()).isEqualTo(SMTP.accepted.get(0).text());
        assertThat(SMTP.commandsInClear).containsOnlyOnce("RCPT TO:<gone@example.test>");
        assertThat(log).contains("was refused", "gone@example.test: 550 no such user");
        assertThat(Files.readString(site.home().resolve(Jar.find("(storage/mail/\\S+\\.eml)", log))))
                .contains("X-Failed-Recipients: gone@example.test\r\n", "Two teapots");
    }

    @ParameterizedTest
    @ValueSource(strings = {"MAIL FROM:<site@example.test>", "RCPT TO:<a@example.test>", "DATA", "."})
    void aPermanentRefusalIsNotTriedAgainEvenIfTheServerThenHangsUp(String command) {
        SMTP.answer(command, "554 never" + ScriptedSmtpServer.RESET);

        queueAndAwaitTheEnd(letterTo("a@example.test"));

        assertThat(awaitLogged("was refused")).contains("a@example.test: 554 never");
        assertThat(SMTP.commandsInClear).containsOnlyOnce("MAIL FROM:<site@example.test>");
    }

    @Test
    void thePasswordWaitsForStartTlsWhereThatIsOffered() {
        SMTP.offer("STARTTLS");

        send(letterTo("a@example.test"));

        assertThat(SMTP.commandsInClear).noneMatch(command -> command.startsWith("AUTH"));
        assertThat(SMTP.commandsOverTls).anyMatch(command -> command.startsWith("AUTH"));
        assertThat(SMTP.accepted).hasSize(1);
    }

    @Test
    void aServerWithAnUntrustedCertificateIsNotGivenThePassword() {
        SMTP.offer("STARTTLS");
        JavaMailSenderImpl server = senderFor("smtp", SMTP.port());

        assertThatThrownBy(() -> SmtpConnection.open(server, false)).isInstanceOf(MessagingException.class);
        assertThat(SMTP.commandsInClear).noneMatch(command -> command.startsWith("AUTH"));
        assertThat(SMTP.commandsOverTls).isEmpty();
    }

    @Test
    void smtpsDeliversOverTls() throws IOException, MessagingException {
        GreenMail smtps = new GreenMail(ServerSetupTest.SMTPS.dynamicPort());
        smtps.start();
        try {
            smtps.setUser("site@example.test", "site", "sesame");
            JavaMailSenderImpl server = senderFor("smtps", smtps.getSmtps().getPort());
            server.getJavaMailProperties().setProperty("mail.smtps.ssl.trust", "127.0.0.1");
            server.getJavaMailProperties().setProperty("mail.smtps.ssl.checkserveridentity", "false");
            Letter letter = letterTo("a@example.test");
            letter.add(Letter.Party.FROM, "site@example.test", "");

            new SmtpDelivery(MimeMessages.of(letter)).sendThrough(server);

            assertThat(smtps.getReceivedMessages()).hasSize(1);
        } finally {
            smtps.stop();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"smtp", "smtps"})
    void everyProtocolGivesUpOnASilentServer(String protocol) throws IOException {
        String prefix = "mail." + protocol + ".";
        assertThat(site.bean(JavaMailSenderImpl.class).getJavaMailProperties())
                .containsKeys(prefix + "connectiontimeout", prefix + "timeout", prefix + "writetimeout");

        try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            JavaMailSenderImpl server = senderFor(protocol, silent.getLocalPort());
            server.getJavaMailProperties().setProperty(prefix + "timeout", "100");

            assertThatThrownBy(() -> SmtpConnection.open(server, false))
                    .hasRootCauseInstanceOf(SocketTimeoutException.class);
        }
    }

    private static JavaMailSenderImpl senderFor(String protocol, int port) {
        JavaMailSenderImpl server = new JavaMailSenderImpl();
        server.setProtocol(protocol);
        server.setHost("127.0.0.1");
        server.setPort(port);
        server.setUsername("site");
        server.setPassword("sesame");
        SmtpDefaults.applyTo(server);
        return server;
    }
}
