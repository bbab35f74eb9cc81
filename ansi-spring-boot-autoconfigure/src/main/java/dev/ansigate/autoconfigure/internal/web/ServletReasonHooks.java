package dev.ansigate.autoconfigure.internal.web;

import org.springframework.context.ApplicationEvent;
import org.springframework.context.event.SmartApplicationListener;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.context.support.ServletRequestHandledEvent;

/**
 * Passes on to a request's collector what Spring MVC and Spring Security say of it. As advice it only keeps each binder,
 * which has a form's errors whether a view is rendered or not. It handles no exception, and publishes no event.
 */
@ControllerAdvice
final class ServletReasonHooks {

    @InitBinder
    void keep(WebDataBinder binder) {
        ServletReasonCollector collector = ServletReasonCollector.current();
        if (collector != null) {
            collector.keep(binder);
        }
    }

    /** Hears only events that the application publishes anyway. */
    static final class Events implements SmartApplicationListener {
        @Override
        public boolean supportsEventType(Class<? extends ApplicationEvent> type) {
            return type == ServletRequestHandledEvent.class
                    || (ServletReasonCollector.HAS_SECURITY
                            && type.getName().startsWith("org.springframework.security."));
        }

        /** Only the thread tells whose event it is. */
        @Override
        public boolean supportsAsyncExecution() {
            return false;
        }

        @Override
        public void onApplicationEvent(ApplicationEvent event) {
            ServletReasonCollector collector = ServletReasonCollector.current();
            try {
                if (collector != null && event instanceof ServletRequestHandledEvent handled) {
                    collector.hearOfHandling(handled);
                } else if (collector != null) {
                    collector.hearOfSecurity(event);
                }
            } catch (RuntimeException | Error e) {
                Notices.reportLostReason(e);
            }
        }
    }
}
