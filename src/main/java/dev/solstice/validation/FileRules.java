package dev.solstice.validation;

/** The rules for uploaded files. */
final class FileRules {
    private FileRules() {}

    static void addTo(RuleBook rules) {
        rules.add("file", "The :attribute must be a file.", field -> field.file(file -> true));
        rules.add(
                "image",
                "The :attribute must be an image.",
                field -> field.file(file -> file.type().startsWith("image/")));
        rules.add(
                "mimes",
                "The :attribute must be a file of type: :values.",
                field -> field.file(file -> field.arguments().stream()
                        .anyMatch(wanted -> wanted.replace("jpeg", "jpg")
                                .equals(file.extension().replace("jpeg", "jpg")))));
        rules.add(
                "mimetypes",
                "The :attribute must be a file of type: :values.",
                field -> field.file(file -> field.arguments().contains(file.type())
                        || field.arguments().contains(file.type().replaceFirst("/.*", "/*"))));
    }
}
