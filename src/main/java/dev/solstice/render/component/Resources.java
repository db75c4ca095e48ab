package dev.solstice.render.component;

import dev.solstice.render.http.Outcome;
import dev.solstice.value.PhpArray;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Adds a theme's scripts, style sheets and variables to a page from its settings, with no code. */
public final class Resources implements Component {
    /** One kind of file, and the folders that hold it. */
    public record Files(Property<List<String>> property, List<String> folders) {
        /** Each name's path, in the first folder that has it. */
        public List<String> locate(List<String> names, Predicate<String> exists) {
            return names.stream()
                    .map(name -> {
                        List<String> candidates = Stream.of("assets/", "resources/")
                                .flatMap(root -> folders.stream().map(folder -> root + folder + "/" + name))
                                .toList();
                        return candidates.stream().filter(exists).findFirst().orElse(candidates.get(0));
                    })
                    .toList();
        }
    }

    public static final List<Files> FILES = List.of(
            new Files(Property.list("js"), List.of("js", "javascript")),
            new Files(Property.list("less"), List.of("less")),
            new Files(Property.list("sass"), List.of("sass", "scss")),
            new Files(Property.list("css"), List.of("css")));

    static final Property<PhpArray> VARIABLES = Property.dictionary("vars");

    private final ComponentContext context;

    Resources(ComponentContext context) {
        this.context = context;
    }

    @Override
    public Outcome onRun() {
        for (Files kind : FILES) {
            List<String> paths = kind.locate(
                    context.get(kind.property()), path -> context.page().theme().file(path) != null);
            if (kind.property().name().equals("js")) {
                context.addJs(paths, PhpArray.EMPTY);
            } else {
                context.addCss(paths, PhpArray.EMPTY);
            }
        }
        context.get(VARIABLES)
                .forEach(variable -> context.setVariable(variable.key().toString(), variable.value()));
        return Outcome.NONE;
    }
}
