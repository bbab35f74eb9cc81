package com.example.greeter;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** Logs a line that is wider than a terminal, and a failure. */
@SpringBootApplication(proxyBeanMethods = false)
public class GreeterApp {
    private static final Logger log = LoggerFactory.getLogger(GreeterApp.class);

    public static void main(String[] args) {
        SpringApplication.run(GreeterApp.class, args);
        log.info("hello ".repeat(30).strip());
        log.error("No greeting", new IllegalStateException("out of words"));
    }
}
