package dev.solstice.backend;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.webmvc.autoconfigure.DispatcherServletAutoConfiguration;
import org.springframework.context.ApplicationContext;
import org.springframework.context.event.ApplicationEventMulticaster;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.DispatcherServlet;

/** Spring MVC, set up by the first request that reaches it. Tomcat starts the servlet for any request, even one that a filter answers. */
@Component(DispatcherServletAutoConfiguration.DEFAULT_DISPATCHER_SERVLET_BEAN_NAME)
@ConditionalOnWebApplication
class LateDispatcher extends DispatcherServlet {
    private volatile boolean ready;

    @Override
    protected void onRefresh(ApplicationContext context) {
        ready = false;
    }

    @Override
    protected void doService(HttpServletRequest request, HttpServletResponse response) throws Exception {
        if (!ready) {
            setUp();
        }
        super.doService(request, response);
    }

    private synchronized void setUp() {
        if (!ready) {
            initStrategies(requireNonNull(getWebApplicationContext()));
            ready = true;
        }
    }

    /** Spring's finder of versioned resources, which nothing here uses, would make every handler mapping as the application starts. */
    @Component
    record NoResourceScan(ApplicationEventMulticaster events) implements SmartInitializingSingleton {
        @Override
        public void afterSingletonsInstantiated() {
            events.removeApplicationListenerBean("mvcResourceUrlProvider");
        }
    }
}
