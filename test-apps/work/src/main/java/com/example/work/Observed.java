package com.example.work;

import brave.Span;
import brave.handler.MutableSpan;
import brave.handler.SpanHandler;
import brave.propagation.TraceContext;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Collects what the application's own tracing and Spring Security see, to be compared with a run on plain Spring Boot. */
@RestController
class Observed extends SpanHandler {
    final Set<String> spans = new ConcurrentSkipListSet<>();
    final Semaphore messagesHandled = new Semaphore(0);

    @Override
    public boolean end(TraceContext context, MutableSpan span, Cause cause) {
        spans.add(span.name() + " " + new TreeSet<>(span.tags().keySet()));
        if (span.kind() == Span.Kind.CONSUMER) {
            messagesHandled.release();
        }
        return true;
    }

    @GetMapping("/depth")
    String depthOfSpringSecurity() {
        return "frames: "
                + Stream.of(new Throwable().getStackTrace())
                        .filter(frame -> frame.getClassName().startsWith("org.springframework.security."))
                        .count();
    }
}
