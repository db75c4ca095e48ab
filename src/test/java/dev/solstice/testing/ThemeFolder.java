package dev.solstice.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes a theme's files into a real folder. */
public record ThemeFolder(Path root, Runnable onChange) {
    public ThemeFolder file(String path, String text) {
        return file(path, text.getBytes(UTF_8));
    }

    public ThemeFolder file(String path, byte[] bytes) {
        try {
            Files.createDirectories(path(path).getParent());
            Files.write(path(path), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        onChange.run();
        return this;
    }

    public ThemeFolder parent(String name) {
        return file("theme.yaml", "name: Child\nparent: " + name + "\n");
    }

    /** A page at {@code url}, in a file named after it: {@code /} is index.htm and {@code /a/:b} is a-b.htm. */
    public ThemeFolder page(String url, String markup) {
        return page(url, "", markup);
    }

    /** The {@code head} holds more settings, and may go on with {@code ==} and a code section. */
    public ThemeFolder page(String url, String head, String markup) {
        String name =
                url.equals("/") ? "index" : url.substring(1).replace('/', '-').replaceAll("[^\\w-]", "");
        return file(
                "pages/" + name + ".htm",
                "url = \"" + url + "\"\n" + (head.isEmpty() ? "" : head + "\n") + "==\n" + markup);
    }

    public ThemeFolder partial(String name, String text) {
        return file("partials/" + name + ".htm", text);
    }

    public ThemeFolder layout(String name, String text) {
        return file("layouts/" + name + ".htm", text);
    }

    public Path path(String path) {
        return root.resolve(path);
    }

    public String read(String path) throws IOException {
        return Files.readString(path(path));
    }
}
