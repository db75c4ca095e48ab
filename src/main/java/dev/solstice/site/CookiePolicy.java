package dev.solstice.site;

import dev.solstice.config.Refusal;
import dev.solstice.config.Secrets;
import dev.solstice.config.Signer;
import dev.solstice.render.http.CookieJar;
import dev.solstice.value.Bytes;
import dev.solstice.value.PhpError;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.stereotype.Component;

/**
 * Keeps pages away from the cookies of the session and the backend, and encrypts their own. The result is signed together
 * with the cookie's name, so that one cookie cannot be passed off as another, and no visitor's text reaches the cipher.
 */
@Component
@EnableConfigurationProperties(CookiePolicy.Settings.class)
class CookiePolicy implements CookieJar.Policy {
    /** The {@code unencrypted} cookies are those that scripts in the browser must be able to read or write. */
    @ConfigurationProperties("solstice.cookies")
    record Settings(@DefaultValue List<String> unencrypted) {}

    /** Other signed tokens start with the name of a theme or a file, which this cannot be. */
    private static final String PURPOSE = "/cookie";

    private final Secrets secrets;
    private final ObjectProvider<Signer> signer;
    private final Settings settings;
    private final String sessionCookie;

    CookiePolicy(
            Secrets secrets,
            ObjectProvider<Signer> signer,
            Settings settings,
            @Value("${server.servlet.session.cookie.name}") String sessionCookie) {
        this.secrets = secrets;
        this.signer = signer;
        this.settings = settings;
        this.sessionCookie = sessionCookie;
    }

    @Override
    public boolean isReserved(String name) {
        return Stream.of(sessionCookie, SiteChoice.COOKIE, DraftPreview.COOKIE).anyMatch(name::equalsIgnoreCase);
    }

    @Override
    public String encrypt(String name, String value) {
        if (settings.unencrypted().contains(name)) {
            return value;
        }
        try {
            return signer.getObject().seal(List.of(PURPOSE, name, secrets.encrypt(Bytes.raw(value))));
        } catch (Refusal noKey) {
            throw new PhpError("the cookie cannot be encrypted: " + noKey.getMessage(), noKey);
        }
    }

    @Override
    public @Nullable String decrypt(String name, String sent) {
        if (settings.unencrypted().contains(name)) {
            return sent;
        }
        List<String> words = signer.getObject().open(sent).orElse(List.of());
        if (words.size() != 3 || !words.subList(0, 2).equals(List.of(PURPOSE, name))) {
            return null;
        }
        try {
            return Bytes.text(secrets.decrypt(words.get(2)));
        } catch (Refusal keyHasChanged) {
            return null;
        }
    }
}
