package dev.solstice.asset;

import de.larsgrefer.sass.embedded.SassCompiler;
import de.larsgrefer.sass.embedded.connection.ProcessConnection;
import de.larsgrefer.sass.embedded.util.PlatformUtils;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.ArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.springframework.core.io.ClassPathResource;
import org.springframework.util.FileSystemUtils;

/**
 * A running Dart Sass. Each is unpacked from the jar into a new folder that only this user can enter, which takes a
 * tenth of a second. The library's own launcher is not used, because it runs whatever it finds at a fixed path in the
 * shared temporary folder.
 */
record SassProcess(SassCompiler compiler, Path folder) implements Closeable {
    private static final String ARCHIVES = "de/larsgrefer/sass/embedded/bundled/dart-sass-";
    private static final String SNAPSHOT = "sass.snapshot";

    /** Synchronized, because a process that starts while another's program is open for writing makes that one busy. */
    static synchronized SassProcess start() throws IOException {
        Path folder = Files.createTempDirectory("solstice-sass-");
        try {
            String platform = PlatformUtils.getDartSassPackageSuffix();
            Path dart = folder.resolve(platform.startsWith("windows") ? "dart.exe" : "dart");
            Path snapshot = folder.resolve(SNAPSHOT);
            unpack(ARCHIVES + platform, dart, snapshot);
            if (!dart.toFile().setExecutable(true) || !Files.isExecutable(dart)) {
                throw new IOException("programs may not run in " + folder.getParent()
                        + ". Name another folder with -Djava.io.tmpdir");
            }
            ProcessBuilder command = new ProcessBuilder(dart.toString(), snapshot.toString(), "--embedded");
            return new SassProcess(new SassCompiler(new ProcessConnection(command)), folder);
        } catch (IOException e) {
            FileSystemUtils.deleteRecursively(folder.toFile());
            throw e;
        }
    }

    /** Copies the archive's entries that have the names of those files. */
    private static void unpack(String resource, Path... files) throws IOException {
        try (InputStream packed = new ClassPathResource(resource).getInputStream();
                ArchiveInputStream<?> archive = resource.endsWith(".zip")
                        ? new ZipArchiveInputStream(packed)
                        : new TarArchiveInputStream(new GZIPInputStream(packed))) {
            for (ArchiveEntry entry = archive.getNextEntry(); entry != null; entry = archive.getNextEntry()) {
                for (Path file : files) {
                    if (entry.getName().endsWith("/" + file.getFileName())) {
                        Files.copy(archive, file);
                    }
                }
            }
        }
    }

    @Override
    public void close() throws IOException {
        try {
            compiler.close();
        } finally {
            FileSystemUtils.deleteRecursively(folder.toFile());
        }
    }
}
