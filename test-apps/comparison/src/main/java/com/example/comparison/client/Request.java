package com.example.comparison.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.util.Arrays;
import java.util.Base64;
import java.util.concurrent.CompletableFuture;

/**
 * One line of a file in the {@code requests} resource folder.
 *
 * @param line as it stands there, which is how the tests name the request
 * @param quiet whether a console with request lines has none for it
 */
record Request(String line, String head, String body, Ending ending, boolean quiet) {

    private static final String LAST_SESSION = "JSESSIONID=last";

    enum Ending {
        READ_ALL,
        LEAVE_AFTER_HEADERS,
        LEAVE_WHILE_UPLOADING
    }

    /**
     * A line is the method and the target, then options, each after a bar: a header, {@code as ann} to log in,
     * {@code in the last session}, {@code body} and its text, {@code leave after the headers},
     * {@code leave while uploading}, {@code over HTTP/1.0} or {@code quiet}.
     */
    static Request parse(String line) {
        String[] parts = line.split(" \\| ", -1);
        StringBuilder head = new StringBuilder(parts[0] + " HTTP/1.1\r\nHost: localhost\r\n");
        String body = "";
        Ending ending = Ending.READ_ALL;
        boolean quiet = false;
        for (String option : Arrays.copyOfRange(parts, 1, parts.length)) {
            switch (option) {
                case "as ann" ->
                    head.append("Authorization: Basic "
                            + Base64.getEncoder().encodeToString("ann:right".getBytes(UTF_8)) + "\r\n");
                case "leave after the headers" -> ending = Ending.LEAVE_AFTER_HEADERS;
                case "leave while uploading" -> ending = Ending.LEAVE_WHILE_UPLOADING;
                case "in the last session" -> head.append("Cookie: " + LAST_SESSION + "\r\n");
                case "over HTTP/1.0" -> head.replace(parts[0].length(), head.indexOf("\r"), " HTTP/1.0");
                case "quiet" -> quiet = true;
                default -> {
                    if (option.startsWith("body ")) {
                        body = option.substring("body ".length());
                    } else {
                        head.append(option).append("\r\n");
                    }
                }
            }
        }
        if (head.indexOf("Connection: ") < 0) {
            head.append("Connection: close\r\n");
        }
        head.append(
                ending == Ending.LEAVE_WHILE_UPLOADING
                        ? "Expect: 100-continue\r\nContent-Length: 1000"
                        : "Content-Length: " + body.getBytes(UTF_8).length);
        return new Request(line, head + "\r\n\r\n", body, ending, quiet);
    }

    Request withLastSession(String cookie) {
        return new Request(line, head.replace(LAST_SESSION, cookie), body, ending, quiet);
    }

    /** The response as it came, as far as this request waits for it. */
    String sendTo(int port) throws IOException {
        CompletableFuture<Void> firstRow = FirstRow.ofNextRequest();
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            socket.setSoTimeout(60_000);
            socket.getOutputStream().write((head + body).getBytes(UTF_8));
            InputStream in = socket.getInputStream();
            ByteArrayOutputStream response = new ByteArrayOutputStream();
            for (int next = in.read(); next >= 0; next = in.read()) {
                response.write(next);
                if (response.toString(UTF_8).endsWith(FirstRow.TEXT)) {
                    firstRow.complete(null);
                }
                // For an upload these are the headers of "100 Continue", so the server has the request by now.
                if (ending != Ending.READ_ALL && response.toString(UTF_8).endsWith("\r\n\r\n")) {
                    break;
                }
            }
            return response.toString(UTF_8);
        }
    }
}
