package dev.ansigate.autoconfigure.internal.observe.reason;

import dev.ansigate.logformat.internal.notice.Reason;
import dev.ansigate.logformat.internal.throwable.ThrowableSnapshot;
import dev.ansigate.logformat.internal.work.LoggedFailures;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.beans.ConversionNotSupportedException;
import org.springframework.beans.TypeMismatchException;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpHeaders;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.validation.Errors;
import org.springframework.validation.method.MethodValidationResult;
import org.springframework.web.ErrorResponse;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.server.ServerWebInputException;

/** Words an exception that Spring MVC or WebFlux has turned into a response. */
public final class ExceptionReason {

    private static final Set<String> FAILED_LOGIN = Set.of("org.springframework.security.core.AuthenticationException");

    private ExceptionReason() {}

    /**
     * Returns the reason that the failure gives.
     *
     * @param log what the console has already shown for the request, which the reason does not repeat
     */
    public static Reason of(Throwable failure, LoggedFailures log, RequestSecrets secrets) {
        if (failure instanceof MethodValidationResult parameters) {
            return InvalidInput.of(parameters, secrets);
        }
        if (log.hasListedErrorsOf(failure)) {
            return Reason.of("invalid input");
        }
        if (failure instanceof Errors errors) {
            return InvalidInput.of(errors, secrets);
        }
        boolean unreadable =
                failure instanceof HttpMessageNotReadableException || failure instanceof ServerWebInputException;
        boolean givesOwnReason = failure instanceof ResponseStatusException && !unreadable;
        for (Throwable each : Throwables.withCauses(failure)) {
            if (JsonErrors.isJacksons(each) && unreadable) {
                return JsonErrors.of(each);
            }
            // Such a message quotes the body, or a user's name.
            if ((JsonErrors.isJacksons(each) || Throwables.isAnyOf(each, FAILED_LOGIN))
                    && (!givesOwnReason || repeats(failure, each))) {
                return Reason.of(failure.getClass().getSimpleName());
            }
            if (each instanceof ConversionNotSupportedException missing) {
                return Reason.of("no converter for " + nameOf(missing, failure));
            }
            if (each instanceof TypeMismatchException mismatch && !givesOwnReason) {
                return Reason.of(
                        "",
                        List.of(new Reason.Row(
                                nameOf(mismatch, failure), InvalidInput.notA(mismatch.getRequiredType()))));
            }
        }
        if (failure instanceof ErrorResponse response) {
            return Reason.of(ofErrorResponse(response, secrets));
        }
        if (unreadable) {
            return Reason.of(
                    String.valueOf(failure.getMessage()).startsWith("Required request body is missing")
                            ? "the body is missing"
                            : "the body cannot be read");
        }
        // An exception may mask its message in toString.
        String message = log.hasShown(failure)
                ? ""
                : secrets.scrub(ThrowableSnapshot.messageIn(
                        failure.toString(), failure.getClass().getName()));
        return Reason.of(failure.getClass().getSimpleName() + (message.isEmpty() ? "" : ": " + message));
    }

    private static boolean repeats(Throwable failure, Throwable cause) {
        String message = String.valueOf(cause.getMessage());
        return String.valueOf(failure.getMessage()).contains(message.substring(0, Math.min(message.length(), 20)));
    }

    private static String nameOf(TypeMismatchException mismatch, Throwable failure) {
        MethodParameter parameter =
                failure instanceof ServerWebInputException input ? input.getMethodParameter() : null;
        return parameter != null
                ? InvalidInput.nameOf(parameter)
                : Objects.requireNonNullElse(mismatch.getPropertyName(), "a parameter");
    }

    private static String ofErrorResponse(ErrorResponse response, RequestSecrets secrets) {
        HttpHeaders headers = response.getHeaders();
        int status = response.getStatusCode().value();
        if (status == 405 && !headers.getAllow().isEmpty()) {
            return "allows "
                    + listed(headers.getAllow().stream().map(String::valueOf).sorted());
        }
        if ((status == 415 || status == 406) && !headers.getAccept().isEmpty()) {
            return (status == 415 ? "takes " : "gives ")
                    + listed(headers.getAccept().stream().map(type -> type.getType() + "/" + type.getSubtype()));
        }
        if (response.getClass().getSimpleName().matches("No(Resource|Handler)FoundException")) {
            return "no handler or static resource has this path";
        }
        String reason = response instanceof ResponseStatusException given
                ? given.getReason()
                : response.getBody().getDetail();
        return reason == null ? "" : secrets.scrub(reason);
    }

    private static String listed(Stream<String> items) {
        return items.distinct().collect(Collectors.joining(", "));
    }
}
