package dev.ansigate.logformat.internal.frameworks;

import dev.ansigate.logformat.internal.secrets.HiddenKeys;
import dev.ansigate.logformat.internal.throwable.ThrowableSnapshot;
import dev.ansigate.logformat.internal.wording.Rewriting;
import dev.ansigate.logformat.internal.wording.ShownException;
import dev.ansigate.logformat.internal.wording.Wording;
import org.jspecify.annotations.Nullable;

/** The messages and exceptions of Spring Framework and Spring Boot. Each has a parser, which is loaded when it is needed. */
final class SpringWording implements Wording {
    static final Wording INSTANCE = new SpringWording();

    private static final String RESOLVED = "Resolved [";

    private SpringWording() {}

    @Override
    public @Nullable Rewriting rewrite(
            String logger, String message, @Nullable ThrowableSnapshot thrown, HiddenKeys hiddenKeys) {
        Rewriting known = rewriteKnown(logger, message, thrown, hiddenKeys);
        // A list of validation errors that could not be read, or that another logger quotes, may still hold a secret.
        String start = known == null ? BindingErrors.beforeTheFirstSecret(message, hiddenKeys) : null;
        return start == null
                ? known
                : Rewriting.of(Rewriting.Part.plain(start), Rewriting.Part.muted(BindingErrors.REST_LEFT_OUT));
    }

    private static @Nullable Rewriting rewriteKnown(
            String logger, String message, @Nullable ThrowableSnapshot thrown, HiddenKeys hiddenKeys) {
        return switch (logger) {
            case "org.springframework.web.servlet.mvc.support.DefaultHandlerExceptionResolver",
                    "org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver",
                    "org.springframework.web.servlet.mvc.annotation.ResponseStatusExceptionResolver" ->
                ResolvedException.ofMvc(message, hiddenKeys);
            // Spring Boot 3 and 4, and the logger that takes over while theirs is off.
            case "org.springframework.boot.autoconfigure.web.reactive.error.AbstractErrorWebExceptionHandler",
                    "org.springframework.boot.webflux.autoconfigure.error.AbstractErrorWebExceptionHandler",
                    "org.springframework.web.HttpLogging" ->
                thrown == null
                        ? ResolvedException.ofWebFlux(message, hiddenKeys)
                        : WebFluxFailure.rewrite(message, hiddenKeys);
            case "org.springframework.web.server.adapter.HttpWebHandlerAdapter" ->
                WebFluxFailure.rewrite(message, hiddenKeys);
            case "org.springframework.boot.diagnostics.LoggingFailureAnalysisReporter" ->
                FailureAnalysis.rewrite(message, hiddenKeys);
            case "org.springframework.boot.autoconfigure.logging.ConditionEvaluationReportLogger" ->
                ConditionsReport.rewrite(message);
            default ->
                thrown == null && logger.endsWith("ApplicationContext")
                        ? CancelledRefresh.rewrite(message, hiddenKeys)
                        : null;
        };
    }

    @Override
    public @Nullable String handledExceptionIn(String logger, String message) {
        return message.startsWith(RESOLVED)
                ? message.substring(RESOLVED.length()).split("[:\\]]", 2)[0]
                : null;
    }

    @Override
    public ShownException interpret(ShownException exception, HiddenKeys hiddenKeys) {
        ThrowableSnapshot thrown = exception.thrown();
        String message = TestContextDescription.shorten(withoutSecrets(exception.message(), hiddenKeys));
        boolean wrapsAnother = thrown.cause() != null && !thrown.cause().circular();
        return exception.withMessage(wrapsAnother ? BeanFailure.shorten(thrown.className(), message) : message);
    }

    /** It applies to an exception of any type, since a wrapper or the application may have copied Spring's message. */
    private static String withoutSecrets(String message, HiddenKeys hiddenKeys) {
        String start = BindingErrors.beforeTheFirstSecret(message, hiddenKeys);
        return InvalidPropertyValue.messageWithoutSecret(
                start == null ? message : start + BindingErrors.REST_LEFT_OUT, hiddenKeys);
    }
}
