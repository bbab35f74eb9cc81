package dev.ansigate.it.production;

import dev.ansigate.it.guest.Garbage;
import java.io.File;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs an application with all its jars in one class loader, as a server would, and then lets go of that loader. */
public final class Redeployment {

    private Redeployment() {}

    public static void main(String[] args) throws Exception {
        System.out.println("collected: " + Garbage.isCollected(deployAndUndeploy()));
    }

    private static WeakReference<ClassLoader> deployAndUndeploy() throws Exception {
        List<URL> urls = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            urls.add(Path.of(entry).toUri().toURL());
        }
        try (URLClassLoader loader =
                new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            // A thread of its own, so that the thread locals of Spring and Logback end with it.
            Thread thread = new Thread((Runnable)
                    loader.loadClass(App.class.getName()).getConstructor().newInstance());
            thread.setContextClassLoader(loader);
            thread.start();
            thread.join();
            return new WeakReference<>(loader);
        }
    }

    /** Logs a failure in the compact layout, and closes. */
    public static class App implements Runnable {

        @Override
        public void run() {
            try (var context = BootRuns.start(
                    BootRuns.AutoConfigured.class,
                    "--app.ansi.logging.layout=compact",
                    "--spring.main.register-shutdown-hook=false",
                    "--logging.register-shutdown-hook=false")) {
                Events.PAYMENT.log();
                System.out.println("width thread: " + IdleApp.hasWidthThread());
            }
        }
    }
}
