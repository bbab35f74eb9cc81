package dev.ansigate.widgets.internal.progress;

import dev.ansigate.AnsiConsole;
import dev.ansigate.widgets.internal.layout.Paragraph;
import dev.ansigate.widgets.internal.live.TerminalOwner;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Progress for a pipe or a file: a line when a task is first seen, at each quarter, each minute and at its end. */
public final class ProgressLines {

    private static final long LONGEST_SILENCE_NANOS = 60_000_000_000L;

    private final AnsiConsole console;
    private final Supplier<List<TaskState>> tasks;
    private final List<TaskState> reported = new ArrayList<>();
    private boolean ended;

    public ProgressLines(AnsiConsole console, Supplier<List<TaskState>> tasks) {
        this.console = console;
        this.tasks = tasks;
    }

    /** The last report. A timer that is still running prints nothing after it. */
    public synchronized void reportAndClose() {
        report();
        ended = true;
    }

    /** Prints a line for each task that has changed enough. */
    public synchronized void report() {
        List<TaskState> states = ended ? List.of() : tasks.get();
        for (int i = 0; i < states.size(); i++) {
            TaskState task = states.get(i);
            if (i == reported.size()) {
                reported.add(task);
            } else if (deservesLine(reported.get(i), task)) {
                reported.set(i, task);
            } else {
                continue;
            }
            String figures = Stream.of(
                            task.percent().equals("done") ? "" : task.percent(),
                            task.count(),
                            task.rate(),
                            task.time(),
                            task.phase() == TaskState.Phase.DONE
                                    ? "done"
                                    : task.phase() == TaskState.Phase.FAILED ? "failed" : "")
                    .filter(figure -> !figure.isEmpty())
                    .collect(Collectors.joining(", "));
            TerminalOwner.print(
                    console,
                    Paragraph.oneLine(task.label(), console.ansi()).text() + ": " + figures + System.lineSeparator());
        }
    }

    private static boolean deservesLine(TaskState before, TaskState now) {
        return now.phase() != before.phase()
                || (int) (now.share() * 4) > (int) (before.share() * 4)
                || now.nanos() - before.nanos() >= LONGEST_SILENCE_NANOS;
    }
}
