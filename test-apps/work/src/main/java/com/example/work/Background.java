package com.example.work;

import java.util.concurrent.CountDownLatch;
import org.springframework.context.annotation.Profile;
import org.springframework.jms.annotation.JmsListener;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Two frequent jobs and a listener to a queue. */
@Component
@Profile("!waits")
class Background {
    static final int RUNS = 20;

    final CountDownLatch ticks = new CountDownLatch(RUNS);
    final CountDownLatch failures = new CountDownLatch(RUNS);

    @Scheduled(fixedRate = 20)
    void tick() {
        ticks.countDown();
    }

    @Scheduled(fixedRate = 20)
    void pull() {
        failures.countDown();
        throw new IllegalStateException("s3cret");
    }

    @JmsListener(destination = "orders")
    void receive(String order) {
        if (order.startsWith("bad")) {
            throw new IllegalArgumentException(order);
        }
    }
}
