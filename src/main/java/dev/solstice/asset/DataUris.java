package dev.solstice.asset;

import dev.solstice.storage.MediaTypes;
import dev.solstice.template.SourceText;
import dev.solstice.theme.Asset;
import java.util.Base64;
import java.util.Optional;

/** What LESS's {@code data-uri()} puts in a style sheet. As in Winter, a file of 32 KB or more stays a {@code url()}. */
final class DataUris {
    private static final int MAX_SIZE = 32 << 10;

    private DataUris() {}

    static boolean canEmbed(Asset asset) {
        return asset.size() < MAX_SIZE && MediaTypes.of(asset.path()).isPresent();
    }

    /** Without a character set. */
    static String type(String path) {
        return MediaTypes.ofExtension(Sources.extension(path))
                .map(type -> type.replaceFirst(";.*", ""))
                .orElse("application/octet-stream");
    }

    static Optional<String> base64(String address, Sources sources) {
        return sources.asset(address)
                .filter(DataUris::canEmbed)
                .flatMap(asset -> sources.read(address))
                .map(SourceText::bytes)
                .map(Base64.getEncoder()::encodeToString);
    }
}
