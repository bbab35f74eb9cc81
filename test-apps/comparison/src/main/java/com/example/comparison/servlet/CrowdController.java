package com.example.comparison.servlet;

import com.example.comparison.client.Client;
import java.lang.ref.WeakReference;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.slf4j.LoggerFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/** Holds 200 requests until all have arrived, and then fails each in its own way. */
@RestController
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
class CrowdController {

    private final CountDownLatch arrived = new CountDownLatch(Client.CROWD);
    private final Queue<WeakReference<Object>> failures = new ConcurrentLinkedQueue<>();

    @GetMapping("/open/crowd/{number}")
    void fail(@PathVariable int number) throws InterruptedException {
        LoggerFactory.getLogger("org.hibernate.SQL").warn("select before");
        arrived.countDown();
        if (!arrived.await(60, TimeUnit.SECONDS)) {
            throw new IllegalStateException("Waited in vain for " + arrived.getCount() + " more requests");
        }
        for (int i = 0; i < number % 4; i++) {
            LoggerFactory.getLogger("org.hibernate.SQL").warn("select after");
        }
        RuntimeException failure = new ResponseStatusException(HttpStatus.CONFLICT, "order " + number);
        failures.add(new WeakReference<>(failure));
        throw failure;
    }

    /** A thread may still be on its way out of its request. */
    @GetMapping("/open/kept")
    String kept() {
        long kept = failures.size();
        for (int attempt = 0; attempt < 100 && kept > 0; attempt++) {
            System.gc();
            kept = failures.stream().filter(failure -> failure.get() != null).count();
        }
        return kept + " of " + failures.size() + " kept";
    }
}
