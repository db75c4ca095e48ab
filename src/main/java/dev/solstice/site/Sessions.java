package dev.solstice.site;

import java.util.Optional;
import org.springframework.beans.factory.config.ConfigurableBeanFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.session.autoconfigure.SessionTimeout;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.convert.support.GenericConversionService;
import org.springframework.core.serializer.support.DeserializingConverter;
import org.springframework.core.serializer.support.SerializingConverter;
import org.springframework.jdbc.core.JdbcOperations;
import org.springframework.session.config.annotation.web.http.EnableSpringHttpSession;
import org.springframework.session.jdbc.JdbcIndexedSessionRepository;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.TransactionTemplate;

/** Keeps sessions in the database. Spring Session's own set-up would have the first visitor wait while it reads the error codes of eleven databases. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication
@EnableSpringHttpSession
class Sessions {
    @Bean
    JdbcIndexedSessionRepository sessionRepository(
            JdbcOperations jdbc,
            PlatformTransactionManager manager,
            SessionTimeout timeout,
            ConfigurableBeanFactory beans) {
        TransactionTemplate apart = new TransactionTemplate(manager);
        apart.setPropagationBehavior(TransactionDefinition.PROPAGATION_REQUIRES_NEW);
        GenericConversionService bytes = new GenericConversionService();
        bytes.addConverter(Object.class, byte[].class, new SerializingConverter());
        // That loader has the plugins' classes too.
        bytes.addConverter(byte[].class, Object.class, new DeserializingConverter(beans.getBeanClassLoader()));
        JdbcIndexedSessionRepository sessions = new JdbcIndexedSessionRepository(jdbc, apart);
        sessions.setConversionService(bytes);
        Optional.ofNullable(timeout.getTimeout()).ifPresent(sessions::setDefaultMaxInactiveInterval);
        return sessions;
    }
}
