package dev.ansigate.internal.terminal;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;

/**
 * Lets listeners restore the terminal before Ctrl-Z (SIGTSTP) stops the process, and redraw after {@code fg}. The
 * signal handler is installed only while there is a listener.
 *
 * <p>The JDK's only access to signals is {@code sun.misc.Signal}, which is called by reflection because a runtime may
 * lack it. Where the class or the signal is missing, or other code already handles the signal, listeners are never
 * called.
 */
final class JobControl {
    private static final List<Supplier<Runnable>> LISTENERS = new CopyOnWriteArrayList<>();

    private static boolean installed;

    private JobControl() {}

    /** Calls the listener before each stop, and runs what it returned on resuming. Run the result to remove the listener. */
    static synchronized Runnable onSuspend(Supplier<Runnable> listener) {
        LISTENERS.add(listener);
        install();
        return () -> removeListener(listener);
    }

    private static synchronized void removeListener(Supplier<Runnable> listener) {
        LISTENERS.remove(listener);
        if (LISTENERS.isEmpty()) {
            uninstall();
        }
    }

    private static void suspend() {
        List<Runnable> onResume = LISTENERS.stream().map(Supplier::get).toList();
        synchronized (JobControl.class) {
            uninstall();
            Terminals.ofProcess().stopWithJob();
            install();
        }
        onResume.forEach(Runnable::run);
    }

    private static void install() {
        try {
            if (!installed && !LISTENERS.isEmpty()) {
                Class<?> type = Class.forName("sun.misc.SignalHandler");
                Runnable suspend = JobControl::suspend;
                Object previous = setHandler(Proxy.newProxyInstance(
                        type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                            if (method.getDeclaringClass() == Object.class) {
                                return method.invoke(suspend, arguments);
                            }
                            suspend.run();
                            return null;
                        }));
                installed = type.getField("SIG_DFL").get(null).equals(previous);
                if (!installed) {
                    setHandler(previous);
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
                Object displaced = setHandler(Class.forName("sun.misc.SignalHandler")
                        .getField("SIG_DFL")
                        .get(null));
                if (!displaced.toString().contains(JobControl.class.getName())) {
                    setHandler(displaced);
                }
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("The signal could be handled before", e);
        }
    }

    /** Sets the handler of SIGTSTP, and returns the previous one. */
    private static Object setHandler(Object handler) throws ReflectiveOperationException {
        Class<?> signal = Class.forName("sun.misc.Signal");
        return signal.getMethod("handle", signal, Class.forName("sun.misc.SignalHandler"))
                .invoke(null, signal.getConstructor(String.class).newInstance("TSTP"), handler);
    }
}
