package com.example.comparison.servlet;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.example.comparison.WebStack;
import com.example.comparison.client.FirstRow;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.http.ResponseEntity;
import org.springframework.util.ClassUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.async.DeferredResult;
import org.springframework.web.context.request.async.DeferredResultProcessingInterceptor;
import org.springframework.web.context.request.async.WebAsyncUtils;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;
import org.springframework.web.servlet.mvc.method.annotation.StreamingResponseBody;

/** Ends requests in each of the ways in which a server can. */
@RestController
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
class EndingsController {

    /** After a failed write Tomcat ends a request by itself. Jetty would wait for the timeout. */
    private static final boolean IS_JETTY = ClassUtils.isPresent("org.eclipse.jetty.server.Server", null);

    @RequestMapping({"/open/order", "/account/order", "/admin/stats"})
    String order(HttpServletRequest request) {
        return "listeners: " + request.getAttribute(Listeners.TRAIL) + "; filters: " + WebStack.callers("doFilter");
    }

    @GetMapping("/open/failure")
    String failure() {
        throw new IllegalStateException("Out of stock");
    }

    @GetMapping("/open/later")
    Callable<ResponseEntity<String>> later() {
        return () -> ResponseEntity.accepted().body("later");
    }

    @GetMapping("/open/later-failure")
    Callable<String> laterFailure() {
        return this::failure;
    }

    @GetMapping("/open/forward")
    ModelAndView forward() {
        return new ModelAndView("forward:/index.html");
    }

    @GetMapping("/open/misdirected")
    ModelAndView misdirected() {
        return new ModelAndView("forward:/open/order/");
    }

    @GetMapping("/open/broken-off")
    void brokenOff(OutputStream body) throws IOException {
        body.write(FirstRow.TEXT.getBytes(UTF_8));
        body.flush();
        FirstRow.received().join();
        throw new IllegalStateException("No second row");
    }

    /** The headers are sent first, since Spring Security would add its own while another thread writes. */
    @GetMapping("/open/broken-off-later")
    StreamingResponseBody brokenOffLater(HttpServletResponse response) throws IOException {
        response.flushBuffer();
        return unflushed -> brokenOff(response.getOutputStream());
    }

    @GetMapping("/open/endless")
    void endless(OutputStream body) throws IOException {
        while (true) {
            body.write(new byte[1024]);
            body.flush();
        }
    }

    @GetMapping("/open/events")
    SseEmitter events(HttpServletResponse response) throws IOException {
        response.flushBuffer();
        SseEmitter events = new SseEmitter();
        Thread dispatcher = Thread.currentThread();
        new Thread(() -> {
                    // Tomcat 10 loses a request, and tells no listener, if a write fails just as the first dispatch
                    // ends.
                    while (Stream.of(dispatcher.getStackTrace())
                            .anyMatch(frame -> frame.getClassName().startsWith("org.apache.coyote."))) {
                        LockSupport.parkNanos(1_000_000);
                    }
                    try {
                        while (true) {
                            events.send("tick");
                            Thread.sleep(5);
                        }
                    } catch (IOException | InterruptedException | IllegalStateException clientLeft) {
                        if (IS_JETTY) {
                            events.completeWithError(clientLeft);
                        }
                    }
                })
                .start();
        return events;
    }

    /** The write fails once the request is asynchronous, but before its first dispatch has ended. */
    @GetMapping("/open/lost-early")
    DeferredResult<String> lostEarly(HttpServletRequest request, OutputStream body) {
        DeferredResult<String> result = new DeferredResult<>();
        WebAsyncUtils.getAsyncManager(request)
                .registerDeferredResultInterceptor("write", new DeferredResultProcessingInterceptor() {
                    @Override
                    public <T> void preProcess(NativeWebRequest started, DeferredResult<T> deferred) {
                        try {
                            endless(body);
                        } catch (IOException clientLeft) {
                            if (IS_JETTY) {
                                result.setErrorResult(clientLeft);
                            }
                        }
                    }
                });
        return result;
    }

    @PostMapping("/open/upload")
    String upload(@RequestBody Map<String, String> body) {
        return body.toString();
    }
}
