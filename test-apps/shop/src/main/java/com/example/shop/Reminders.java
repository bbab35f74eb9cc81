package com.example.shop;

import java.util.concurrent.CompletableFuture;
import org.springframework.scheduling.annotation.EnableScheduling;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.util.NumberUtils;

/** A job that fails twenty times inside a library, and so past the 15 calls after which JDK 17 changes its reflection frames. It is no component, so the shop does not run it. */
@EnableScheduling
class Reminders {
    private final CompletableFuture<Void> started = new CompletableFuture<>();
    private final CompletableFuture<Void> ended = new CompletableFuture<>();
    private int runs;

    @Scheduled(fixedDelay = 1)
    void send() {
        started.join();
        if (++runs <= 20) {
            NumberUtils.parseNumber("abc" + runs, Integer.class);
        }
        ended.complete(null);
    }

    void awaitTwentyRuns() {
        System.out.println(">>> job");
        started.complete(null);
        ended.join();
        System.out.println("<<< ended");
    }
}
