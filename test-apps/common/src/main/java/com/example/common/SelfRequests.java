package com.example.common;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.Socket;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Sends an application requests over loopback, from lists in its {@code requests} resource folder. A line is a method,
 * a target and perhaps a body, which is JSON if it starts with a brace and else a form.
 */
public final class SelfRequests {
    /** The line of a request for this path shows that all earlier lines have been written. It is kept off the screen. */
    private static final String MARKER = "/end-of-lines";

    private SelfRequests() {}

    /**
     * Before each request it prints {@code >>>} and the request, and after it {@code <<<} and the status that it got.
     *
     * @param lists the names of the lists without {@code .txt}, separated by commas
     * @param awaitsLines whether the console shows request lines, which another thread writes
     */
    public static void send(int port, String lists, boolean awaitsLines) throws IOException {
        Semaphore markers = awaitsLines ? countMarkers() : null;
        awaitLines(port, markers);
        for (String list : lists.split(",", -1)) {
            try (InputStream lines = SelfRequests.class.getResourceAsStream("/requests/" + list + ".txt")) {
                for (String request :
                        new String(lines.readAllBytes(), UTF_8).lines().toList()) {
                    String[] parts = request.split(" ", 3);
                    System.out.println(">>> " + parts[0] + " " + parts[1]);
                    String status = exchange(port, parts[0], parts[1], parts.length > 2 ? parts[2] : "");
                    // The server has one thread for requests, so all of the first is logged once it answers another.
                    exchange(port, "GET", "/actuator/health", "");
                    awaitLines(port, markers);
                    System.out.println("<<< " + status);
                }
            }
        }
    }

    private static Semaphore countMarkers() {
        Semaphore markers = new Semaphore(0);
        System.setOut(new PrintStream(System.out, true, UTF_8) {
            @Override
            public void write(byte[] bytes, int offset, int length) {
                String text = new String(bytes, offset, length, UTF_8);
                if (!text.contains(MARKER)) {
                    super.write(bytes, offset, length);
                } else if (Thread.currentThread().getName().equals("ansigate-notices")) {
                    markers.release();
                }
            }
        });
        return markers;
    }

    private static void awaitLines(int port, @Nullable Semaphore markers) throws IOException {
        if (markers != null) {
            exchange(port, "GET", MARKER, "");
            try {
                if (!markers.tryAcquire(60, TimeUnit.SECONDS)) {
                    throw new IOException("No request line came for " + MARKER);
                }
            } catch (InterruptedException e) {
                throw new IOException(e);
            }
        }
    }

    private static String exchange(int port, String method, String target, String body) throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            String type = body.startsWith("{") ? "application/json" : "application/x-www-form-urlencoded";
            socket.setSoTimeout(60_000);
            socket.getOutputStream()
                    .write((method + " " + target
                                    + " HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\nContent-Type: " + type
                                    + "\r\nContent-Length: " + body.getBytes(UTF_8).length + "\r\n\r\n" + body)
                            .getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8).split(" ", 3)[1];
        }
    }
}
