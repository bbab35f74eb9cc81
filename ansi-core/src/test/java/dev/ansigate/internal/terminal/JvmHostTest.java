package dev.ansigate.internal.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@EnabledOnOs({OS.LINUX, OS.MAC})
class JvmHostTest {
    @Test
    void aCommandOnTheTerminalRunsToItsEndThoughTheThreadIsInterrupted() {
        Thread.currentThread().interrupt();

        String reply = new JvmHost().shell(Descriptor.STDIN, "echo done");

        assertThat(Thread.interrupted()).isTrue();
        assertThat(reply).isEqualTo("done");
    }
}
