package dev.ansigate.autoconfigure.internal.observe.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.function.IntSupplier;
import java.util.function.UnaryOperator;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.jspecify.annotations.Nullable;

/**
 * Finds out when Jetty has completed a request. The servlet API cannot tell, since Jetty calls {@code requestDestroyed}
 * before the error dispatch, which may still change the status. Load this class only on Jetty.
 */
final class JettyCompletion {
    /** Gets the final status and headers, and the failure with which the exchange has ended, if any. */
    interface Listener {
        void completed(IntSupplier status, UnaryOperator<String> headers, @Nullable Throwable failure);
    }

    private JettyCompletion() {}

    /** Returns false if this Jetty cannot be asked. */
    static boolean listen(HttpServletRequest request, HttpServletResponse response, Listener listener) {
        try {
            // Jetty has these two classes once for each version of Jakarta EE, in different packages.
            Request coreRequest =
                    (Request) request.getClass().getMethod("getRequest").invoke(request);
            Response coreResponse =
                    (Response) response.getClass().getMethod("getResponse").invoke(response);
            Request.addCompletionListener(
                    coreRequest,
                    failure -> listener.completed(
                            coreResponse::getStatus,
                            name -> String.join(", ", coreResponse.getHeaders().getValuesList(name)),
                            failure));
            return true;
        } catch (ReflectiveOperationException | RuntimeException | LinkageError anotherVersion) {
            return false;
        }
    }
}
