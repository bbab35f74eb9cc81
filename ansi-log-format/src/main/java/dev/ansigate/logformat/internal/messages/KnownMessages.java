package dev.ansigate.logformat.internal.messages;

import dev.ansigate.logformat.internal.throwable.ThrowableSnapshot;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Hands a message to the class that knows its logger's wording. Safe to share. */
public final class KnownMessages {
    private final Predicate<String> isSecret;

    /** @param isSecret whether a field, parameter or property of that name holds a secret */
    public KnownMessages(Predicate<String> isSecret) {
        this.isSecret = isSecret;
    }

    /** Returns null for a message that is to be printed as it is. */
    public @Nullable Rewriting rewrite(String logger, String message, @Nullable ThrowableSnapshot thrown) {
        try {
            return switch (logger) {
                case "org.springframework.web.servlet.mvc.support.DefaultHandlerExceptionResolver",
                        "org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver",
                        "org.springframework.web.servlet.mvc.annotation.ResponseStatusExceptionResolver" ->
                    ResolvedException.ofMvc(message, isSecret);
                // Spring Boot 3 and 4.
                case "org.springframework.boot.autoconfigure.web.reactive.error.AbstractErrorWebExceptionHandler",
                        "org.springframework.boot.webflux.autoconfigure.error.AbstractErrorWebExceptionHandler" ->
                    thrown == null ? ResolvedException.ofWebFlux(message, isSecret) : WebFluxFailure.rewrite(message);
                case "org.springframework.boot.diagnostics.LoggingFailureAnalysisReporter" ->
                    FailureAnalysis.rewrite(message, isSecret);
                case "org.springframework.boot.autoconfigure.logging.ConditionEvaluationReportLogger" ->
                    ConditionsReport.rewrite(message);
                case "org.hibernate.SQL" -> HibernateSql.formattedStatement(message);
                case "org.hibernate.orm.jdbc.bind" -> HibernateSql.boundValue(message);
                default ->
                    thrown == null
                            ? CancelledRefresh.rewrite(logger, message)
                            : TomcatFailure.rewrite(logger, message, thrown);
            };
        } catch (RuntimeException mustNotCostTheEvent) {
            return null;
        }
    }
}
