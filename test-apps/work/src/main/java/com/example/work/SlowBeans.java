package com.example.work;

import jakarta.annotation.PreDestroy;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.DependsOn;
import org.springframework.context.annotation.Profile;

/** Beans that hold up the start until the test lets them go on, and one that holds up the shutdown for good. */
@Configuration(proxyBeanMethods = false)
@Profile("waits")
class SlowBeans {
    @Bean
    String prices() throws InterruptedException {
        sleepUntil("prices");
        return "prices";
    }

    @Bean
    @DependsOn("prices")
    Integer licence(@Value("${silent-port}") int port) throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            return socket.getInputStream().read();
        }
    }

    @PreDestroy
    void upload() throws InterruptedException {
        Thread.sleep(Long.MAX_VALUE);
    }

    /** Waits for a file of that name in the folder of the system property {@code signals}. */
    static void sleepUntil(String file) throws InterruptedException {
        while (!Files.exists(Path.of(System.getProperty("signals"), file))) {
            Thread.sleep(700);
        }
    }
}
