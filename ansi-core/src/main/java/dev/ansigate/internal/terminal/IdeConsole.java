package dev.ansigate.internal.terminal;

import java.util.List;

/** Tells whether the output goes to IntelliJ's Run or Debug console, which shows colour although it is a pipe. */
final class IdeConsole {
    /** From {@code idea_rt.jar} and {@code debugger-agent.jar}. The jar of an agent is on the system class path. */
    private static final List<String> AGENTS = List.of(
            "com/intellij/rt/execution/application/AppMainV2.class",
            "com/intellij/rt/debugger/agent/DebuggerAgent.class");

    private static final List<String> TEST_RUNNERS = List.of(
            "com.intellij.rt.junit",
            "com.intellij.rt.testng",
            "com.intellij.rt.execution.junit",
            "surefire",
            "GradleWorkerMain",
            "org.junit.",
            "org.testng.");

    private IdeConsole() {}

    /** A test's output is often compared, so a test run does not count. */
    static boolean isAttached() {
        for (String agent : AGENTS) {
            if (ClassLoader.getSystemResource(agent) != null) {
                String command = System.getProperty("sun.java.command", "");
                return System.getProperty("idea.test.cyclic.buffer.size") == null
                        && TEST_RUNNERS.stream().noneMatch(command::contains);
            }
        }
        return false;
    }
}
