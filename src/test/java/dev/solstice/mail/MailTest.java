package dev.solstice.mail;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.junit5.GreenMailExtension;
import com.icegreen.greenmail.util.GreenMailUtil;
import com.icegreen.greenmail.util.ServerSetupTest;
import dev.solstice.testing.TestSite;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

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
            "site@example.org"));

    @Test
    void aHandlerSendsAPartialAndAVisitorCannotAddHeaders() throws MessagingException {
        site.theme()
                .partial("mail/contact", "subject = Unused\n==\n<p>From {{ name }}</p>")
                .page("/", """
                ==
                function onSend() {
                    Mail::send('acme.site::mail.contact', post(), function ($message) {
                        $message->to('owner@example.org')->replyTo(post('email'), post('name'))->subject(post('name'));
                    });
                }""", "");
        String name = "<b>\r\nBcc: other@example.org";

        assertThat(site.visitor()
                        .ajax("/", "onSend", Map.of("name", name, "email", "a@example.org\r\nBcc: other@example.org"))
                        .status())
                .isEqualTo(500);
        assertThat(site.visitor()
                        .ajax("/", "onSend", Map.of("name", name, "email", "a@example.org"))
                        .ok())
                .isEqualTo("[]");

        assertThat(SMTP.getReceivedMessages()).hasSize(1);
        MimeMessage message = SMTP.getReceivedMessages()[0];
        assertThat(message.getSubject()).isEqualTo("<b> Bcc: other@example.org");
        assertThat(message.getHeader("From")).containsExactly("Solstice <site@example.org>");
        assertThat(GreenMailUtil.getBody(message)).contains("<p>From &lt;b&gt;");
    }
}
