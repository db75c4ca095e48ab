package dev.solstice.backend.records;

import dev.solstice.backend.Forms;
import dev.solstice.config.Plugin;
import dev.solstice.config.Plugins;
import dev.solstice.config.Refusal;
import dev.solstice.form.FieldType;
import dev.solstice.model.EntitySources;
import dev.solstice.model.RecordSource;
import dev.solstice.theme.Snapshot;
import dev.solstice.value.DotPath;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import dev.solstice.value.library.Inflector;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.stereotype.Component;

/** The screens under {@code controllers} in plugins' manifests, with what other plugins add to them under {@code extend/}. */
@Component
class DeclaredScreens implements Screen.Provider {
    private static final List<String> FILES = List.of("columns.yaml", "fields.yaml", "scopes.yaml");

    private final List<Screen> screens;

    DeclaredScreens(Plugins plugins, EntitySources entities, BeanFactory beans, Forms forms) {
        this.screens = plugins.declared("controllers", (plugin, name, settings) -> {
            String id = plugin.code() + "." + name;
            String title = Texts.upperFirst(name);
            PhpArray own = merged(
                    PhpArray.copyOf(Map.of("title", title, "noun", Inflector.singular(name), "icon", "table-list"))
                            .withAll(settings),
                    plugin,
                    "controllers/" + name);
            PhpArray extended = own;
            for (Plugin other : plugins.all()) {
                extended = merged(extended, other, "extend/" + id);
            }
            if (!own.containsKey("permission") || Values.isBlank(own.get("columns"))) {
                throw new Refusal("The controller " + name + " needs a permission, and columns in "
                        + plugin.locate("controllers/" + name + "/columns.yaml") + ".");
            }
            return new Screen(
                    id,
                    Values.toText(DotPath.get(own, "heading", plugin.name())),
                    extended,
                    own.get("source") instanceof String bean
                            ? beans.getBean(bean, RecordSource.class)
                            : entities.of(Values.toText(own.get("model")), fieldsOf(own, forms)));
        });
    }

    @Override
    public List<Screen> screens(@Nullable Snapshot theme) {
        return screens;
    }

    private static List<String> fieldsOf(PhpArray definition, Forms forms) {
        Stream<String> inForm = forms.of(definition).fields().stream()
                .filter(field -> field.type() != FieldType.SECTION && field.type() != FieldType.HINT)
                .map(field -> field.path().split("\\.", 2)[0]);
        Stream<String> inList = Stream.of("columns", "scopes")
                .flatMap(part -> Values.wrap(definition.get(part)).keys().stream())
                .map(Object::toString);
        return Stream.concat(inForm, inList).toList();
    }

    private static PhpArray merged(PhpArray definition, Plugin plugin, String folder) {
        return FILES.stream().map(file -> plugin.yaml(folder + "/" + file)).reduce(definition, Screen::merged);
    }
}
