package com.example.shop;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.stream.Stream;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;

/**
 * Starts small applications that fail in ways for which Spring Boot has an analysis. None of them is a component, so the
 * shop's scan passes them over.
 */
final class StartupFailures {
    private StartupFailures() {}

    static class Cycle {
        @Bean
        String orders(Integer billing) {
            return "";
        }

        @Bean
        Integer billing(String orders) {
            return 0;
        }
    }

    @ConfigurationProperties("shop")
    record Limits(int mostItems) {}

    @EnableConfigurationProperties(Limits.class)
    static class Binding {}

    static void run(String[] args) throws IOException, ClassNotFoundException {
        fail("cycle", Cycle.class, args, "--spring.main.web-application-type=none");
        fail("binding", Binding.class, args, "--spring.main.web-application-type=none", "--shop.most-items=many");
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            fail("port", tomcatConfiguration(), args, "--server.port=" + taken.getLocalPort());
        }
    }

    /** Spring Boot 4 has moved it. */
    private static Class<?> tomcatConfiguration() throws ClassNotFoundException {
        String boot = "org.springframework.boot.";
        try {
            return Class.forName(boot + "tomcat.autoconfigure.servlet.TomcatServletWebServerAutoConfiguration");
        } catch (ClassNotFoundException inBoot3) {
            return Class.forName(boot + "autoconfigure.web.servlet.ServletWebServerFactoryAutoConfiguration");
        }
    }

    /** Marks the output as that of a request is marked. */
    private static void fail(String name, Class<?> source, String[] args, String... more) {
        System.out.println(">>> " + name);
        try {
            SpringApplication.run(
                            source,
                            Stream.concat(Stream.of(args), Stream.of(more)).toArray(String[]::new))
                    .close();
            System.out.println("<<< started");
        } catch (RuntimeException expected) {
            System.out.println("<<< failed");
        }
    }
}
