package solstice.pages;

import dev.solstice.content.MenuItemType;
import dev.solstice.render.component.PageContext;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.SourceFile;
import dev.solstice.value.DotPath;
import dev.solstice.value.PhpArray;
import dev.solstice.value.StdClass;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import dev.solstice.value.format.Urls;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Service;

/** Works out the items of a menu under {@code meta/menus} for the current page. */
@Service
class Menus {
    static final String FOLDER = "meta/menus";

    private static final Logger LOG = LoggerFactory.getLogger(Menus.class);
    private static final int MOST_WARNINGS = 100;

    private final Map<String, MenuItemType> types = new LinkedHashMap<>();
    private final Set<String> unknown = ConcurrentHashMap.newKeySet();

    Menus(List<MenuItemType> types) {
        types.forEach(type -> this.types.put(type.code(), type));
    }

    Collection<MenuItemType> types() {
        return types.values();
    }

    static Optional<PhpArray> find(Snapshot theme, String code) {
        return theme.file(FOLDER + "/" + code.replaceFirst("\\.yaml$", "") + ".yaml") instanceof SourceFile file
                ? Optional.of(file.data())
                : Optional.empty();
    }

    /** Each has Winter's {@code title}, {@code url}, {@code isActive}, {@code isChildActive}, {@code items} and the rest. */
    PhpArray resolve(PageContext page, @Nullable Object items) {
        PhpArray.Builder resolved = PhpArray.builder();
        for (Object each : Values.wrap(items).values()) {
            page.execution().budget().step();
            PhpArray item = Values.wrap(each);
            String type = Values.toText(item.get("type"));
            Optional<MenuItemType.Target> target = Optional.ofNullable(types.get(type))
                    .flatMap(known -> known.resolver().apply(page, item));
            if (!types.containsKey(type) && unknown.size() < MOST_WARNINGS && unknown.add(type)) {
                LOG.warn(
                        "A menu has an item of the type \"{}\", which leads nowhere. The types are {}.",
                        Texts.abbreviate(type),
                        types.keySet());
            }
            List<MenuItemType.Target> brought =
                    target.map(MenuItemType.Target::children).orElse(List.of());
            PhpArray children =
                    Values.isTrue(item.get("items")) ? resolve(page, item.get("items")) : references(page, brought);
            if (Values.isTrue(item.get("replace"))) {
                children.values().forEach(resolved::add);
                continue;
            }
            String url = type.equals("url")
                    ? Values.toText(item.get("url"))
                    : target.map(MenuItemType.Target::path)
                            .or(() -> brought.stream().findFirst().map(MenuItemType.Target::path))
                            .map(path -> addressOf(page, path))
                            .orElse(null);
            boolean marked = Values.isTrue(item.get("code"))
                    && Objects.equals(item.get("code"), page.pageValue("activeMenuItem"));
            resolved.add(new StdClass(
                    reference(item.get("title"), url, url != null && (marked || isCurrent(page, url)), children)
                            .with("type", type)
                            .with("code", item.get("code"))
                            .with("viewBag", Values.wrap(item.get("viewBag")))));
        }
        return resolved.build();
    }

    static PhpArray reference(@Nullable Object title, @Nullable String url, boolean active, PhpArray children) {
        boolean trail = children.values().stream()
                .anyMatch(child -> Values.isTrue(DotPath.get(child, "isActive", null))
                        || Values.isTrue(DotPath.get(child, "isChildActive", null)));
        return PhpArray.builder()
                .put("type", null)
                .put("title", title)
                .put("url", url)
                .put("code", null)
                .put("isActive", active)
                .put("isChildActive", trail)
                .put("items", children)
                .put("viewBag", PhpArray.EMPTY)
                .build();
    }

    /** As in Winter, that of the home page has no slash at its end. */
    static String addressOf(PageContext page, String path) {
        return page.visit().baseUrl() + (path.equals("/") ? "" : path);
    }

    private static PhpArray references(PageContext page, List<MenuItemType.Target> targets) {
        return page.execution()
                .budget()
                .charge(PhpArray.listOf(targets.stream()
                        .map(target -> {
                            String url = target.path() == null ? "#" : addressOf(page, target.path());
                            return new StdClass(reference(
                                    target.title(), url, isCurrent(page, url), references(page, target.children())));
                        })
                        .toList()));
    }

    private static boolean isCurrent(PageContext page, String url) {
        String base = page.visit().baseUrl();
        UnaryOperator<String> plain = path -> Texts.trim(Urls.decode(path), "/", true, true);
        return !url.isEmpty()
                && plain.apply(url.startsWith(base) ? url.substring(base.length()) : url)
                        .equalsIgnoreCase(plain.apply(page.visit().path()));
    }
}
