package dev.solstice.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.springframework.aop.framework.autoproxy.BeanNameAutoProxyCreator;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Lazy;

class PluginClassLoaderTest {
    public static class Kettle {
        public String pour() {
            return "tea";
        }
    }

    public record Guest(@Lazy Kettle kettle) {}

    private static AnnotationConfigApplicationContext start(ClassLoader classes, boolean withGuest) {
        AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext();
        context.setClassLoader(classes);
        context.registerBean(
                BeanNameAutoProxyCreator.class,
                proxies -> proxies.getPropertyValues().add("beanNames", "kettle"));
        if (withGuest) {
            context.registerBean(Guest.class);
        }
        context.registerBean("kettle", Kettle.class);
        context.refresh();
        return context;
    }

    @Test
    void aPluginThatIsEnabledInARunningServerCanTakeAProxiedServiceLazily() throws IOException {
        try (AnnotationConfigApplicationContext without = start(Kettle.class.getClassLoader(), false)) {
            assertThat(without.getBean(Kettle.class).pour()).isEqualTo("tea");
        }

        try (PluginClassLoader plugins = new PluginClassLoader();
                AnnotationConfigApplicationContext with = start(plugins, true)) {
            assertThat(with.getBean(Guest.class).kettle().pour()).isEqualTo("tea");
        }
    }
}
