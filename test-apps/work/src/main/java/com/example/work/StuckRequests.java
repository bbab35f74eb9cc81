package com.example.work;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import javax.sql.DataSource;
import org.springframework.context.annotation.Profile;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;

/** Requests that get stuck in each of the usual ways. A thread named {@code scheduling-7} holds what they wait for. */
@RestController
@Profile("waits")
class StuckRequests {
    private final Object monitor = new Object();
    private final Lock lock = new ReentrantLock();
    private final Object left = new Object();
    private final Object right = new Object();
    private final CountDownLatch bothHoldOne = new CountDownLatch(2);
    private final DataSource pool;
    private volatile boolean released;

    StuckRequests(DataSource pool) throws InterruptedException {
        this.pool = pool;
        CountDownLatch holding = new CountDownLatch(1);
        Thread holder = new Thread(new FutureTask<>(() -> holdEverything(holding)), "scheduling-7");
        holder.setDaemon(true);
        holder.start();
        holding.await();
    }

    private Connection holdEverything(CountDownLatch holding) throws SQLException, InterruptedException {
        synchronized (monitor) {
            lock.lock();
            try (Connection connection = pool.getConnection()) {
                holding.countDown();
                while (!released) {
                    Thread.sleep(300);
                }
                return connection;
            } finally {
                lock.unlock();
            }
        }
    }

    @GetMapping("/monitor")
    String monitor() {
        synchronized (monitor) {
            return "in";
        }
    }

    @GetMapping("/lock")
    String lock() {
        lock.lock();
        try {
            return "in";
        } finally {
            lock.unlock();
        }
    }

    @GetMapping("/pool")
    void pool() throws SQLException {
        pool.getConnection().close();
    }

    @GetMapping("/left")
    String leftFirst() throws InterruptedException {
        return takeBoth(left, right);
    }

    @GetMapping("/right")
    String rightFirst() throws InterruptedException {
        return takeBoth(right, left);
    }

    private String takeBoth(Object first, Object second) throws InterruptedException {
        synchronized (first) {
            bothHoldOne.countDown();
            bothHoldOne.await();
            synchronized (second) {
                return "both";
            }
        }
    }

    @GetMapping("/busy")
    long busy() {
        long sum = 0;
        while (!released) {
            sum += digitsOf(sum);
        }
        return sum;
    }

    private static int digitsOf(long number) {
        return Long.toString(number).length();
    }

    @GetMapping("/later")
    CompletableFuture<String> later() {
        return new CompletableFuture<>();
    }

    @GetMapping("/stream/events")
    SseEmitter events() {
        return new SseEmitter();
    }

    @GetMapping("/stream")
    void stream(HttpServletResponse response) throws IOException, InterruptedException {
        response.flushBuffer();
        while (!released) {
            Thread.sleep(300);
        }
    }

    @GetMapping("/release")
    void release() {
        released = true;
    }
}
