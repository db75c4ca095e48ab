package example.shop;

import dev.solstice.backend.Navigation;
import dev.solstice.mail.MailQueue;
import dev.solstice.mail.MailTransport;
import dev.solstice.plugin.Wiring;
import java.util.List;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Primary;

/** The four ways to take part in the CMS's services, as {@code docs/plugins.md} shows them. */
@Configuration(proxyBeanMethods = false)
public class ShopServices {
    public record Menus(List<Navigation> all) {}

    /** Replaces the transport for every consumer, and decorates the usual one. */
    @Bean
    @Primary
    MailTransport stampingTransport(@Qualifier(MailTransport.CONFIGURED) MailTransport usual) {
        return message -> {
            message.setHeader("X-Shop", "stamped");
            usual.deliver(message);
        };
    }

    @Bean
    MailTransport bulkTransport(Journal journal) {
        return message -> journal.add("bulk " + message.getSubject());
    }

    /** Only the queue gets the bulk transport. */
    @Bean
    static BeanFactoryPostProcessor bulkForTheQueue() {
        return Wiring.give("bulkTransport", MailQueue.class);
    }

    /** Collects every bean of a type, ours and other plugins'. */
    @Bean
    Menus menus(List<Navigation> all) {
        return new Menus(all);
    }
}
