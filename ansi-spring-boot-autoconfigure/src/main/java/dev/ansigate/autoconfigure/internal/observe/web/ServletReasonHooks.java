package dev.ansigate.autoconfigure.internal.observe.web;

import dev.ansigate.autoconfigure.internal.observe.reason.ObserverProblems;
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
            collector.binders.keep(binder);
        }
    }

    /** Listens only to events that the application publishes anyway. */
    static final class Events implements SmartApplicationListener {
        @Override
        public boolean supportsEventType(Class<? extends ApplicationEvent> type) {
            return type == ServletRequestHandledEvent.class
                    || (ServletReasonCollector.HAS_SECURITY
                            && type.getName().startsWith("org.springframework.security."));
        }

        /** An event has to arrive on the thread that published it, since only that thread tells which request it belongs to. */
        @Override
        public boolean supportsAsyncExecution() {
            return false;
        }

        @Override
        public void onApplicationEvent(ApplicationEvent event) {
            ServletReasonCollector collector = ServletReasonCollector.current();
            try {
                if (collector != null && event instanceof ServletRequestHandledEvent handled) {
                    collector.recordHandling(handled);
                } else if (collector != null) {
                    collector.recordSecurityEvent(event);
                }
            } catch (RuntimeException | Error e) {
                ObserverProblems.report(e);
            }
        }
    }
}
