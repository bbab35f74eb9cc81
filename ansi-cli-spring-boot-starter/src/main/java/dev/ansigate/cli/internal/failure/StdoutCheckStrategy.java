package dev.ansigate.cli.internal.failure;

import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.IExecutionStrategy;

/**
 * Runs a picocli command as the application's strategy does, and then fails it if its output was lost. The failure takes
 * the way of any exception from the command, through the exception handler and the mapping to an exit code.
 */
record StdoutCheckStrategy(IExecutionStrategy delegate, StdoutCheck check) implements IExecutionStrategy {

    /**
     * Returns false for a strategy that carries streams or colours of its own, through deprecated methods such as
     * {@code useOut}. picocli looks for those on the outermost strategy only, so a wrapper would turn them off.
     */
    @SuppressWarnings({"deprecation", "ReferenceEquality"})
    static boolean canWrap(IExecutionStrategy strategy) {
        return !(strategy instanceof CommandLine.AbstractHandler<?, ?> handler)
                || (handler.out() == System.out
                        && handler.err() == System.err
                        && handler.ansi() == CommandLine.Help.Ansi.AUTO);
    }

    @Override
    public int execute(CommandLine.ParseResult parsed) {
        int exitCode = delegate.execute(parsed);
        if (StdoutCheck.outputWasLost()) {
            List<CommandLine> commands = parsed.asCommandLineList();
            StdoutFailedException failure = check.failure();
            throw new ExecutionException(commands.get(commands.size() - 1), failure.toString(), failure);
        }
        return exitCode;
    }
}
