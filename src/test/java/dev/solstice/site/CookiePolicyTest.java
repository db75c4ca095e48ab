package dev.solstice.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.config.Secrets;
import dev.solstice.config.Signer;
import dev.solstice.testing.TestSite;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.beans.factory.support.StaticListableBeanFactory;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;

class CookiePolicyTest {
    @RegisterExtension
    final TestSite site = TestSite.debugging();

    private CookiePolicy policyWith(Map<String, String> configuration) {
        return new CookiePolicy(
                site.bean(Secrets.class),
                new StaticListableBeanFactory(Map.of("signer", site.bean(Signer.class))).getBeanProvider(Signer.class),
                new Binder(new MapConfigurationPropertySource(configuration))
                        .bindOrCreate("solstice.cookies", CookiePolicy.Settings.class),
                "visit");
    }

    @Test
    void aCookieThatIsListedAsUnencryptedIsSharedWithScripts() {
        CookiePolicy policy = policyWith(Map.of("solstice.cookies.unencrypted", "consent,scheme"));

        assertThat(policy.encrypt("scheme", "dark")).isEqualTo("dark");
        assertThat(policy.decrypt("consent", "yes")).isEqualTo("yes");
        assertThat(policy.decrypt("unlocked", "yes")).isNull();
    }

    @Test
    void theSessionsCookieIsReservedUnderWhateverNameItIsGiven() {
        assertThat(List.of("visit", "VISIT", "solstice_site", "solstice_preview"))
                .allMatch(policyWith(Map.of())::isReserved);
    }
}
