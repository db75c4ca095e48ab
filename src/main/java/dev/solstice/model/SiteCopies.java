package dev.solstice.model;

import dev.solstice.account.Acting;
import dev.solstice.theme.Website;
import dev.solstice.theme.Websites;
import jakarta.persistence.Id;
import jakarta.persistence.OneToMany;
import java.lang.annotation.Annotation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.springframework.beans.BeanUtils;
import org.springframework.stereotype.Component;

/** The copies that a {@link PerSite} record has on other sites. */
@Component
class SiteCopies {
    private static final List<Class<? extends Annotation>> NOT_COPIED =
            List.of(Id.class, PerSite.class, PublicId.class, Tree.Parent.class);

    private final Queries queries;
    private final Websites sites;

    SiteCopies(Queries queries, Websites sites) {
        this.queries = queries;
        this.sites = sites;
    }

    /** Gives each copy the record's {@link Propagated} values, and makes those that are missing if the type is in sync. */
    void propagate(Model model, UnaryOperator<Model> store) {
        ModelType type = ModelType.of(model);
        Map<String, Model> copies = copiesOf(model);
        copies.values().forEach(copy -> copy(model, copy, attribute -> attribute.has(Propagated.class)));
        if (isInSync(type)) {
            sites.all().stream()
                    .map(Website::code)
                    .filter(site -> !site.equals(siteOf(model)))
                    .forEach(site -> copies.computeIfAbsent(site, unused -> duplicate(model)));
        }
        copies.forEach((site, copy) -> Acting.current().on(site).run(() -> store.apply(copy)));
    }

    /** Runs the action on the record, and on its copies if the type is in sync, each as on its own site. */
    void onEachSynced(Model model, Consumer<Model> action) {
        Map<String, Model> all = isInSync(ModelType.of(model)) ? copiesOf(model) : new HashMap<>();
        all.put(siteOf(model), model);
        all.forEach((site, each) -> Acting.current().on(site).run(() -> {
            action.accept(each);
            return each;
        }));
    }

    private Map<String, Model> copiesOf(Model model) {
        Map<String, Model> copies = new TreeMap<>();
        for (Attribute link : ModelType.of(model).all(PerSite.Link.class)) {
            queries.onAllSites(() ->
                            queries.withTrashed(() -> queries.others(model, link, Objects.toString(link.get(model)))))
                    .forEach(copy -> copies.put(siteOf(copy), copy));
        }
        return copies;
    }

    private static Model duplicate(Model model) {
        Model copy = BeanUtils.instantiateClass(ModelType.of(model).javaType());
        copy(
                model,
                copy,
                attribute ->
                        !attribute.has(OneToMany.class) && NOT_COPIED.stream().noneMatch(attribute::has));
        return copy;
    }

    private static void copy(Model from, Model to, Predicate<Attribute> wanted) {
        ModelType.of(from).attributes().stream().filter(wanted).forEach(attribute -> {
            if (attribute.isCollection()) {
                attribute.setItems(to, attribute.items(from));
            } else {
                attribute.set(to, attribute.get(from));
            }
            if (attribute.has(Hashed.class)) {
                to.stored = new HashMap<>(to.stored);
                to.stored.put(attribute.name(), attribute.get(from));
            }
        });
    }

    private static boolean isInSync(ModelType type) {
        return type.first(PerSite.Link.class)
                .filter(link -> link.annotation(PerSite.Link.class).sync())
                .isPresent();
    }

    private static String siteOf(Model model) {
        return ModelType.of(model)
                .first(PerSite.class)
                .map(site -> (String) site.get(model))
                .orElse(Acting.current().site());
    }
}
