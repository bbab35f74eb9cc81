package com.example.shop;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.util.List;
import java.util.Map;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** A small shop with Spring MVC, JPA and tracing. It sends itself three requests over loopback, the last of which fails. */
@SpringBootApplication
public class ShopApp {
    public static void main(String[] args) throws IOException {
        SpringApplication application = new SpringApplication(ShopApp.class);
        application.setDefaultProperties(Map.of(
                "spring.application.name",
                "shop",
                "server.address",
                "127.0.0.1",
                "server.port",
                "0",
                "logging.level.org.hibernate.SQL",
                "debug"));
        try (var context = application.run(args)) {
            String base = "http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port");
            for (String path : List.of("/buy?item=tea", "/stock?item=tea", "/buy?item=cake")) {
                var request =
                        (HttpURLConnection) URI.create(base + path).toURL().openConnection();
                request.getResponseCode();
                request.disconnect();
            }
        }
    }
}
