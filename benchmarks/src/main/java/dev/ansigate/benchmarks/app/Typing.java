package dev.ansigate.benchmarks.app;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Times keys at {@link AskingApp} in the terminal of util-linux {@code script}, from sending one until its result is drawn. */
public final class Typing {
    private final Process app;
    private final Reader screen;

    private Typing(Process app) {
        this.app = app;
        this.screen = app.inputReader(StandardCharsets.UTF_8);
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        Process app = Stack.onTerminal(Stack.ANSIGATE.java(List.of(), AskingApp.class, List.of()))
                .redirectOutput(ProcessBuilder.Redirect.PIPE)
                .start();
        new Typing(app).measure();
        app.waitFor();
    }

    private void measure() throws IOException {
        press("", "Question-0-");
        List<Double> gaps = new ArrayList<>();
        for (int i = 1; i <= AskingApp.ROUNDS; i++) {
            gaps.add(press("\r", "Question-" + i + "-"));
        }
        press("\r", "of 10000");
        List<Double> moves = new ArrayList<>();
        List<Double> filters = new ArrayList<>();
        for (int i = 0; i < AskingApp.ROUNDS; i++) {
            moves.add(press("\033[B", "(2 of 10000"));
            // Every choice matches this filter, which is the most work.
            filters.add(press("m", "Tab selects"));
            filters.add(press("\177", "0 selected)"));
        }
        press("\r", "✓");
        report("Enter to the next question", gaps);
        report("an arrow key in 10,000 choices", moves);
        report("a key of the filter in 10,000 choices", filters);
    }

    private static void report(String what, List<Double> millis) {
        System.out.printf("%s: %s ms, at most %.0f%n", what, Spread.of(millis).format("%.0f"), Collections.max(millis));
    }

    private double press(String key, String awaited) throws IOException {
        long start = System.nanoTime();
        app.getOutputStream().write(key.getBytes(StandardCharsets.UTF_8));
        app.getOutputStream().flush();
        StringBuilder drawn = new StringBuilder();
        while (drawn.indexOf(awaited, drawn.length() - awaited.length()) < 0) {
            int next = screen.read();
            if (next < 0) {
                throw new IOException("The application ended before it showed '" + awaited + "': " + drawn);
            }
            drawn.append((char) next);
        }
        return (System.nanoTime() - start) / 1e6;
    }
}
