package org.territorydispatch.jobs;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.async.DeferredResult;
import org.springframework.web.context.request.async.WebAsyncUtils;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.support.AsyncHandlerMethodReturnValueHandler;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.territorydispatch.platform.Problem;

/**
 * Gives {@code ?wait=} to every controller method that returns {@code ResponseEntity<Job>} or a {@link CarriesJob}.
 * The wait begins after the method has returned, so it holds neither a transaction nor a thread.
 */
@Component
class WaitParameter implements WebMvcConfigurer, HandlerInterceptor, AsyncHandlerMethodReturnValueHandler {
    static final String NAME = "wait";
    static final long NO_TIMEOUT = 0;
    private static final double LONGEST_SECONDS = 600;
    private static final String PATIENCE = WaitParameter.class.getName();

    private final JobWaiters waiters;

    WaitParameter(JobWaiters waiters) {
        this.waiters = waiters;
    }

    static boolean startsJob(MethodParameter returnType) {
        ResolvableType type = ResolvableType.forMethodParameter(returnType);
        boolean isEntity = type.resolve() == ResponseEntity.class;
        Class<?> body = (isEntity ? type.getGeneric() : type).toClass();
        return isEntity && body == Job.class || CarriesJob.class.isAssignableFrom(body);
    }

    static Duration patience(double seconds) {
        if (!(seconds >= 0)) {
            throw notATime(seconds);
        }
        return Duration.ofMillis((long) (Math.min(seconds, LONGEST_SECONDS) * 1e3));
    }

    private static Problem notATime(Object value) {
        return Problem.invalid(NAME, "%s is not a time to wait. Give seconds, from 0.".formatted(value));
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this);
    }

    @Override
    public void addReturnValueHandlers(List<HandlerMethodReturnValueHandler> handlers) {
        handlers.add(this);
    }

    /** Reads the parameter before the controller runs, so that a wrong value starts no job. */
    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (request.getDispatcherType() == DispatcherType.REQUEST
                && handler instanceof HandlerMethod method
                && startsJob(method.getReturnType())) {
            String text = request.getParameter(NAME);
            try {
                Duration patience = text == null || text.isEmpty() ? Duration.ZERO : patience(Double.parseDouble(text));
                request.setAttribute(PATIENCE, patience.isZero() ? null : patience);
            } catch (NumberFormatException e) {
                throw notATime(Problem.quote(text));
            }
        }
        return true;
    }

    /** Spring asks this first, and on a no answers at once with its own handler. */
    @Override
    public boolean isAsyncReturnValue(@Nullable Object value, MethodParameter returnType) {
        Job job = jobIn(value);
        return job != null
                && !job.status().ended()
                && patienceOf(RequestContextHolder.currentRequestAttributes()) != null;
    }

    @Override
    public boolean supportsReturnType(MethodParameter returnType) {
        return startsJob(returnType);
    }

    @Override
    public void handleReturnValue(
            @Nullable Object value, MethodParameter returnType, ModelAndViewContainer view, NativeWebRequest request)
            throws Exception {
        ResponseEntity<?> first = value instanceof ResponseEntity<?> entity ? entity : ResponseEntity.ok(value);
        Job submitted = Objects.requireNonNull(jobIn(value));
        Duration patience = Objects.requireNonNull(patienceOf(request));
        // The answer comes through here once more, and must not wait again.
        request.removeAttribute(PATIENCE, RequestAttributes.SCOPE_REQUEST);
        var answer = new DeferredResult<ResponseEntity<?>>(NO_TIMEOUT);
        WebAsyncUtils.getAsyncManager(request).startDeferredResultProcessing(answer, view);
        waiters.add(submitted.id(), patience)
                // The job is queued even if it cannot be read now, and an error would have the client start another.
                .exceptionally(failure -> submitted)
                .thenApply(job -> first.getBody() instanceof CarriesJob<?> carrier ? carrier.withJob(job) : job)
                .handle((body, failure) -> failure == null
                        ? answer.setResult(new ResponseEntity<>(body, first.getHeaders(), first.getStatusCode()))
                        : answer.setErrorResult(failure));
    }

    private static @Nullable Job jobIn(@Nullable Object value) {
        if (value instanceof ResponseEntity<?> entity) {
            return jobIn(entity.getBody());
        }
        if (value instanceof CarriesJob<?> carrier) {
            return carrier.job();
        }
        return value instanceof Job job ? job : null;
    }

    private static @Nullable Duration patienceOf(RequestAttributes request) {
        return (Duration) request.getAttribute(PATIENCE, RequestAttributes.SCOPE_REQUEST);
    }
}
