package com.example.comparison.client;

import java.util.concurrent.CompletableFuture;

/** Lets a handler go on only once the client has the start of its response, so that each run ends it at the same byte. */
public final class FirstRow {
    public static final String TEXT = "first row";

    private static volatile CompletableFuture<Void> received = new CompletableFuture<>();

    private FirstRow() {}

    public static CompletableFuture<Void> received() {
        return received;
    }

    static CompletableFuture<Void> ofNextRequest() {
        received = new CompletableFuture<>();
        return received;
    }
}
