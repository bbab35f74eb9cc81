package com.example.comparison.client;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.RequestContextHolder;

/** Holds one request until the application shuts down. */
@RestController
class HungController {
    private static final Semaphore ARRIVED = new Semaphore(0);

    /** Runs the client on a thread of its own, and returns once its request is being handled. */
    static void awaitRequest(Runnable client) throws InterruptedException {
        Thread thread = new Thread(client);
        thread.setDaemon(true);
        thread.start();
        ARRIVED.acquire();
    }

    /** A servlet container interrupts the thread when it stops. Netty has no thread to interrupt, and cancels the request. */
    @GetMapping("/open/hung")
    CompletableFuture<String> hang() throws InterruptedException {
        ARRIVED.release();
        if (RequestContextHolder.getRequestAttributes() != null) {
            new Semaphore(0).acquire();
        }
        return new CompletableFuture<>();
    }
}
