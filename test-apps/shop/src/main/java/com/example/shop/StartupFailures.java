package com.example.shop;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.stream.Stream;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.context.properties.source.InvalidConfigurationPropertyValueException;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.Environment;
import org.springframework.core.io.ClassPathResource;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.jdbc.datasource.init.DataSourceInitializer;
import org.springframework.jdbc.datasource.init.ResourceDatabasePopulator;

/**
 * Starts small applications that fail, most of them as they start. None of them is a component, so the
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

    static class WeakPassword {
        @Bean
        String mailer(Environment environment) {
            String password = environment.getRequiredProperty("shop.password");
            throw new InvalidConfigurationPropertyValueException("shop.password", password, "It is too short.");
        }
    }

    static class Script {
        @Bean
        DataSourceInitializer schema() throws IOException {
            DataSourceInitializer schema = new DataSourceInitializer();
            schema.setDataSource(new DriverManagerDataSource("jdbc:postgresql://127.0.0.1:" + closedPort() + "/shop"));
            schema.setDatabasePopulator(
                    new ResourceDatabasePopulator(new ClassPathResource("db/migration/V1__owners.sql")));
            return schema;
        }
    }

    static void run(String[] args) throws IOException, ClassNotFoundException {
        fail("cycle", Cycle.class, args, "--spring.main.web-application-type=none");
        fail("binding", Binding.class, args, "--spring.main.web-application-type=none", "--shop.most-items=many");
        fail(
                "property",
                Binding.class,
                args,
                "--spring.main.web-application-type=none",
                "--spring.config.name=application,bad-limits");
        fail(
                "password",
                WeakPassword.class,
                args,
                "--spring.main.web-application-type=none",
                "--spring.config.name=application,weak-password",
                "--shop.password=hunter3");
        fail("script", Script.class, args, "--spring.main.web-application-type=none");
        fail("migration", ShopApp.class, args, "--spring.flyway.enabled=true");
        fail(
                "database",
                ShopApp.class,
                args,
                "--spring.flyway.enabled=true",
                "--spring.datasource.url=jdbc:postgresql://127.0.0.1:" + closedPort() + "/shop");
        failRepeatedly(args);
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            fail("port", tomcatConfiguration(), args, "--server.port=" + taken.getLocalPort());
        }
    }

    static int closedPort() throws IOException {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return free.getLocalPort();
        }
    }

    private static void failRepeatedly(String[] args) {
        try (var context = new SpringApplicationBuilder(Reminders.class)
                .web(WebApplicationType.NONE)
                .run(args)) {
            context.getBean(Reminders.class).awaitTwentyRuns();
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
