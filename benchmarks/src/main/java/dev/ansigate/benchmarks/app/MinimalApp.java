package dev.ansigate.benchmarks.app;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** The least that a Boot application can be. */
@SpringBootApplication(proxyBeanMethods = false)
public class MinimalApp {

    public static void main(String[] args) {
        SpringApplication.run(MinimalApp.class, args).close();
    }
}
