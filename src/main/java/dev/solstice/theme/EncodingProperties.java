package dev.solstice.theme;

import dev.solstice.template.CodePages;
import java.nio.charset.Charset;
import java.util.Optional;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/** @param legacyEncoding the code page of theme files that are not Unicode, unless a theme names its own. Empty for none. */
@ConfigurationProperties("solstice")
record EncodingProperties(@DefaultValue("") String legacyEncoding) {
    EncodingProperties {
        if (!legacyEncoding.isBlank() && CodePages.find(legacyEncoding).isEmpty()) {
            throw new IllegalArgumentException(
                    "solstice.legacy-encoding: " + CodePages.describeUnknown(legacyEncoding));
        }
    }

    Optional<Charset> codePage() {
        return CodePages.find(legacyEncoding);
    }
}
