package dev.solstice.config;

import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.stereotype.Component;

/** Spring Boot leaves its infrastructure eager, but no public page needs Bean Validation. */
@Component
record LateValidator() implements BeanFactoryPostProcessor {
    @Override
    public void postProcessBeanFactory(ConfigurableListableBeanFactory beans) {
        if (beans.containsBeanDefinition("defaultValidator")) {
            beans.getBeanDefinition("defaultValidator").setLazyInit(true);
        }
    }
}
