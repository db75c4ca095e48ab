package solstice.translate;

import dev.solstice.render.component.ComponentType;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class TranslatePlugin {
    @Bean
    ComponentType<LocalePicker> localePicker() {
        return new ComponentType<>("localePicker", LocalePicker::new)
                .inPlugin("solstice/translate")
                .cacheable()
                .describedAs("Lets visitors choose one of the theme's languages.")
                .handler("onSwitchLocale", LocalePicker::choose);
    }
}
