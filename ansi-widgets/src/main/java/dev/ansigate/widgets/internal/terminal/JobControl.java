package dev.ansigate.widgets.internal.terminal;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;

/**
 * Gives the terminal back in order before Ctrl-Z stops the process. The JDK's only way to a signal is
 * {@code sun.misc.Signal}; where that or the signal is missing, or someone else handles it, this does nothing.
 */
public final class JobControl {
    private static final List<Supplier<Runnable>> USERS = new CopyOnWriteArrayList<>();
    private static final long LONGER_THAN_TIDYING_NANOS = 500_000_000;
    private static boolean installed;

    private JobControl() {}

    /** The user is called before each stop, and what it returns once the process goes on. The result ends the arrangement. */
    public static synchronized Runnable whileStopped(Supplier<Runnable> user) {
        USERS.add(user);
        install();
        return () -> leave(user);
    }

    private static synchronized void leave(Supplier<Runnable> user) {
        USERS.remove(user);
        if (USERS.isEmpty()) {
            uninstall();
        }
    }

    private static void stop() {
        long start = System.nanoTime();
        List<Runnable> goOn = USERS.stream().map(Supplier::get).toList();
        synchronized (JobControl.class) {
            // Touching the terminal after a wrapping script has stopped can stop us too, and then we have been woken
            // already.
            if (System.nanoTime() - start < LONGER_THAN_TIDYING_NANOS) {
                // With SIGSTOP in its place, a process that no shell looks after would stay stopped for ever.
                uninstall();
                Shell.run("kill -TSTP " + ProcessHandle.current().pid());
                install();
            }
        }
        goOn.forEach(Runnable::run);
    }

    private static void install() {
        try {
            if (!installed && !USERS.isEmpty()) {
                Class<?> type = Class.forName("sun.misc.SignalHandler");
                Runnable stop = JobControl::stop;
                Object previous = handle(Proxy.newProxyInstance(
                        type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                            if (method.getDeclaringClass() == Object.class) {
                                return method.invoke(stop, arguments);
                            }
                            stop.run();
                            return null;
                        }));
                installed = type.getField("SIG_DFL").get(null).equals(previous);
                if (!installed) {
                    handle(previous);
                }
            }
        } catch (ReflectiveOperationException | SecurityException unavailable) {
            installed = false;
        }
    }

    private static void uninstall() {
        try {
            if (installed) {
                installed = false;
                Object displaced = handle(Class.forName("sun.misc.SignalHandler")
                        .getField("SIG_DFL")
                        .get(null));
                if (!displaced.toString().contains(JobControl.class.getName())) {
                    handle(displaced);
                }
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("The signal could be handled before", e);
        }
    }

    /** Returns the handler that was there. */
    private static Object handle(Object handler) throws ReflectiveOperationException {
        Class<?> signal = Class.forName("sun.misc.Signal");
        return signal.getMethod("handle", signal, Class.forName("sun.misc.SignalHandler"))
                .invoke(null, signal.getConstructor(String.class).newInstance("TSTP"), handler);
    }
}
