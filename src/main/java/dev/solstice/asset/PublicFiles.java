package dev.solstice.asset;

import dev.solstice.theme.Asset;
import dev.solstice.theme.Snapshot;
import dev.solstice.value.Texts;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Service;

/** Answers for every address that stands for a file. */
@Service
public class PublicFiles {
    private static final Logger LOG = LoggerFactory.getLogger(PublicFiles.class);
    private static final Pattern RESERVED = Pattern.compile(
            "/+(?:themes/+[^/]+/+(?:.+/)?(?:assets|resources)|plugins/[^/]+/[^/]+/assets|modules/\\w+/assets|storage/app/(?:media|uploads/public)|combine|resizer)/.*");

    private final StaticFiles files;
    private final Combiner combiner;
    private final Resizer resizer;

    PublicFiles(StaticFiles files, Combiner combiner, Resizer resizer) {
        this.files = files;
        this.combiner = combiner;
        this.resizer = resizer;
    }

    /** Whether the path is kept for files, so that no page answers there. */
    public static boolean covers(String path) {
        return RESERVED.matcher(path).matches();
    }

    /** False if there is no such file. Throws an {@link AssetException} if there is one that cannot be built. */
    public boolean send(String path, @Nullable Snapshot shown, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        try {
            return send(find(path, shown), request, response);
        } catch (AssetException e) {
            LOG.error(
                    "An asset could not be built: {}",
                    String.valueOf(e.getMessage()).replaceAll("\\p{Cntrl}", " "));
            throw e;
        }
    }

    /** The file on disk that {@link #send} would send. */
    public Optional<Path> locate(String path, Snapshot shown) {
        return find(path, shown).map(Download::file);
    }

    private Optional<Download> find(String path, @Nullable Snapshot shown) {
        String address = Texts.trim(path.replaceAll("/{2,}", "/"), "/", true, false);
        return address.startsWith(Combiner.PREFIX)
                ? combiner.download(address, shown)
                : address.startsWith(Resizer.PREFIX) ? resizer.download(address) : files.locate(address, shown);
    }

    public boolean send(Asset asset, HttpServletRequest request, HttpServletResponse response) throws IOException {
        return send(StaticFiles.locate(asset), request, response);
    }

    private static boolean send(Optional<Download> download, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        FileReply reply;
        try {
            if (download.isEmpty()) {
                return false;
            }
            reply = FileReply.open(download.get());
        } catch (IOException goneMeanwhile) {
            return false;
        }
        try (reply) {
            reply.send(request, response);
        }
        return true;
    }
}
