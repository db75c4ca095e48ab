package dev.solstice.job;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.locks.Lock;
import javax.sql.DataSource;
import org.aopalliance.intercept.MethodInterceptor;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.aop.support.NameMatchMethodPointcutAdvisor;
import org.springframework.jdbc.datasource.DelegatingDataSource;

/** Makes db-scheduler, which has transactions of its own, wait its turn on H2 as Spring's do. See {@link Transactions}. */
final class OneWriter extends DelegatingDataSource {
    private final Lock lock;

    OneWriter(DataSource database, Lock lock) {
        super(database);
        this.lock = lock;
    }

    @Override
    @SuppressWarnings("LockNotBeforeTry") // The connection's close unlocks.
    public Connection getConnection() throws SQLException {
        lock.lock();
        try {
            ProxyFactory proxy = new ProxyFactory(super.getConnection());
            proxy.setInterfaces(Connection.class);
            NameMatchMethodPointcutAdvisor closing = new NameMatchMethodPointcutAdvisor((MethodInterceptor) call -> {
                try {
                    return call.proceed();
                } finally {
                    lock.unlock();
                }
            });
            closing.setMappedName("close");
            proxy.addAdvisor(closing);
            return (Connection) proxy.getProxy();
        } catch (SQLException | RuntimeException e) {
            lock.unlock();
            throw e;
        }
    }
}
