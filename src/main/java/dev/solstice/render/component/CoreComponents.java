package dev.solstice.render.component;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The components that need no plugin. */
@Configuration(proxyBeanMethods = false)
public class CoreComponents {
    /** It only holds values: markup reads its properties as if they were members. */
    public static final String VIEW_BAG = "viewBag";

    @Bean
    ComponentType<Component> viewBag() {
        return new ComponentType<Component>(VIEW_BAG, context -> new Component() {})
                .cacheable()
                .describedAs("Values of your own, for the layout and partials to read.");
    }

    @Bean
    ComponentType<Resources> resources() {
        ComponentType<Resources> type = new ComponentType<>("resources", Resources::new)
                .cacheable()
                .describedAs("Adds style sheets, scripts and variables to the page.")
                .property(Resources.VARIABLES);
        Resources.FILES.forEach(files -> type.property(files.property()));
        return type;
    }
}
