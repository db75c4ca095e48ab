package dev.solstice.mail;

import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.mail.javamail.JavaMailSenderImpl;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;

/**
 * Replaces Jakarta Mail's defaults, which are to wait for ever and to send a password in clear. It applies them to the
 * sender that Spring builds from {@code spring.mail}. A value in {@code spring.mail.properties} still wins.
 */
@Component
class SmtpDefaults implements BeanPostProcessor {
    private static final Map<String, String> TIMEOUT_MILLIS =
            Map.of("connectiontimeout", "10000", "timeout", "20000", "writetimeout", "20000");

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        if (bean instanceof JavaMailSenderImpl sender) {
            applyTo(sender);
        }
        return bean;
    }

    static void applyTo(JavaMailSenderImpl sender) {
        Properties settings = sender.getJavaMailProperties();
        TIMEOUT_MILLIS.forEach((name, millis) -> {
            settings.putIfAbsent("mail.smtp." + name, millis);
            settings.putIfAbsent("mail.smtps." + name, settings.get("mail.smtp." + name));
        });
        for (String prefix : List.of("mail.smtp.", "mail.smtps.")) {
            settings.putIfAbsent(prefix + "ssl.checkserveridentity", "true");
            // A relay that asks for no password often offers STARTTLS with a certificate that nobody can verify.
            if (StringUtils.hasLength(sender.getPassword())) {
                settings.putIfAbsent(prefix + "starttls.enable", "true");
            }
        }
    }
}
