package com.example.common;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;

/**
 * Sends an application requests over loopback, from lists in its {@code requests} resource folder. A line is a method,
 * a target and perhaps a body, which is JSON if it starts with a brace and else a form.
 */
public final class SelfRequests {
    private SelfRequests() {}

    /**
     * Before each request it prints {@code >>>} and the request, and after it {@code <<<} and the status that it got.
     *
     * @param lists the names of the lists without {@code .txt}, separated by commas
     */
    public static void send(int port, String lists) throws IOException {
        for (String list : lists.split(",", -1)) {
            try (InputStream lines = SelfRequests.class.getResourceAsStream("/requests/" + list + ".txt")) {
                for (String request :
                        new String(lines.readAllBytes(), UTF_8).lines().toList()) {
                    String[] parts = request.split(" ", 3);
                    System.out.println(">>> " + parts[0] + " " + parts[1]);
                    String status = exchange(port, parts[0], parts[1], parts.length > 2 ? parts[2] : "");
                    // The server has one thread for requests, so all of the first is logged once it answers another.
                    exchange(port, "GET", "/actuator/health", "");
                    System.out.println("<<< " + status);
                }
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
