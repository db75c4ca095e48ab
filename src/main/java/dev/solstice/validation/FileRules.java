package dev.solstice.validation;

import dev.solstice.value.Texts;
import dev.solstice.value.UploadedFile;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;

/** The rules for uploaded files. */
final class FileRules {
    private static final List<String> IMAGES = List.of("jpg", "png", "gif", "bmp", "svg", "webp");
    private static final Pattern PHP_EXTENSION = Pattern.compile("php[34578]?|phtml|phar");

    private FileRules() {}

    static void addTo(RuleBook rules) {
        rules.add("file", "The :attribute must be a file.", field -> field.file(file -> true));
        rules.add(
                "image", "The :attribute must be an image.", field -> isAny(field, IMAGES, UploadedFile::hasExtension));
        rules.add(
                "mimes",
                "The :attribute must be a file of type: :values.",
                field -> isAny(field, field.arguments(), UploadedFile::hasExtension));
        rules.add(
                "mimetypes",
                "The :attribute must be a file of type: :values.",
                field -> isAny(field, field.arguments(), UploadedFile::hasType));
    }

    /** As in Laravel, a file that is named as a PHP program fails whatever it holds, unless "php" is listed. */
    private static boolean isAny(Field field, List<String> kinds, BiPredicate<UploadedFile, String> test) {
        return field.file(file -> (kinds.contains("php") || !isNamedAsPhp(file))
                && kinds.stream().anyMatch(kind -> test.test(file, kind)));
    }

    private static boolean isNamedAsPhp(UploadedFile file) {
        return PHP_EXTENSION
                .matcher(Texts.lower(file.claimedExtension().strip()))
                .matches();
    }
}
