package dev.solstice.plugin;

import org.springframework.beans.factory.NoSuchBeanDefinitionException;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.RuntimeBeanReference;

/** For what Spring's annotations cannot say: a dependency of one consumer whose source is not yours. */
public final class Wiring {
    private Wiring() {}

    /** Gives the named bean to the consumer's constructor, in place of the usual one of its type. Return it from a static {@code @Bean} method. */
    public static BeanFactoryPostProcessor give(String bean, Class<?> consumer) {
        return beans -> {
            String[] consumers = beans.getBeanNamesForType(consumer, true, false);
            if (consumers.length == 0) {
                throw new NoSuchBeanDefinitionException(consumer);
            }
            for (String name : consumers) {
                beans.getBeanDefinition(name)
                        .getConstructorArgumentValues()
                        .addGenericArgumentValue(new RuntimeBeanReference(bean));
            }
            beans.clearMetadataCache();
        };
    }
}
