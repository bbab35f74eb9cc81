package dev.ansigate.benchmarks.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.core.env.Environment;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** A web application that sends itself a round of requests for each workload named on stdin, and prints the nanoseconds of one to stderr. */
@EnableAutoConfiguration
@RestController
public class ServingApp {

    private static final int REQUESTS = 1500;

    /** The connections of requests that hang. They are kept, since the garbage collector would close them. */
    private static final List<Socket> STUCK = new ArrayList<>();

    /** Each field is rejected if it is no number. */
    public record Order(int item, int quantity, int price) {}

    @GetMapping("/orders")
    public String order(Order order, BindingResult errors) {
        return "ok";
    }

    @GetMapping("/stuck")
    public void stuck() throws InterruptedException {
        new CountDownLatch(1).await();
    }

    public static void main(String[] args) throws IOException {
        SpringApplication application = new SpringApplication(ServingApp.class);
        application.setDefaultProperties(Map.of(
                "server.address", "127.0.0.1", "server.port", "0", "server.tomcat.max-keep-alive-requests", "-1"));
        Environment environment = application.run(args).getEnvironment();
        // The app has about 500 loggers of its own. With --loggers=N it gets N more.
        for (int i = 0; i < environment.getProperty("loggers", Integer.class, 0); i++) {
            LoggerFactory.getLogger("com.acme.Service" + i);
        }
        int port = environment.getRequiredProperty("local.server.port", Integer.class);
        String address = "http://127.0.0.1:" + port + "/orders?";
        BufferedReader commands = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        for (String command = commands.readLine(); command != null; command = commands.readLine()) {
            System.err.println(
                    switch (command) {
                        case "request" -> time(URI.create(address + "item=1&quantity=2&price=3"));
                        case "rejected-form" -> time(URI.create(address + "item=tea&quantity=two&price=low"));
                        case "get-stuck" -> sendARequestThatHangs(port);
                        case "heap" -> CallingApp.retainedBytes();
                        default -> throw new IllegalArgumentException("No such workload: " + command);
                    });
        }
    }

    /** Returns how many such requests have been sent. */
    private static int sendARequestThatHangs(int port) throws IOException {
        Socket connection = new Socket(InetAddress.getLoopbackAddress(), port);
        STUCK.add(connection);
        connection.getOutputStream().write("GET /stuck HTTP/1.1\r\nHost: localhost\r\n\r\n".getBytes(UTF_8));
        return STUCK.size();
    }

    /** They share one connection, so the server has queued each line before it reads the next request. */
    private static double time(URI target) throws IOException {
        long start = System.nanoTime();
        for (int i = 0; i < REQUESTS; i++) {
            try (InputStream body = target.toURL().openStream()) {
                body.readAllBytes();
            }
        }
        return (double) (System.nanoTime() - start) / REQUESTS;
    }
}
