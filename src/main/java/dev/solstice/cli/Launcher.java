package dev.solstice.cli;

import dev.solstice.account.Accounts;
import dev.solstice.config.Home;
import dev.solstice.config.Plugin;
import dev.solstice.config.Refusal;
import dev.solstice.config.SolsticeProperties;
import dev.solstice.plugin.PluginBeans;
import dev.solstice.plugin.PluginManager;
import dev.solstice.plugin.PluginStatus;
import dev.solstice.template.TemplateException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.io.DefaultResourceLoader;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.util.ClassUtils;

/** Starts the application in a home, with every plugin that lets it start. */
public final class Launcher {
    private static final Logger LOG = LoggerFactory.getLogger(Launcher.class);

    private final Class<?> application;
    private final Home home;
    private final WebApplicationType type;
    private final Map<String, Object> overrides;

    private Launcher(Class<?> application, Home home, WebApplicationType type, Map<String, Object> overrides) {
        this.application = application;
        this.home = home;
        this.type = type;
        this.overrides = overrides;
    }

    public static ConfigurableApplicationContext start(
            Class<?> application, Home home, WebApplicationType type, Map<String, Object> overrides) {
        try (Installation installation = new Installation(home, overrides)) {
            ConfigurableApplicationContext context =
                    new Launcher(application, home, type, overrides).start(installation.plugins());
            if (needsSetUp(context)) {
                setUp(
                        context.getBean(Accounts.class),
                        context.getBean(SolsticeProperties.class).adminPassword());
            }
            return context;
        }
    }

    private ConfigurableApplicationContext start(PluginManager manager) {
        List<PluginStatus> statuses = manager.survey(
                type == WebApplicationType.NONE ? PluginManager.Mode.INSTALL : PluginManager.Mode.UPDATE);
        List<Plugin> plugins = statuses.stream()
                .flatMap(status -> Stream.ofNullable(status.chosen()))
                .toList();
        try {
            ConfigurableApplicationContext context = run(plugins, overrides);
            statuses.stream()
                    .filter(status ->
                            !status.problem().isEmpty() || status.waiting().isPresent())
                    .forEach(status -> LOG.warn("The plugin {}: {}", status.code(), status.describe()));
            return context;
        } catch (RuntimeException | LinkageError failure) {
            if (!blame(plugins, manager)) {
                throw failure;
            }
            return start(manager);
        }
    }

    /** Leaves out the last plugins one by one until the application starts. False if no plugin is at fault. */
    private boolean blame(List<Plugin> plugins, PluginManager manager) {
        if (plugins.stream().allMatch(Plugin::isBundled)) {
            return false;
        }
        Optional<Throwable> failure = trial(plugins);
        for (int last = plugins.size() - 1;
                failure.isPresent() && last >= 0 && !plugins.get(last).isBundled();
                last--) {
            Optional<Throwable> without = trial(plugins.subList(0, last));
            if (without.isEmpty()) {
                LOG.error(
                        "The plugin {} could not be started", plugins.get(last).code(), failure.get());
                Throwable cause = NestedExceptionUtils.getMostSpecificCause(failure.get());
                manager.markBroken(
                        plugins.get(last),
                        cause instanceof Refusal || cause instanceof TemplateException
                                ? String.valueOf(cause.getMessage())
                                : cause.toString());
                return true;
            }
            failure = without;
        }
        return false;
    }

    /** Starts and stops without a port, so that no visitor meets it. */
    private Optional<Throwable> trial(List<Plugin> plugins) {
        Map<String, Object> unreachable = new HashMap<>(overrides);
        unreachable.put("server.port", -1);
        try {
            run(plugins, unreachable).close();
            return Optional.empty();
        } catch (RuntimeException | LinkageError failure) {
            return Optional.of(failure);
        }
    }

    private ConfigurableApplicationContext run(List<Plugin> plugins, Map<String, Object> settings) {
        Map<String, Object> all = new HashMap<>(settings);
        if (!plugins.stream().allMatch(Plugin::isBundled)) {
            // A plugin that is broken must fail now, and not at some request.
            all.put("spring.main.lazy-initialization", type == WebApplicationType.NONE);
            all.put("spring.data.jpa.repositories.bootstrap-mode", "default");
        }
        // It would prepare Jackson and validation on another core, and no public page needs them.
        System.setProperty("spring.backgroundpreinitializer.ignore", "true");
        PluginBeans beans = new PluginBeans(plugins);
        ClassLoader classes = beans.classLoader();
        SpringApplication spring = new SpringApplication(new DefaultResourceLoader(classes), application);
        spring.setWebApplicationType(type);
        spring.setEnvironment(home.environment(all));
        spring.addInitializers(beans);
        ClassLoader before = ClassUtils.overrideThreadContextClassLoader(classes);
        try {
            return spring.run();
        } finally {
            ClassUtils.overrideThreadContextClassLoader(before);
        }
    }

    /** Whether nobody can sign in yet. Every start asks, so it does so without JPA. */
    static boolean needsSetUp(ApplicationContext context) {
        return context.getBean(JdbcClient.class)
                        .sql("select count(*) from users where password_hash is not null")
                        .query(Long.class)
                        .single()
                == 0;
    }

    private static void setUp(Accounts accounts, String password) {
        try {
            accounts.ensureAdministrator();
        } catch (DataIntegrityViolationException anotherServerWasFirst) {
            accounts.ensureAdministrator();
        }
        if (!password.isEmpty()) {
            accounts.setFirstPassword(password);
        }
    }
}
