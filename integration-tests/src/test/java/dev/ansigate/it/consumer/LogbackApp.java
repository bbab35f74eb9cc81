package dev.ansigate.it.consumer;

import org.slf4j.LoggerFactory;

/** Logs one line, with no Spring anywhere. */
public final class LogbackApp {

    private LogbackApp() {}

    public static void main(String[] args) {
        LoggerFactory.getLogger(LogbackApp.class).info("logged");
    }
}
