package com.example.work;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListSet;
import org.springframework.stereotype.Component;

/** Another service, on the loopback address. It keeps the head and body of each kind of request, answers 503 for the path {@code /down}, and nothing for {@code /silent}. */
@Component
class Depot implements AutoCloseable {
    final Set<String> received = new ConcurrentSkipListSet<>();

    final CompletableFuture<Boolean> silentCallArrived = new CompletableFuture<>();
    private final HttpServer server =
            HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 200);

    Depot() throws IOException {
        server.createContext("/", exchange -> {
            String request = exchange.getRequestMethod() + " " + exchange.getRequestURI() + " "
                    + new TreeMap<>(exchange.getRequestHeaders()) + " "
                    + new String(exchange.getRequestBody().readAllBytes(), UTF_8);
            // The port and the ids of a trace differ between any two runs.
            received.add(request.replaceAll("[0-9a-f]{16,}|(?<=127.0.0.1:)\\d+", "#"));
            if (exchange.getRequestURI().getPath().equals("/silent")) {
                silentCallArrived.complete(true);
                return;
            }
            exchange.sendResponseHeaders(exchange.getRequestURI().getPath().equals("/down") ? 503 : 204, -1);
            exchange.close();
        });
        server.start();
    }

    String url(String path) {
        return "http://127.0.0.1:" + server.getAddress().getPort() + path;
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
