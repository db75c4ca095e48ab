package dev.solstice.theme.edit;

import dev.solstice.config.Refusal;
import dev.solstice.storage.CaseCollisions;
import dev.solstice.storage.RelativePath;
import dev.solstice.template.SourceText;
import dev.solstice.theme.Manifest;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import dev.solstice.value.format.Json;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One import of a theme's ZIP file. It notes what it leaves out, and what it had to guess. */
final class ThemeUnpacker {
    private static final Set<String> MARKS = Set.of(Manifest.YAML, Manifest.JSON, "pages");
    private static final int LARGEST_SETTINGS = 8 << 20;
    private static final int MOST_NAMES_IN_A_NOTE = 20;

    /** A hidden file or folder, or one that macOS, Windows or npm has put there. */
    private static final Pattern LITTER = Pattern.compile(
            "(?i)(?:^|/)(?:\\.[^/]*|__MACOSX|Icon\\r|(?:eh)?thumbs\\.db|desktop\\.ini|\\$RECYCLE\\.BIN|node_modules)(?=/|\\z)");

    private final Path archive;
    private final @Nullable Charset chosenCodePage;
    private final int mostEntries;
    private final List<String> notes = new ArrayList<>();
    private final CaseCollisions spellings = new CaseCollisions(List.of());
    private final SortedSet<String> litter = new TreeSet<>();
    private final SortedSet<String> outside = new TreeSet<>();
    private final SortedSet<String> unusable = new TreeSet<>();
    private final SortedSet<String> links = new TreeSet<>();
    private final SortedSet<String> collisions = new TreeSet<>();
    private PhpArray settings = PhpArray.EMPTY;

    ThemeUnpacker(Path archive, @Nullable Charset chosenCodePage, int mostEntries) {
        this.archive = archive;
        this.chosenCodePage = chosenCodePage;
        this.mostEntries = mostEntries;
    }

    /** Puts the theme's files into the staging folder, and returns its saved settings. */
    PhpArray unpackInto(Staging staging) throws IOException {
        try (ZipReader zip = new ZipReader(archive)) {
            if (zip.size() > mostEntries) {
                throw new Refusal(
                        Refusal.Reason.TOO_LARGE,
                        "The archive has more than the limit of " + mostEntries + " entries.");
            }
            List<ZipReader.Entry> files = filesOf(zip);
            Set<String> names = files.stream().map(ZipReader.Entry::name).collect(Collectors.toSet());
            String top = topFolder(names.stream().map(ThemeUnpacker::composed).toList());
            for (ZipReader.Entry file : files) {
                Optional<RelativePath> path = pathOf(file, top, names);
                if (path.isPresent()) {
                    try (InputStream content = zip.open(file)) {
                        add(path.get(), content, staging);
                    }
                }
            }
        }
        note("Hidden and system files were left out", litter);
        note("Files outside the theme's folder were left out", outside);
        note("Files were left out because their names are too long, are blank or hold control characters", unusable);
        note("Symbolic links were left out", links);
        note("Some disks cannot tell these names from others in the theme, so rename them", collisions);
        return settings;
    }

    /** Sentences for whoever imports the theme. */
    List<String> notes() {
        return List.copyOf(notes);
    }

    private List<ZipReader.Entry> filesOf(ZipReader zip) {
        Charset codePage = chosenCodePage == null ? zip.guessCodePage().orElse(null) : chosenCodePage;
        List<ZipReader.Entry> files = new ArrayList<>();
        for (ZipReader.Entry entry : zip.entries(codePage)) {
            String name = confined(entry.name());
            Matcher littered = LITTER.matcher(name);
            if (littered.find()) {
                litter.add(name.substring(0, littered.end()));
            } else if (!name.isEmpty() && !name.endsWith("/")) {
                files.add(new ZipReader.Entry(name, entry.header()));
            }
        }
        if (chosenCodePage == null && codePage != null) {
            noteGuess(codePage, files);
        }
        return files;
    }

    private void noteGuess(Charset codePage, List<ZipReader.Entry> files) {
        files.stream()
                .map(ZipReader.Entry::name)
                .filter(name -> name.chars().anyMatch(letter -> letter > 127))
                .findFirst()
                .ifPresent(example -> notes.add("The archive does not say how its names are encoded. They were read as "
                        + codePage + ", as in " + printable(example)
                        + ". If that is wrong, import it again and name their code page."));
    }

    /** Empty for a file that is left out. */
    private Optional<RelativePath> pathOf(ZipReader.Entry file, String top, Set<String> names) {
        String name = composed(file.name());
        if (!name.startsWith(top)) {
            outside.add(name);
            return Optional.empty();
        }
        if (file.header().isUnixSymlink()) {
            links.add(name);
            return Optional.empty();
        }
        // An archive from Linux can hold both forms of a name, and neither may be lost.
        String[] parts = (names.contains(name) ? file.name() : name).split("/", top.isEmpty() ? 1 : 2);
        Optional<RelativePath> path = RelativePath.parse(parts[parts.length - 1]);
        if (path.isEmpty()) {
            unusable.add(name);
        }
        return path;
    }

    private void add(RelativePath path, InputStream content, Staging staging) throws IOException {
        if (path.value().equals(ThemeZip.SETTINGS)) {
            settings = readSettings(content);
            return;
        }
        if (spellings.find(path).isPresent()) {
            collisions.add(path.value());
        }
        spellings.add(path);
        staging.add(path, content);
    }

    private void note(String what, SortedSet<String> names) {
        if (names.isEmpty()) {
            return;
        }
        String listed = names.stream()
                .limit(MOST_NAMES_IN_A_NOTE)
                .map(ThemeUnpacker::printable)
                .collect(Collectors.joining(", "));
        int more = names.size() - MOST_NAMES_IN_A_NOTE;
        notes.add(what + ": " + listed + (more > 0 ? " and " + more + " more." : "."));
    }

    private static PhpArray readSettings(InputStream content) throws IOException {
        try {
            return Values.wrap(Json.decode(
                    SourceText.of(content.readNBytes(LARGEST_SETTINGS)).text()));
        } catch (Json.Malformed e) {
            throw new Refusal(ThemeZip.SETTINGS + " is not valid JSON: " + e.getMessage(), e);
        }
    }

    /** The name without {@code ./} and doubled slashes. One that leads out of the folder stops the import. */
    private static String confined(String name) {
        if (name.startsWith("/") || List.of(name.split("/", -1)).contains("..")) {
            throw new Refusal("The archive has an entry that leads out of its folder: " + printable(name));
        }
        return name.replaceAll("(?<=^|/)\\.?/", "");
    }

    /** macOS stores an accent as a character after its letter, but templates name files with the two combined. */
    private static String composed(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
    }

    private static String printable(String name) {
        return Texts.abbreviate(name).replaceAll("\\p{Cc}", "?");
    }

    /** Empty, or the name of the one folder that holds a theme with a slash after it. */
    private static String topFolder(List<String> paths) {
        Set<String> tops = new TreeSet<>();
        for (String path : paths) {
            String[] names = path.split("/", 3);
            if (MARKS.contains(names[0])) {
                return "";
            }
            if (names.length > 1 && MARKS.contains(names[1])) {
                tops.add(names[0] + "/");
            }
        }
        if (tops.size() != 1) {
            throw new Refusal(
                    tops.isEmpty()
                            ? "The archive holds no theme: it has no theme.yaml, theme.json or pages folder."
                            : "The archive holds several themes: " + String.join(", ", tops));
        }
        return tops.iterator().next();
    }
}
