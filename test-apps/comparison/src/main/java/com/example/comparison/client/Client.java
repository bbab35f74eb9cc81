package com.example.comparison.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.springframework.core.env.Environment;
import org.springframework.core.io.ClassPathResource;

/**
 * Sends the application its requests over loopback. It prints {@code >>>} and each request, lets the application
 * log, and then prints {@code <<<} and the response.
 */
public final class Client {
    public static final int CROWD = 200;

    private static final Pattern REQUEST_LINE = Pattern.compile("\\d\\d:\\d\\d:\\d\\d\\S* (\\d{3}|---)  ");

    private static final Pattern SESSION = Pattern.compile("JSESSIONID=[^;]*");

    private final Semaphore requestLines = new Semaphore(0);

    private String lastSession = "";

    private Client() {}

    /** A request line may come after the response, so the client has to hear it before it goes on. */
    public static Client listeningToStdout() {
        Client client = new Client();
        System.setOut(new PrintStream(System.out, true, UTF_8) {
            @Override
            public void write(byte[] bytes, int offset, int length) {
                super.write(bytes, offset, length);
                if (REQUEST_LINE
                        .matcher(new String(bytes, offset, length, UTF_8))
                        .lookingAt()) {
                    client.requestLines.release();
                }
            }
        });
        return client;
    }

    /** With the property {@code await-lines}, each request waits for its request line. */
    public void sendAll(Environment environment) throws IOException, InterruptedException {
        int port = environment.getRequiredProperty("local.server.port", Integer.class);
        boolean awaitsLines = environment.containsProperty("await-lines");
        requestLines.drainPermits();
        if (environment.containsProperty("crowd")) {
            sendCrowd(port);
            return;
        }
        if (environment.containsProperty("hang")) {
            HungController.awaitRequest(
                    new FutureTask<>(() -> Request.parse("GET /open/hung").sendTo(port)));
            return;
        }
        String stack = environment.getRequiredProperty("spring.main.web-application-type");
        for (String list : List.of("all", stack)) {
            for (Request request : read(list)) {
                send(request, port, awaitsLines);
            }
        }
        if (environment.containsProperty("management.server.port")) {
            int management = environment.getRequiredProperty("local.management.port", Integer.class);
            send(Request.parse("GET /actuator/health | quiet"), management, awaitsLines);
            // Only in WebFlux do the requests to this port get lines.
            if (stack.equals("reactive")) {
                send(Request.parse("GET /open/order/"), management, awaitsLines);
            }
        }
    }

    private void sendCrowd(int port) throws IOException, InterruptedException {
        for (int i = 0; i < CROWD; i++) {
            Request request = Request.parse("GET /open/crowd/" + i + " | as ann");
            new Thread(new FutureTask<>(() -> request.sendTo(port))).start();
        }
        if (!requestLines.tryAcquire(CROWD, 90, TimeUnit.SECONDS)) {
            throw new IllegalStateException("Only " + requestLines.availablePermits() + " request lines came");
        }
        send(Request.parse("GET /open/kept"), port, true);
    }

    private void send(Request request, int port, boolean awaitsLines) throws IOException, InterruptedException {
        System.out.println(">>> " + request.line());
        String response = request.withLastSession(lastSession).sendTo(port);
        SESSION.matcher(response).results().forEach(cookie -> lastSession = cookie.group());
        if (awaitsLines && !request.quiet() && !requestLines.tryAcquire(30, TimeUnit.SECONDS)) {
            throw new IllegalStateException("No request line came for " + request.line());
        }
        System.out.println("<<< " + withoutWhatVaries(response));
    }

    /** Times, ids and the lengths that follow from them differ between any two runs. The result is one line. */
    private static String withoutWhatVaries(String response) {
        String text = response.contains("\"timestamp\"")
                ? response.replaceAll("(?im)^(content-length: \\d+|[1-9a-f][0-9a-f]*)$", "(length)")
                : response;
        return text.replaceAll(
                        "(?im)(?<=^Date: ).*|(?<=SESSION=|SESSIONID=)[^;]*|(?<=\"(timestamp|requestId)\":\")[^\"]*",
                        "#")
                .replace("\r\n", " | ")
                .replace('\n', ' ');
    }

    private static List<Request> read(String list) throws IOException {
        return new ClassPathResource("requests/" + list + ".txt")
                .getContentAsString(UTF_8)
                .lines()
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .map(Request::parse)
                .toList();
    }
}
