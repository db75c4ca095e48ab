package dev.solstice.model;

import jakarta.persistence.EntityManager;
import java.util.Optional;
import java.util.function.Supplier;
import org.springframework.aop.target.SingletonTargetSource;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.data.jpa.repository.support.JpaEntityInformation;
import org.springframework.data.jpa.repository.support.JpaRepositoryFactoryBean;
import org.springframework.data.jpa.repository.support.SimpleJpaRepository;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** The class behind every Spring Data repository. It sends the writes of {@link Model}s through {@link Records}. */
class ModelRepository<T, I> extends SimpleJpaRepository<T, I> {
    private Supplier<Records> records = () -> {
        throw new IllegalStateException("the repository is not set up");
    };

    ModelRepository(JpaEntityInformation<T, ?> entity, EntityManager entities) {
        super(entity, entities);
    }

    @Override
    @Transactional
    @SuppressWarnings("unchecked") // Records gives back the type that it was given.
    public <S extends T> S save(S entity) {
        return entity instanceof Model model ? (S) records.get().save(model) : super.save(entity);
    }

    @Override
    @Transactional
    public void delete(T entity) {
        if (entity instanceof Model model) {
            records.get().delete(model);
        } else {
            super.delete(entity);
        }
    }

    /** Hibernate's filters do not apply to a load by key. */
    @Override
    public Optional<T> findById(I id) {
        return Model.class.isAssignableFrom(getDomainClass())
                ? findOne((root, query, builder) -> builder.equal(root.get("id"), id))
                : super.findById(id);
    }

    @Component
    record Installer(ObjectProvider<Records> records) implements BeanPostProcessor {
        @Override
        public Object postProcessBeforeInitialization(Object bean, String name) {
            if (bean instanceof JpaRepositoryFactoryBean<?, ?, ?> repository) {
                // A proxy of an interface that is not public must be in that interface's loader, which need not be the
                // plugins'.
                repository.setBeanClassLoader(repository.getObjectType().getClassLoader());
                repository.setRepositoryBaseClass(ModelRepository.class);
                repository.addRepositoryFactoryCustomizer(factory ->
                        factory.addRepositoryProxyPostProcessor((proxy, information) -> {
                            if (proxy.getTargetSource() instanceof SingletonTargetSource source
                                    && source.getTarget() instanceof ModelRepository<?, ?> target) {
                                target.records = records::getObject;
                            }
                        }));
            }
            return bean;
        }
    }
}
