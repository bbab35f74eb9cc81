package dev.ansigate.it.guest;

import ch.qos.logback.classic.PatternLayout;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Runs a main class as a server would: Logback is on the class path, and the application is in a child loader. */
public final class ChildLoader {

    private ChildLoader() {}

    /** Takes the child's class path, the main class, and its arguments. */
    public static void main(String[] args) throws Exception {
        List<URL> urls = new ArrayList<>();
        for (String entry : args[0].split(File.pathSeparator, -1)) {
            urls.add(Path.of(entry).toUri().toURL());
        }
        try (URLClassLoader child = new URLClassLoader(urls.toArray(URL[]::new))) {
            Thread.currentThread().setContextClassLoader(child);
            child.loadClass(args[1]).getMethod("main", String[].class).invoke(null, (Object)
                    Arrays.copyOfRange(args, 2, args.length));
        }
        System.out.println("left behind: "
                + PatternLayout.DEFAULT_CONVERTER_SUPPLIER_MAP.values().stream()
                        .filter(supplier -> supplier.getClass().getName().startsWith("dev."))
                        .count());
    }
}
