package solstice.guests;

import dev.solstice.render.component.Component;
import dev.solstice.render.component.ComponentContext;
import dev.solstice.render.component.ComponentType;
import dev.solstice.render.component.Property;
import dev.solstice.render.http.ApplicationException;
import dev.solstice.render.http.Halt;
import dev.solstice.render.http.HttpException;
import dev.solstice.render.http.Outcome;
import dev.solstice.render.http.Reply;
import dev.solstice.value.PhpArray;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class GuestsPlugin {
    private static final Property<String> SECURITY = Property.text("security", "all")
            .describedAs("With all or guest, the page is open. With anything else it is closed.");
    private static final Property<String> REDIRECT =
            Property.text("redirect", "").describedAs("The page that visitors of a closed one are sent to.");

    /** It refuses in {@code init}, so that a closed page's handlers are closed too. */
    private record Guard(ComponentContext context) implements Component {
        @Override
        public void init() {
            if (!context.get(SECURITY).matches("all|guest|")) {
                throw Optional.of(context.get(REDIRECT))
                        .filter(page -> !page.isEmpty())
                        .flatMap(page -> context.page().pageUrl(page, PhpArray.EMPTY))
                        .<RuntimeException>map(url -> new Halt(Reply.redirect(302, url)))
                        .orElseGet(() -> new HttpException(403, "This page is for visitors who are signed in."));
            }
        }
    }

    @Bean
    ComponentType<Guard> guestSession() {
        return new ComponentType<>("session", Guard::new)
                .cacheable()
                .describedAs("Closes a page that is for signed-in visitors, since this site has none.")
                .property(SECURITY)
                .property(REDIRECT)
                .handler("onLogout", guard -> Outcome.NONE);
    }

    @Bean
    ComponentType<Component> guestAccount() {
        return refusing(
                "account", "onSignin", "onRegister", "onUpdate", "onActivate", "onDeactivate", "onSendActivationEmail");
    }

    @Bean
    ComponentType<Component> guestResetPassword() {
        return refusing("resetPassword", "onRestorePassword", "onResetPassword");
    }

    private static ComponentType<Component> refusing(String name, String... handlers) {
        ComponentType<Component> type = new ComponentType<Component>(
                        name, context -> Component.running(() -> context.share("loginAttributeLabel", "Email")))
                .cacheable()
                .describedAs("Answers a theme's forms for visitors' accounts by saying that there are none.");
        Stream.of(handlers)
                .forEach(handler -> type.handler(handler, component -> {
                    throw new ApplicationException("This site has no accounts for visitors.");
                }));
        return type;
    }
}
