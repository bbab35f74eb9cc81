package com.example.greeter;

import java.time.Clock;
import org.junit.jupiter.api.Test;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.context.annotation.Import;

/** Fails on purpose, since no bean is a {@code Clock}. */
@SpringBootTest
@Import(MissingBeanTest.Reminder.class)
class MissingBeanTest {
    record Reminder(Clock clock) {}

    @Test
    void contextLoads() {}
}
