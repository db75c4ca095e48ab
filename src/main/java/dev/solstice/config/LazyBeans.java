package dev.solstice.config;

import java.util.Arrays;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.stereotype.Component;

/**
 * Makes it safe for several threads to ask for lazy beans. Spring looks beans up by type under one lock and creates them
 * under another, and takes the second inside the first to learn the type of a factory bean that does not exist yet. So
 * those are all made at the start, without what they produce.
 */
@Component
record LazyBeans(ListableBeanFactory beans) implements SmartInitializingSingleton {
    @Override
    public void afterSingletonsInstantiated() {
        Arrays.stream(beans.getBeanNamesForType(FactoryBean.class, false, true)).forEach(beans::getBean);
    }
}
