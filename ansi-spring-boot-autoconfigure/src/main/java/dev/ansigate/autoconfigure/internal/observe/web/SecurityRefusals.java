package dev.ansigate.autoconfigure.internal.observe.web;

import dev.ansigate.autoconfigure.internal.observe.reason.DeniedAccess;
import dev.ansigate.autoconfigure.internal.observe.reason.SecurityReason;
import dev.ansigate.autoconfigure.internal.observe.reason.Throwables;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.ApplicationEvent;

/** Collects what Spring Security has refused during one servlet request, and decides which refusal explains the response. */
final class SecurityRefusals {
    private static final Set<String> CSRF_EXCEPTION = Set.of("org.springframework.security.web.csrf.CsrfException");
    private static final String BAD_CSRF_TOKEN = "a missing or stale CSRF token";

    private final ConfigurableListableBeanFactory beans;
    private @Nullable String failedLogin;
    private @Nullable DeniedAccess denial;
    private boolean wentOnAfterFailedLogin;
    private boolean suspectsCsrf;

    SecurityRefusals(ConfigurableListableBeanFactory beans) {
        this.beans = beans;
    }

    /** Forgets a failed login, since one provider may refuse what the next accepts. */
    void recordSuccessfulLogin() {
        failedLogin = null;
    }

    /** Records an event of Spring Security's other than a successful login. */
    void recordEvent(ApplicationEvent event) {
        String refusal = SecurityReason.ofFailedLogin(event);
        if (refusal != null) {
            failedLogin = refusal;
            wentOnAfterFailedLogin = false;
        }
        if (denial == null) {
            denial = SecurityReason.ofDenial(
                    event,
                    denied -> denied instanceof HttpServletRequest dispatch
                            && dispatch.getDispatcherType() != DispatcherType.INCLUDE
                            && dispatch.getDispatcherType() != DispatcherType.ERROR);
        }
    }

    /** Records that the request has reached a further filter, so that any failed login before it has been caught. */
    void recordFurtherFilter() {
        wentOnAfterFailedLogin = failedLogin != null;
    }

    /** Records a handler's exception. Call it only if Spring Security is present. */
    void recordFailure(Throwable failure, boolean insideSecurityFilters) {
        denial = denial != null ? denial : SecurityReason.ofException(failure, beans, insideSecurityFilters);
    }

    /** Records the exception that Spring Security hands to an {@code accessDeniedPage}. */
    void recordDeniedPage(Throwable failure) {
        denial = Throwables.isAnyOf(failure, CSRF_EXCEPTION) ? DeniedAccess.because(BAD_CSRF_TOKEN) : denial;
    }

    /** Records that there are signs of a refused CSRF token, about which Spring Security publishes nothing. */
    void suspectCsrf() {
        suspectsCsrf = true;
    }

    /**
     * Returns the refusal that explains the status, or null. An application may catch a failed login and go on, as a
     * filter does that ignores a stale token, so a failed login explains only a response that can be its answer.
     *
     * @param hasHandler whether the request has come as far as Spring MVC's choice of a handler
     * @param exception the exception that Spring MVC has handled
     */
    @Nullable
    String explain(int status, boolean hasHandler, @Nullable Throwable exception) {
        if (failedLogin != null && status >= 300 && mayAnswerAFailedLogin(status, hasHandler, exception)) {
            return failedLogin;
        }
        if (denial != null) {
            return denial.text();
        }
        return suspectsCsrf ? "probably " + BAD_CSRF_TOKEN : null;
    }

    private boolean mayAnswerAFailedLogin(int status, boolean hasHandler, @Nullable Throwable exception) {
        if (denial != null) {
            return denial.lacksLogin();
        }
        if (exception != null) {
            return Throwables.hasFailedLogin(exception);
        }
        // A login filter's failure handler redirects, or answers with one of the first statuses for a client's error.
        return status == 401 || (status <= 403 && !hasHandler && !wentOnAfterFailedLogin);
    }
}
