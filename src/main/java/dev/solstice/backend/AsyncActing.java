package dev.solstice.backend;

import dev.solstice.account.Acting;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.async.CallableProcessingInterceptor;

/** Takes a request's user and site along to the thread that runs the {@link Callable} which its route returned. */
final class AsyncActing implements CallableProcessingInterceptor {
    private static final String ATTRIBUTE = AsyncActing.class.getName();

    @Override
    public <T> void beforeConcurrentHandling(NativeWebRequest request, Callable<T> task) {
        request.setAttribute(ATTRIBUTE, Acting.current(), RequestAttributes.SCOPE_REQUEST);
    }

    @Override
    public <T> void preProcess(NativeWebRequest request, Callable<T> task) {
        if (request.getAttribute(ATTRIBUTE, RequestAttributes.SCOPE_REQUEST) instanceof Acting acting) {
            acting.begin();
        }
    }

    @Override
    public <T> void postProcess(NativeWebRequest request, Callable<T> task, @Nullable Object result) {
        Acting.end();
    }
}
