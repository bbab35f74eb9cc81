package com.example.shop;

import java.time.Duration;
import org.springframework.context.annotation.Bean;

/** Beans that need one another, of which the last cannot be made. They are no components, so the shop still starts. */
class BrokenBeans {
    record Checkout(Billing billing) {}

    record Billing(Ledger ledger) {}

    record Ledger(Duration timeout) {}

    @Bean
    @SuppressWarnings("AlwaysThrows") // The failure is the point.
    Duration timeout() {
        return Duration.parse("soon");
    }
}
