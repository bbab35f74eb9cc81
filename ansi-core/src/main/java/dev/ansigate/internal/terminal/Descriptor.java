package dev.ansigate.internal.terminal;

/** The standard file descriptors of a process. */
public enum Descriptor {
    STDIN(0),
    STDOUT(1),
    STDERR(2);

    final int number;

    Descriptor(int number) {
        this.number = number;
    }
}
