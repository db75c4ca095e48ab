package dev.solstice.storage;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Finds paths that are spelled differently, but name one file on the usual disks of macOS and Windows. Those ignore
 * letter case, and macOS also ignores whether an accent is a character of its own. The rule is the same on every disk,
 * because sites move between systems.
 *
 * <pre>{@code
 * CaseCollisions taken = new CaseCollisions(List.of(new RelativePath("pages/contact.htm")));
 * taken.find(new RelativePath("pages/Contact.htm")); // pages/contact.htm
 * }</pre>
 *
 * <p>Not thread-safe.
 */
public final class CaseCollisions {
    private final Set<String> spellings = new HashSet<>();
    private final Map<String, String> byFoldedPath = new HashMap<>();

    public CaseCollisions(Collection<RelativePath> existing) {
        existing.forEach(this::add);
    }

    /** True if some disks take the two names, or paths, for the same one. Equal names are the same on all. */
    public static boolean sameName(String first, String second) {
        return fold(first).equals(fold(second));
    }

    /** A sentence that explains why a path cannot be made beside an existing one. */
    public static String describe(Object wanted, Object existing) {
        return wanted + " cannot be used, because " + existing
                + " already exists, and some disks do not tell such names apart. Choose another name.";
    }

    /** Adds a file, and the folders that it is in. */
    public void add(RelativePath file) {
        for (String path : withParents(file)) {
            if (spellings.add(path)) {
                byFoldedPath.putIfAbsent(fold(path), path);
            }
        }
    }

    /** True if the path exists in this or another spelling. */
    public boolean contains(RelativePath path) {
        return byFoldedPath.containsKey(fold(path.value()));
    }

    /** The existing file or folder that this path, or one of its folders, is another spelling of. */
    public Optional<RelativePath> find(RelativePath wanted) {
        return withParents(wanted).stream()
                .filter(path -> !spellings.contains(path))
                .findFirst()
                .map(path -> byFoldedPath.get(fold(path)))
                .map(RelativePath::new);
    }

    /** The outermost folder comes first, and the path itself last. */
    private static List<String> withParents(RelativePath path) {
        String value = path.value();
        List<String> paths = new ArrayList<>();
        for (int slash = value.indexOf('/'); slash >= 0; slash = value.indexOf('/', slash + 1)) {
            paths.add(value.substring(0, slash));
        }
        paths.add(value);
        return paths;
    }

    /** Going through upper case also joins letters that have two lower-case forms, such as the Greek sigma. */
    private static String fold(String path) {
        return Normalizer.normalize(path, Normalizer.Form.NFD)
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT);
    }
}
