package dev.ansigate.it.consumer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.List;
import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Logs a request parameter. It sends itself a hostile one over loopback, and prints what Actuator then says. */
@SpringBootConfiguration(proxyBeanMethods = false)
@EnableAutoConfiguration
@RestController
public class WebApp {

    private static final String COUNTER = "/actuator/metrics/ansi.sequences?tag=action:neutralized";

    @GetMapping("/search")
    String search(@RequestParam String q) {
        LoggerFactory.getLogger(WebApp.class).info("searched for {}", q);
        return "found";
    }

    public static void main(String[] args) throws IOException {
        try (var context = SpringApplication.run(
                WebApp.class,
                "--server.address=127.0.0.1",
                "--server.port=0",
                "--management.endpoints.web.exposure.include=metrics,ansi,configprops",
                "--management.endpoint.configprops.show-values=always")) {
            String base = "http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port");
            for (String path : List.of(
                    COUNTER, "/search?q=%1B%5B2J", COUNTER, "/actuator/ansi", "/actuator/configprops/app.ansi")) {
                try (InputStream reply = URI.create(base + path).toURL().openStream()) {
                    System.out.println("reply " + new String(reply.readAllBytes(), UTF_8));
                }
            }
        }
    }
}
