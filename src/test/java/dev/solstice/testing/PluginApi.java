package dev.solstice.testing;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import dev.solstice.export.ExportEvents;
import dev.solstice.plugin.Wiring;

/** The types that plugins may use, as {@code docs/compatibility.md} lists them. */
public final class PluginApi {
    public static final DescribedPredicate<JavaClass> PACKAGES = JavaClass.Predicates.resideInAnyPackage(
            "dev.solstice.value..",
            "dev.solstice.validation",
            "dev.solstice.template",
            "dev.solstice.routing",
            "dev.solstice.storage",
            "dev.solstice.config",
            "dev.solstice.account",
            "dev.solstice.theme..",
            "dev.solstice.model",
            "dev.solstice.job",
            "dev.solstice.content",
            "dev.solstice.mail",
            "dev.solstice.form",
            "dev.solstice.render.component",
            "dev.solstice.render.http",
            "dev.solstice.backend",
            "dev.solstice.backend.records",
            "dev.solstice.backend.dashboard");

    public static final DescribedPredicate<JavaClass> TYPES =
            PACKAGES.or(JavaClass.Predicates.belongToAnyOf(Wiring.class, ExportEvents.class));

    private PluginApi() {}
}
