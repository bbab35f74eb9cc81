package dev.ansigate.autoconfigure.internal.observe.web;

import dev.ansigate.autoconfigure.internal.observe.reason.Throwables;
import java.net.SocketTimeoutException;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How a request has ended, beyond what its status says. */
enum Ending {
    COMPLETE(""),
    /** The server gave up on a response whose status it had sent. */
    BROKEN_OFF("the response broke off"),
    CLIENT_LEFT("the client left"),
    SHUTDOWN("cut off by the shutdown");

    /**
     * What the servers and Spring throw when the connection to the client is gone. Spring's own test for that goes by
     * messages such as "Broken pipe" too, which a call to a database or another service gives as well.
     */
    private static final Set<String> DISCONNECTS = Set.of(
            "org.springframework.web.context.request.async.AsyncRequestNotUsableException",
            "org.apache.catalina.connector.ClientAbortException",
            "org.eclipse.jetty.io.EofException",
            "reactor.netty.channel.AbortedException");

    /** Jetty's and Netty's exceptions are below these when it is a call of the application's that has failed. */
    private static final Pattern HTTP_CLIENTS =
            Pattern.compile("org\\.springframework\\.web\\.(reactive\\.function\\.)?client\\..*");

    final String remark;

    Ending(String remark) {
        this.remark = remark;
    }

    /** Whether the failure says that the client has left. One that is only too slow is still there for its answer. */
    static boolean isDisconnect(@Nullable Object failure) {
        boolean disconnect = false;
        for (Throwable each : Throwables.withCauses(failure)) {
            if (each instanceof SocketTimeoutException
                    || HTTP_CLIENTS.matcher(each.getClass().getName()).matches()) {
                return false;
            }
            disconnect |= Throwables.isAnyOf(each, DISCONNECTS);
        }
        return disconnect;
    }
}
