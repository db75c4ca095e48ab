package dev.solstice.theme;

import dev.solstice.template.Problem;
import dev.solstice.template.TemplateException;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A theme's {@code theme.yaml}, or else its {@code theme.json}. One that is absent has no values. A broken one has those of its last version that worked, if this process has seen one. */
public record Manifest(PhpArray values, Optional<SourceFile> file, Optional<Problem> problem) {
    public static final String YAML = "theme.yaml";
    public static final String JSON = "theme.json";

    static final String LEGACY_ENCODING = "legacyEncoding";

    private static final Pattern LEGACY_ENCODING_LINE =
            Pattern.compile("(?m)(?:^'?|\")" + LEGACY_ENCODING + "['\"]?\\h*:\\h*['\"]?([^\\s'\",#]+)");
    private static final Pattern PARENT = Pattern.compile("(?i)\\bparent\\b");

    static Manifest of(Map<String, ThemeFile> files, @Nullable Manifest lastGood) {
        SourceFile file = fileIn(files).orElse(null);
        if (file == null) {
            return new Manifest(PhpArray.EMPTY, Optional.empty(), Optional.empty());
        }
        try {
            return new Manifest(file.data(), Optional.of(file), Optional.empty());
        } catch (TemplateException e) {
            PhpArray values = lastGood == null ? PhpArray.EMPTY : lastGood.values();
            return new Manifest(values, Optional.of(file), Optional.of(e.problem()));
        }
    }

    /** The name of the theme's code page. It is found without parsing, because the manifest itself may be in that code page. */
    static Optional<String> legacyEncodingIn(Map<String, ThemeFile> files) {
        return fileIn(files)
                .map(file -> LEGACY_ENCODING_LINE.matcher(file.source().text()))
                .filter(Matcher::find)
                .map(line -> line.group(1));
    }

    static Optional<SourceFile> fileIn(Map<String, ThemeFile> files) {
        return files.getOrDefault(YAML, files.get(JSON)) instanceof SourceFile file
                ? Optional.of(file)
                : Optional.empty();
    }

    /** A value as text, or an empty string. */
    public String text(String key) {
        return values.get(key) instanceof PhpArray
                ? ""
                : Values.toText(values.get(key)).strip();
    }

    /** The parent's folder name. A {@code theme.json} may put an area before it, as in {@code frontend::base}. */
    public Optional<String> parent() {
        return Optional.of(text("parent").replaceFirst("^\\w+::", "")).filter(name -> !name.isEmpty());
    }

    /** For a manifest that cannot be parsed: false only if its text can be read, and does not have the word. */
    boolean mentionsParent() {
        return file.filter(source -> source.textProblem().isPresent()
                        || PARENT.matcher(source.source().text()).find())
                .isPresent();
    }

    /** A problem with a top-level key, placed on that key's line. */
    Problem problemAt(String key, String message) {
        return problemAt(Pattern.compile("(?:^|\")" + key + "\"?\\s*:"), message);
    }

    /** At the first line that holds the text. */
    public Problem problemAtText(String text, String message) {
        return problemAt(Pattern.compile(text, Pattern.LITERAL), message);
    }

    private Problem problemAt(Pattern start, String message) {
        List<String> lines =
                file.map(source -> source.source().text().lines().toList()).orElse(List.of());

        int line = IntStream.range(0, lines.size())
                .filter(i -> start.matcher(lines.get(i)).find())
                .findFirst()
                .orElse(0);
        return new Problem(file.map(source -> source.path().value()).orElse(YAML), line + 1, message);
    }
}
