package dev.solstice.mail;

import dev.solstice.config.Secrets;
import dev.solstice.config.SolsticeProperties;
import dev.solstice.config.StoredSettings;
import dev.solstice.value.Values;
import dev.solstice.value.format.Formats;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.mail.javamail.JavaMailSender;
import org.springframework.mail.javamail.JavaMailSenderImpl;
import org.springframework.stereotype.Service;

/** The mail server and the sender: those set in the backend, or else those of the configuration. */
@Service
public class MailSettings {
    /** The name of the stored settings. Their {@code password} is encrypted. */
    public static final String NAME = "mail";

    private final StoredSettings stored;
    private final Secrets secrets;
    private final ObjectProvider<JavaMailSender> configured;
    private final SolsticeProperties properties;

    MailSettings(
            StoredSettings stored,
            Secrets secrets,
            ObjectProvider<JavaMailSender> configured,
            SolsticeProperties properties) {
        this.stored = stored;
        this.secrets = secrets;
        this.configured = configured;
        this.properties = properties;
    }

    /** Empty if mail goes to the log. */
    public Optional<JavaMailSender> server() {
        return text("host").isEmpty() ? Optional.ofNullable(configured.getIfAvailable()) : Optional.of(smtp());
    }

    public String senderAddress() {
        String host = properties.url().replaceFirst("^https?://([^:/]*).*", "$1");
        return Stream.of(text("sender_address"), properties.mailFrom(), "noreply@" + host, "noreply@localhost")
                .filter(Formats::isEmail)
                .findFirst()
                .orElseThrow();
    }

    String senderName() {
        return text("sender_name").isEmpty() ? properties.name() : text("sender_name");
    }

    private JavaMailSender smtp() {
        JavaMailSenderImpl server = new JavaMailSenderImpl();
        String security = text("security");
        server.setHost(text("host"));
        server.setPort(
                text("port").isEmpty() ? (security.equals("tls") ? 465 : 587) : (int) Values.toLong(text("port")));
        if (!text("user").isEmpty()) {
            server.setUsername(text("user"));
            server.setPassword(text("password").isEmpty() ? "" : secrets.decrypt(text("password")));
        }
        Properties options = server.getJavaMailProperties();
        options.setProperty("mail.smtp.ssl.enable", String.valueOf(security.equals("tls")));
        options.setProperty("mail.smtp.starttls.required", String.valueOf(security.equals("starttls")));
        if (security.equals("none")) {
            options.setProperty("mail.smtp.starttls.enable", "false");
        }
        SmtpDefaults.applyTo(server);
        return server;
    }

    private String text(String key) {
        return Values.toText(stored.get(NAME).get(key)).strip();
    }
}
