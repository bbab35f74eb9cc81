package dev.ansigate.autoconfigure.internal.observe.reason;

import dev.ansigate.logformat.internal.notice.Reason;
import dev.ansigate.logformat.internal.throwable.ThrowableSnapshot;
import dev.ansigate.logformat.internal.work.LoggedFailures;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.ConversionNotSupportedException;
import org.springframework.beans.TypeMismatchException;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.validation.Errors;
import org.springframework.validation.method.MethodValidationResult;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.method.annotation.MethodArgumentConversionNotSupportedException;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.server.ServerErrorException;
import org.springframework.web.server.ServerWebInputException;

/** Words an exception that Spring MVC or WebFlux has turned into a response. */
public final class ExceptionReason {
    /** A mapping may have the path and still not match, as one with a condition on a header does. */
    public static final Reason NOTHING_MATCHES = Reason.of("no handler or static resource matches");

    /** Only Spring 7 has this exception, whose reason quotes the version that the client has sent. */
    private static final Set<String> INVALID_API_VERSION =
            Set.of("org.springframework.web.accept.InvalidApiVersionException");

    /** Its message lists paths, in which the key of a map is the client's text. */
    private static final Set<String> CONSTRAINT_VIOLATIONS = Set.of("jakarta.validation.ConstraintViolationException");

    private static final String WEBFLUX_DISPATCHER = "org.springframework.web.reactive.DispatcherHandler";

    private ExceptionReason() {}

    /**
     * Returns the reason that the failure gives.
     *
     * @param status of the response
     * @param log what the console has already shown for the request, which the reason does not repeat
     */
    public static Reason of(Throwable failure, int status, LoggedFailures log, RequestSecrets secrets) {
        Reason input = ofInput(failure, log, secrets);
        if (input != null) {
            return input;
        }
        for (Throwable each : Throwables.withCauses(failure)) {
            // Such a message quotes a body, or a user's name.
            if ((JsonErrors.isJacksons(each) || Throwables.isFailedLogin(each))
                    && (!(failure instanceof ResponseStatusException) || repeats(failure, each))) {
                return Reason.of(annotatedReason(failure, status)
                        .orElse(failure.getClass().getSimpleName()));
            }
        }
        if (Throwables.isAnyOf(failure, INVALID_API_VERSION)) {
            return Reason.of("invalid API version");
        }
        if (failure instanceof ErrorResponse response) {
            return ofErrorResponse(response, secrets);
        }
        // An exception may mask its message in toString.
        String given = log.hasShown(failure)
                ? ""
                : ThrowableSnapshot.messageIn(
                        failure.toString(), failure.getClass().getName());
        String message = secrets.scrub(
                Throwables.isAnyOf(failure, CONSTRAINT_VIOLATIONS) ? InvalidInput.withoutKeys(given) : given);
        return Reason.of(
                annotatedReason(failure, status).orElse(failure.getClass().getSimpleName())
                        + (message.isEmpty() ? "" : ": " + message));
    }

    /** Whether the failure is the one with which Spring MVC or WebFlux says that no handler or static resource matches. */
    public static boolean isForLackOfAHandler(@Nullable Object failure) {
        if (failure instanceof ResponseStatusException given && given.getClass() == ResponseStatusException.class) {
            // Without a handler for static resources WebFlux throws this type, which only its origin tells from a
            // filter's.
            StackTraceElement[] frames = given.getStackTrace();
            return given.getStatusCode().value() == 404
                    && frames.length > 0
                    && frames[0].getClassName().equals(WEBFLUX_DISPATCHER);
        }
        return failure instanceof ErrorResponse
                && failure.getClass().getSimpleName().matches("No(Resource|Handler)FoundException");
    }

    /**
     * Returns null unless Spring has thrown the failure while it read the client's input. The same exceptions deeper among
     * the causes are the server's own.
     */
    private static @Nullable Reason ofInput(Throwable failure, LoggedFailures log, RequestSecrets secrets) {
        if (failure instanceof MethodValidationResult parameters) {
            return InvalidInput.of(parameters, secrets);
        }
        if (log.hasListedErrorsOf(failure)) {
            return Reason.of("invalid input");
        }
        if (failure instanceof Errors errors) {
            return InvalidInput.of(List.of(errors), secrets);
        }
        MethodParameter parameter = parameterOf(failure);
        Throwable conversion = failure instanceof TypeMismatchException ? failure : failure.getCause();
        if (parameter != null && conversion instanceof TypeMismatchException mismatch) {
            String name = InvalidInput.nameOf(parameter);
            return mismatch instanceof ConversionNotSupportedException
                    ? Reason.of("no converter for " + name)
                    : Reason.of(
                            "", List.of(new Reason.Row(name, InvalidInput.notConverted(mismatch.getRequiredType()))));
        }
        if (failure instanceof HttpMessageNotReadableException || failure instanceof ServerWebInputException) {
            Optional<Throwable> json = Throwables.withCauses(failure).stream()
                    .filter(JsonErrors::isJacksons)
                    .findFirst();
            if (json.isPresent()) {
                return JsonErrors.of(json.get());
            }
        }
        if (failure instanceof HttpMessageNotReadableException) {
            return Reason.of(
                    String.valueOf(failure.getMessage()).startsWith("Required request body is missing")
                            ? "the body is missing"
                            : "the body cannot be read");
        }
        return null;
    }

    /** Returns the handler's parameter that Spring could not resolve, or null for any other failure. */
    private static @Nullable MethodParameter parameterOf(Throwable failure) {
        if (failure instanceof MethodArgumentTypeMismatchException mvc) {
            return mvc.getParameter();
        }
        if (failure instanceof MethodArgumentConversionNotSupportedException mvc) {
            return mvc.getParameter();
        }
        if (failure instanceof ServerWebInputException webFlux) {
            return webFlux.getMethodParameter();
        }
        return failure instanceof ServerErrorException webFlux ? webFlux.getMethodParameter() : null;
    }

    /** Returns the reason in the {@code @ResponseStatus} of the failure or of a cause, if that annotation has set the status. */
    private static Optional<String> annotatedReason(Throwable failure, int status) {
        return Throwables.withCauses(failure).stream()
                .flatMap(each -> Stream.ofNullable(
                        AnnotatedElementUtils.findMergedAnnotation(each.getClass(), ResponseStatus.class)))
                .findFirst()
                .filter(annotation -> annotation.code().value() == status
                        && !annotation.reason().isEmpty())
                .map(ResponseStatus::reason);
    }

    private static boolean repeats(Throwable failure, Throwable cause) {
        String message = String.valueOf(cause.getMessage());
        return String.valueOf(failure.getMessage()).contains(message.substring(0, Math.min(message.length(), 20)));
    }

    private static Reason ofErrorResponse(ErrorResponse response, RequestSecrets secrets) {
        String alternatives = HeaderReason.alternatives(
                response.getStatusCode().value(), HeaderValues.ofResponse(response.getHeaders()));
        if (!alternatives.isEmpty()) {
            return Reason.of(alternatives);
        }
        if (isForLackOfAHandler(response)) {
            return NOTHING_MATCHES;
        }
        String reason = response instanceof ResponseStatusException given
                ? given.getReason()
                : response.getBody().getDetail();
        return Reason.of(reason == null ? "" : secrets.scrub(reason));
    }
}
