package dev.solstice.mail;

import dev.solstice.account.Actor;
import dev.solstice.account.Permission;
import dev.solstice.config.BundledFiles;
import dev.solstice.config.Plugins;
import dev.solstice.config.Refusal;
import dev.solstice.config.StoredSettings;
import dev.solstice.template.SourceText;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;

/** The texts of mails, with their layouts and partials. One that is saved in the backend takes the place of the file. */
@Service
public class MailViews {
    public enum Kind {
        TEMPLATE(""),
        LAYOUT("layouts/"),
        PARTIAL("partials/");

        private final String folder;

        Kind(String folder) {
            this.folder = folder;
        }
    }

    /** A template's code is like {@code acme.shop::mail.order}. That of a layout or a partial is a plain name. */
    public record Name(Kind kind, String code) {
        public Name {
            if (!code.matches("[\\w.:-]{1,150}")) {
                throw new Refusal("A code has letters, digits and . : _ -, as in welcome or acme.shop::mail.order.");
            }
        }

        /** What errors call it. */
        public String file() {
            return "mail/" + kind.folder + code;
        }
    }

    private static final String STORED = "mail-view.";

    private final StoredSettings settings;
    private final Map<Name, String> files = new HashMap<>();

    MailViews(StoredSettings settings, Plugins plugins) {
        this.settings = settings;
        BundledFiles.under("mail").forEach((path, bytes) -> addFile("backend", path.value(), SourceText.of(bytes)));
        plugins.all()
                .forEach(plugin ->
                        plugin.filesUnder("views/mail").forEach((path, file) -> addFile(plugin.code(), path, file)));
    }

    private void addFile(String owner, String path, SourceText file) {
        Kind kind = Stream.of(Kind.LAYOUT, Kind.PARTIAL)
                .filter(each -> path.startsWith(each.folder))
                .findFirst()
                .orElse(Kind.TEMPLATE);
        String name =
                path.substring(kind.folder.length()).replaceFirst("\\.htm$", "").replace('/', '.');
        files.put(new Name(kind, kind == Kind.TEMPLATE ? owner + "::mail." + name : name), file.editable());
    }

    public List<Name> all(Kind kind) {
        Stream<Name> saved =
                settings.under(STORED + kind + ".").keySet().stream().map(code -> new Name(kind, code));
        return Stream.concat(files.keySet().stream().filter(name -> name.kind() == kind), saved)
                .distinct()
                .sorted(Comparator.comparing(Name::code))
                .toList();
    }

    public Optional<String> find(Name name) {
        return saved(name).or(() -> original(name));
    }

    /** As the core or a plugin brings it. */
    public Optional<String> original(Name name) {
        return Optional.ofNullable(files.get(name));
    }

    public Optional<String> saved(Name name) {
        return Optional.ofNullable(settings.get(key(name)).get("text")).map(Values::toText);
    }

    /** It is 0 while nothing is saved. */
    public long version(Name name) {
        return settings.load(key(name)).version();
    }

    public void save(Actor actor, Name name, String text, long expectedVersion) {
        actor.require(Permission.MAIL);
        settings.save(key(name), PhpArray.EMPTY.with("text", text), expectedVersion);
    }

    /** Removes what was saved, which brings the original back if there is one. */
    public void reset(Actor actor, Name name) {
        actor.require(Permission.MAIL);
        settings.put(key(name), PhpArray.EMPTY);
    }

    private static String key(Name name) {
        return STORED + name.kind() + "." + name.code();
    }
}
