package dev.solstice.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.solstice.storage.RelativePath;
import dev.solstice.value.format.Urls;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;

/** Reads folders that ship inside the jar. */
public final class BundledFiles {
    private BundledFiles() {}

    /** Every file below a folder of the class path, by its path in that folder. */
    public static Map<RelativePath, byte[]> under(String folder) {
        try {
            return read(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String text(String path) {
        try {
            return new ClassPathResource(path).getContentAsString(UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Map<RelativePath, byte[]> read(String folder) throws IOException {
        Map<RelativePath, byte[]> files = new TreeMap<>();
        String base = new ClassPathResource(folder + "/").getURL().toString();
        for (Resource resource :
                new PathMatchingResourcePatternResolver().getResources("classpath:" + folder + "/**/*.*")) {
            String path = Urls.decode(resource.getURL().toString())
                    .substring(Urls.decode(base).length());
            if (resource.isReadable() && RelativePath.parse(path).isPresent()) {
                files.put(new RelativePath(path), resource.getContentAsByteArray());
            }
        }
        return files;
    }
}
