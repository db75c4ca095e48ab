package dev.solstice.theme;

import dev.solstice.template.LineEnds;
import dev.solstice.template.Problem;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells a manifest that has lost a key by accident from one whose author removed it. */
final class LostKeys {
    private LostKeys() {}

    /**
     * For a key that has no value now: why its loss looks like an accident. Empty if it does not, or if the last manifest
     * that worked had no value for it either.
     */
    static Optional<Problem> explain(String key, @Nullable SourceFile file, @Nullable Manifest lastGood) {
        String earlier = lastGood == null ? "" : lastGood.text(key);
        if (earlier.isEmpty()) {
            return Optional.empty();
        }
        String before = ", but had \"" + key + ": " + earlier + "\" before";
        if (file == null) {
            return Optional.of(new Problem(Manifest.YAML, 1, "the file is missing" + before));
        }
        // A file is empty for a moment while an editor saves it, and stays so when the disk is full.
        if (file.source().text().isBlank()) {
            return Optional.of(new Problem(file.path().value(), 1, "the file is empty" + before));
        }
        return problemAt(file, "^" + key + ":\\h*$", key + " has no value. Remove the line if it should have none")
                .or(() -> problemAt(
                        file,
                        "^\\h+" + key + ":\\h*['\"]?" + Pattern.quote(earlier) + "['\"]?\\h*(?:#.*)?$",
                        key + " is indented, so it belongs to the key above it"));
    }

    private static Optional<Problem> problemAt(SourceFile file, String line, String message) {
        String text = file.source().editable();
        return Pattern.compile(line, Pattern.MULTILINE)
                .matcher(text)
                .results()
                .findFirst()
                .map(found -> 1 + LineEnds.count(text, 0, found.start()))
                .map(number -> new Problem(file.path().value(), number, message));
    }
}
