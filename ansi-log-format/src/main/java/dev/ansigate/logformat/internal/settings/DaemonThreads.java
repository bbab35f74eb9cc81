package dev.ansigate.logformat.internal.settings;

/** Creates the console's threads. */
public final class DaemonThreads {
    private DaemonThreads() {}

    /**
     * Returns a thread that has not been started. It inherits neither thread-local values nor the context class loader,
     * so it keeps nothing of the application alive, and it does not keep the JVM from exiting.
     */
    public static Thread create(String name, Runnable task) {
        Thread thread = new Thread(null, task, name, 0, /* inheritThreadLocals= */ false);
        thread.setDaemon(true);
        thread.setContextClassLoader(null);
        return thread;
    }
}
