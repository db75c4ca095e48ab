package dev.solstice.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.solstice.config.Refusal;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import dev.solstice.value.format.Json;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;

/** The layout of a backup, which is a ZIP file. {@code docs/backup.md} describes it. */
final class Archive {
    static final long FORMAT = 1;

    /** It is written last, so an archive without it is not whole. */
    static final String INDEX = "backup.json";

    static final String HOME = "home/";
    static final String MIGRATIONS = "migrations/";
    static final String TABLES = "tables/";

    /** The folder of a restored home that has the theme folders from outside the original. */
    static final String OUTSIDE = "outside-themes";

    private Archive() {}

    static byte[] index(Collection<String> histories) {
        return Json.encode(
                        PhpArray.EMPTY
                                .with("format", FORMAT)
                                .with("created", Instant.now().toString())
                                .with("histories", PhpArray.listOf(List.copyOf(histories))),
                        Json.PRETTY_PRINT)
                .getBytes(UTF_8);
    }

    /** Unpacks and checks the wanted entries, and gives the names of the Flyway histories in the order in which to migrate them. */
    static List<String> unpack(Path file, Path folder, Predicate<String> wanted) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (!wanted.test(entry.getName())) {
                    continue;
                }
                Path target = folder.resolve(entry.getName()).normalize();
                if (!target.startsWith(folder)) {
                    throw new Refusal("The archive has an entry that leads out of its folder: "
                            + Texts.abbreviate(entry.getName()));
                }
                Files.createDirectories(entry.isDirectory() ? target : requireNonNull(target.getParent()));
                if (!entry.isDirectory()) {
                    Files.copy(zip, target);
                    Files.setLastModifiedTime(target, entry.getLastModifiedTime());
                }
            }
        } catch (InvalidPathException e) {
            throw new Refusal(
                    "This system cannot give a file the name " + e.getInput() + ": " + Texts.lowerFirst(e.getReason())
                            + ". On Linux, set LC_ALL to a UTF-8 locale.",
                    e);
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw new Refusal(file + " is damaged: " + Texts.lowerFirst(String.valueOf(e.getMessage())) + ".", e);
        }
        String index = Files.exists(folder.resolve(INDEX)) ? Files.readString(folder.resolve(INDEX)) : "";
        if (!Json.isValid(index)) {
            throw new Refusal(file + " is not a whole backup: it has no " + INDEX + ".");
        }
        PhpArray values = Json.decodeOwn(index);
        if (Values.toLong(values.get("format")) > FORMAT) {
            throw fromLaterVersion();
        }
        List<String> histories = Values.wrap(values.get("histories")).values().stream()
                .map(Values::toText)
                .toList();
        if (histories.isEmpty() || !histories.stream().allMatch(name -> name.matches("flyway_\\w+"))) {
            throw new Refusal(file + " is damaged: " + INDEX + " does not list its migrations.");
        }
        return histories;
    }

    static Refusal fromLaterVersion() {
        return new Refusal("This backup was made by a later version of Solstice. Restore it with that one.");
    }
}
