package dev.solstice.plugin;

import static java.util.Objects.requireNonNull;

import dev.solstice.config.Home;
import dev.solstice.config.MigrationScripts;
import dev.solstice.config.Plugin;
import dev.solstice.config.Refusal;
import dev.solstice.config.RequiredValues;
import dev.solstice.config.Schema;
import dev.solstice.config.UniqueTextColumns;
import dev.solstice.template.Suggestions;
import dev.solstice.template.TemplateException;
import dev.solstice.value.PhpError;
import dev.solstice.value.Unsupported;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.flywaydb.core.api.FlywayException;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.Environment;

/** Decides which version of each plugin runs, and migrates its tables. It works without the application, which needs its answer. */
public final class PluginManager {
    /** How far a look at the plugins goes. */
    public enum Mode {
        /** Changes nothing, and tells what a start would do. */
        LOOK,
        /** Installs what is new. It updates nothing, since a server may be running the old version. */
        INSTALL,
        /** Also updates what needs no confirmation. */
        UPDATE
    }

    private final Path folder;
    private final DataSource database;
    private final Environment environment;
    private final PluginStates states;
    private final KeptVersions kept;

    public PluginManager(Home home, DataSource database, Environment environment) {
        this.folder = home.root().resolve("plugins");
        this.database = database;
        this.environment = environment;
        this.states = new PluginStates(database);
        this.kept = new KeptVersions(home);
    }

    /** Refuses a database in which a later version of Solstice has migrated the tables of a bundled plugin. */
    public static void checkBundledTables(DataSource database) {
        if (PluginFolders.bundled().stream()
                .anyMatch(plugin -> Schema.of(plugin, database).isFromLaterVersion())) {
            throw Refusal.laterDatabase();
        }
    }

    /** Every plugin, the bundled ones first, and each after those that it requires. */
    public List<PluginStatus> survey(Mode mode) {
        Map<String, Plugin> offered = new LinkedHashMap<>();
        Map<String, PluginStatus> decided = new LinkedHashMap<>();
        List<PluginStatus> unreadable = new ArrayList<>();
        PluginFolders.bundled().forEach(plugin -> offered.put(plugin.code(), plugin));
        for (String name : PluginFolders.under(folder)) {
            String code = name.replace('/', '.');
            try {
                // A checkout of Solstice is a home too, and has the sources of the bundled plugins there.
                if (!offered.containsKey(code)) {
                    Plugin plugin = PluginFolders.read(name, folder.resolve(name));
                    requireNonNull(Changelog.of(plugin));
                    offered.put(code, plugin);
                }
            } catch (Refusal | TemplateException e) {
                unreadable.add(status(code, null, null, states.of(code), String.valueOf(e.getMessage())));
            }
        }
        List.copyOf(offered.keySet()).forEach(code -> visit(code, offered, decided, mode));
        return Stream.concat(decided.values().stream(), unreadable.stream()).toList();
    }

    private void visit(String code, Map<String, Plugin> unvisited, Map<String, PluginStatus> decided, Mode mode) {
        Plugin plugin = unvisited.remove(code);
        if (plugin != null) {
            plugin.requirements().forEach(required -> visit(required, unvisited, decided, mode));
            PluginStates.State state = states.of(code);
            try {
                Plugin chosen = state.disabled()
                        ? null
                        : choose(plugin, state, mode)
                                .map(version -> ready(version, state, decided, mode))
                                .orElse(null);
                decided.put(code, status(code, plugin, chosen, state, ""));
            } catch (Refusal | TemplateException | PhpError | Unsupported e) {
                decided.put(code, status(code, plugin, null, state, String.valueOf(e.getMessage())));
            }
        }
    }

    /** Empty if the offered version must wait, and there is no copy of the installed one. */
    private Optional<Plugin> choose(Plugin offered, PluginStates.State state, Mode mode) {
        Changelog changelog = Changelog.of(offered);
        String version = changelog.version();
        if (version.equals(state.version()) || (offered.isBundled() && !state.held())) {
            return Optional.of(offered);
        }
        Optional<Plugin> installed = kept.find(offered.folder(), state.version());
        if (state.held()
                || (changelog.needsConfirmation(state.version())
                        && !state.confirmed().equals(version))) {
            return installed;
        }
        return installed.filter(old -> mode == Mode.INSTALL).or(() -> Optional.of(offered));
    }

    private Plugin ready(Plugin plugin, PluginStates.State state, Map<String, PluginStatus> decided, Mode mode) {
        if (!state.fault().isEmpty() && state.faultHash().equals(KeptVersions.hashOf(plugin))) {
            throw new Refusal(state.fault());
        }
        for (String required : plugin.requirements()) {
            if (!decided.containsKey(required) || decided.get(required).chosen() == null) {
                throw new Refusal("It requires " + required + ", which is not running.");
            }
        }
        if (!plugin.isBundled()
                && plugin.jars().isEmpty()
                && !plugin.text("package").isEmpty()) {
            throw new Refusal("It has no jar yet. Run mvn package in plugins/" + plugin.folder() + ".");
        }
        RequiredValues.check(plugin.section("env"), environment);
        if (Schema.of(plugin, database).isFromLaterVersion()) {
            throw new Refusal("Its tables are from a later version than "
                    + Changelog.of(plugin).version()
                    + ". Put that version back. To go back from there, use migrate:rollback, or restore a backup.");
        }
        if (mode == Mode.LOOK) {
            return plugin;
        }
        Plugin copy = plugin.isBundled() ? plugin : kept.keep(plugin);
        try {
            Schema.of(plugin, database).migrate();
            if (plugin.isBundled()) {
                new UniqueTextColumns(database)
                        .makeExact(MigrationScripts.tablesIn(
                                plugin.filesUnder("updates").values()));
            }
        } catch (Refusal | FlywayException e) {
            String fault = String.valueOf(e.getMessage()).lines().limit(3).collect(Collectors.joining(" "));
            states.setFault(plugin, fault);
            throw new Refusal(fault, e);
        }
        String version = Changelog.of(plugin).version();
        if (!version.equals(state.version()) || !state.fault().isEmpty()) {
            states.install(plugin.code(), version);
        }
        return copy;
    }

    private static PluginStatus status(
            String code, @Nullable Plugin offered, @Nullable Plugin chosen, PluginStates.State state, String problem) {
        return new PluginStatus(code, offered, chosen, state.version(), state.disabled(), state.held(), problem);
    }

    public PluginStatus require(String name) {
        List<PluginStatus> all = survey(Mode.LOOK);
        return all.stream()
                .filter(status -> status.code().equals(Plugin.codeOf(name)))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        Refusal.Reason.NOT_FOUND,
                        "There is no plugin \"" + name + "\""
                                + Suggestions.didYouMean(
                                                name,
                                                all.stream()
                                                        .map(PluginStatus::code)
                                                        .toList())
                                        .replaceFirst("^$", ".")));
    }

    /** What the plugin's folder holds. Refuses if that cannot be read. */
    public Plugin offered(String name) {
        PluginStatus status = require(name);
        return Optional.ofNullable(status.offered()).orElseThrow(() -> new Refusal(status.problem()));
    }

    /** Its tables stay. */
    public void setDisabled(String name, boolean disabled) {
        states.setDisabled(require(name).code(), disabled);
    }

    public void setHeld(String name, boolean held) {
        Plugin plugin = offered(name);
        if (held && plugin.isBundled()) {
            throw new Refusal(plugin.code() + " comes with Solstice, and is updated with it.");
        }
        states.setHeld(plugin.code(), held);
    }

    /** Lets the offered version be installed, and ends a hold. */
    public void confirm(String name) {
        Plugin plugin = offered(name);
        states.confirm(plugin.code(), Changelog.of(plugin).version());
    }

    /** Keeps these files from running until they change or the plugin is enabled again. */
    public void markBroken(Plugin plugin, String fault) {
        states.setFault(plugin, fault);
    }

    public List<Schema.Migration> migrations(Plugin plugin) {
        return Schema.of(plugin, database).migrations();
    }

    /** Of every plugin that is offered, in order, and then of each copy that has run. A plugin that was removed still has its tables. */
    public List<Schema> schemas() {
        return Stream.concat(
                        survey(Mode.LOOK).stream()
                                .filter(status -> status.problem().isEmpty())
                                .flatMap(status -> Stream.ofNullable(status.offered())),
                        Stream.concat(PluginFolders.bundled().stream(), kept.all()))
                .map(plugin -> Schema.of(plugin, database))
                .toList();
    }

    /** Undoes migrations, given newest first, and holds the plugin at the version before them, which is returned. */
    public String rollBack(Plugin plugin, List<Schema.Migration> migrations) {
        Schema.of(plugin, database).undo(migrations);
        String version = Changelog.of(plugin)
                .before(migrations.get(migrations.size() - 1).version());
        states.install(plugin.code(), version);
        states.setHeld(plugin.code(), true);
        return version;
    }
}
