package dev.ansigate.it.guest;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.PatternLayout;
import java.io.File;
import java.lang.ref.WeakReference;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.slf4j.LoggerFactory;

/** Runs a main class as a server would: Logback is on the class path, and the application is in a child loader. */
public final class ChildLoader {

    private ChildLoader() {}

    /** Takes the child's class path, the main class, and its arguments. */
    public static void main(String[] args) throws Exception {
        LoggerContext logback = (LoggerContext) LoggerFactory.getILoggerFactory();
        WeakReference<ClassLoader> child = deployAndUndeploy(args);
        System.out.println("left behind: "
                + PatternLayout.DEFAULT_CONVERTER_SUPPLIER_MAP.values().stream()
                        .filter(supplier -> supplier.getClass().getName().startsWith("dev."))
                        .count());
        Throwable thrown = new IllegalStateException("of another application");
        thrown.setStackTrace(new StackTraceElement[0]);
        logback.getLogger("other").error("two\nlines \033[2J password=hunter2", thrown);
        System.out.println("collected: " + Garbage.isCollected(child));
    }

    private static WeakReference<ClassLoader> deployAndUndeploy(String[] args) throws Exception {
        List<URL> urls = new ArrayList<>();
        for (String entry : args[0].split(File.pathSeparator, -1)) {
            urls.add(Path.of(entry).toUri().toURL());
        }
        try (URLClassLoader child = new URLClassLoader(urls.toArray(URL[]::new))) {
            Method main = child.loadClass(args[1]).getMethod("main", String[].class);
            FutureTask<Object> run =
                    new FutureTask<>(() -> main.invoke(null, (Object) Arrays.copyOfRange(args, 2, args.length)));
            // A thread of its own, so that the thread locals of Spring and Logback end with it.
            Thread thread = new Thread(run);
            thread.setContextClassLoader(child);
            thread.start();
            thread.join();
            run.get();
            return new WeakReference<>(child);
        }
    }
}
