package dev.ansigate.cli.internal.failure;

/** A tool's result could not be written. The reason is not known, since {@code System.out} discards its I/O exceptions. */
final class StdoutFailedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean alreadyReported;

    StdoutFailedException(boolean alreadyReported) {
        super("could not write to standard output");
        this.alreadyReported = alreadyReported;
    }

    /** Whether the user has been told already, so that this exception only has to set the exit code. */
    boolean isAlreadyReported() {
        return alreadyReported;
    }
}
