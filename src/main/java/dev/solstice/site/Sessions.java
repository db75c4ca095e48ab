package dev.solstice.site;

import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.config.ConfigurableBeanFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.session.autoconfigure.SessionTimeout;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Primary;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.core.convert.converter.GenericConverter;
import org.springframework.core.convert.support.GenericConversionService;
import org.springframework.core.env.Environment;
import org.springframework.core.serializer.support.DeserializingConverter;
import org.springframework.core.serializer.support.SerializationFailedException;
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
    private static final Logger LOG = LoggerFactory.getLogger(Sessions.class);

    private static final String INTO_ATTRIBUTES =
            "INTO %TABLE_NAME%_ATTRIBUTES (SESSION_PRIMARY_ID, ATTRIBUTE_NAME, ATTRIBUTE_BYTES) VALUES (?, ?, ?)";

    /** It passes over a session that another request has just ended, since any error would abort the transaction. */
    private static final String POSTGRESQL_UPSERT = """
            INSERT INTO %TABLE_NAME%_ATTRIBUTES (SESSION_PRIMARY_ID, ATTRIBUTE_NAME, ATTRIBUTE_BYTES)
            SELECT * FROM (VALUES (CAST(? AS CHAR(36)), ?, CAST(? AS BYTEA))) AS given (ID, NAME, BYTES)
            WHERE EXISTS (SELECT 1 FROM %TABLE_NAME% WHERE PRIMARY_ID = given.ID FOR KEY SHARE)
            ON CONFLICT (SESSION_PRIMARY_ID, ATTRIBUTE_NAME) DO UPDATE SET ATTRIBUTE_BYTES = EXCLUDED.ATTRIBUTE_BYTES""";

    @Bean
    @Primary
    SessionStore sessionStore(JdbcIndexedSessionRepository stored) {
        return new SessionStore(stored);
    }

    @Bean
    JdbcIndexedSessionRepository sessionRepository(
            JdbcOperations jdbc,
            PlatformTransactionManager manager,
            SessionTimeout timeout,
            ConfigurableBeanFactory beans,
            Environment settings) {
        TransactionTemplate apart = new TransactionTemplate(manager);
        apart.setPropagationBehavior(TransactionDefinition.PROPAGATION_REQUIRES_NEW);
        GenericConversionService bytes = new GenericConversionService();
        bytes.addConverter(Object.class, byte[].class, new SerializingConverter());
        // That loader has the plugins' classes too.
        bytes.addConverter(new AttributeReader(new DeserializingConverter(beans.getBeanClassLoader())));
        JdbcIndexedSessionRepository sessions = new JdbcIndexedSessionRepository(jdbc, apart);
        sessions.setConversionService(bytes);
        sessions.setCreateSessionAttributeQuery(upsertFor(settings.getRequiredProperty("spring.datasource.url")));
        Optional.ofNullable(timeout.getTimeout()).ifPresent(sessions::setDefaultMaxInactiveInterval);
        return sessions;
    }

    /** Two requests of a session can both add the same attribute. The later one wins, as it does for one that exists. */
    private static String upsertFor(String url) {
        if (url.startsWith("jdbc:h2:")) {
            return "MERGE " + INTO_ATTRIBUTES;
        }
        if (url.startsWith("jdbc:postgresql:")) {
            return POSTGRESQL_UPSERT;
        }
        return "INSERT " + INTO_ATTRIBUTES + " ON DUPLICATE KEY UPDATE ATTRIBUTE_BYTES = VALUES(ATTRIBUTE_BYTES)";
    }

    /** An attribute of a plugin that is gone, or of another version, must not fail every request of its session. */
    private record AttributeReader(DeserializingConverter reader) implements GenericConverter {
        @Override
        public Set<ConvertiblePair> getConvertibleTypes() {
            return Set.of(new ConvertiblePair(byte[].class, Object.class));
        }

        @Override
        public @Nullable Object convert(@Nullable Object stored, TypeDescriptor from, TypeDescriptor to) {
            try {
                return stored instanceof byte[] bytes ? reader.convert(bytes) : null;
            } catch (SerializationFailedException e) {
                LOG.warn("A value in a session cannot be read, and counts as absent", e);
                return null;
            }
        }
    }
}
