package dev.ansigate.autoconfigure.internal.observe.web;

import java.lang.reflect.Field;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/**
 * Follows how far a servlet request has come, by the attributes that filters set on it. Spring's filters mark a request
 * when they start, so the last mark names the filter that has refused it, unless a filter that sets no mark has.
 */
final class FilterTrail {
    private static final String CSRF_TOKEN = "org.springframework.security.web.csrf.DeferredCsrfToken";
    /** An interceptor of Spring MVC sets this attribute after the check of CORS, and before the handler runs. */
    private static final String HANDLER_STARTS = "org.springframework.core.convert.ConversionService";

    private String lastMark = "";
    private @Nullable Object csrfToken;
    private boolean handlerStarted;

    /** Returns whether the attribute is a mark, which shows that the request has come further. */
    boolean attributeAdded(String name, Object value) {
        handlerStarted |= name.equals(HANDLER_STARTS);
        csrfToken = name.equals(CSRF_TOKEN) ? value : csrfToken;
        boolean isMark = name.equals(CSRF_TOKEN)
                || name.endsWith(".FILTERED")
                || name.endsWith(".APPLIED")
                || name.startsWith("__spring_security")
                || name.equals(HANDLER_STARTS);
        lastMark = isMark ? name : lastMark;
        return isMark;
    }

    /**
     * Whether the request has gone past the place where CORS is checked.
     *
     * @param hasHandler whether Spring MVC has chosen a handler, after which it checks CORS itself
     */
    boolean isPastCors(boolean hasHandler) {
        return hasHandler
                ? lastMark.equals(HANDLER_STARTS)
                : !lastMark.toLowerCase(Locale.ROOT).contains("cors");
    }

    /** Whether the request has passed the interceptors that come before Spring MVC's own, as the application's usually do. */
    boolean hasHandlerStarted() {
        return handlerStarted;
    }

    /** Whether the last known filter is {@code CsrfFilter}, and it has loaded the token, as it does for a request that needs one. */
    boolean endsAtTheCsrfCheck() {
        if (csrfToken == null || !lastMark.equals(CSRF_TOKEN)) {
            return false;
        }
        // Each public method of the token would load it, which can create a session.
        Field loaded = ReflectionUtils.findField(csrfToken.getClass(), "csrfToken");
        return loaded != null && loaded.trySetAccessible() && ReflectionUtils.getField(loaded, csrfToken) != null;
    }
}
