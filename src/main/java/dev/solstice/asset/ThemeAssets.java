package dev.solstice.asset;

import dev.solstice.storage.RelativePath;
import dev.solstice.theme.Asset;
import dev.solstice.theme.ThemeFile;
import dev.solstice.theme.Themes;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.stereotype.Service;

/** Serves {@code /themes/<theme>/assets/…} through that theme's layers. */
@Service
public class ThemeAssets {
    private static final Pattern ADDRESS = Pattern.compile("/+themes/+([^/]+)/+(assets/.+)");

    private final Themes themes;

    ThemeAssets(Themes themes) {
        this.themes = themes;
    }

    /** The asset that a decoded path names, if any. */
    public Optional<Asset> find(String path) {
        Matcher address = ADDRESS.matcher(path);
        if (!address.matches()) {
            return Optional.empty();
        }
        ThemeFile file = themes.find(address.group(1))
                .map(theme -> theme.file(address.group(2).replaceAll("/{2,}", "/")))
                .orElse(null);
        return file instanceof Asset asset ? Optional.of(asset) : Optional.empty();
    }

    /** Returns false, having sent nothing, if the file is private or has gone. */
    public boolean send(Asset asset, HttpServletRequest request, HttpServletResponse response) throws IOException {
        Optional<String> type = MediaTypes.of(asset.path());
        FileReply reply;
        try {
            Path real = asset.locate();
            // A link named logo.png must not give away the template that it points to.
            if (type.isEmpty()
                    || RelativePath.parse(String.valueOf(real.getFileName()))
                            .flatMap(MediaTypes::of)
                            .isEmpty()) {
                return false;
            }
            reply = FileReply.open(real, type.get());
        } catch (IOException unreachable) {
            return false;
        }
        try (reply) {
            reply.send(request, response);
        }
        return true;
    }
}
