package dev.ansigate.autoconfigure.internal.startup;

import dev.ansigate.Ansi;
import dev.ansigate.autoconfigure.internal.settings.AnsiProperties;
import dev.ansigate.autoconfigure.internal.settings.StreamGates;
import dev.ansigate.autoconfigure.internal.shell.PicocliAnsiProperty;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.StandardStream;
import dev.ansigate.internal.settings.Settings;
import dev.ansigate.style.Theme;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.env.Environment;

/**
 * Applies one application's gates and theme to the process-wide state: Boot's {@code AnsiOutput}, the
 * {@code picocli.ansi} property and the log settings. That state follows the application that started last, and returns
 * to the previous application when the last one closes.
 */
public final class RunningApplication {

    public static final String STDERR_BEAN = "ansiStderrCapabilities";
    static final String BEAN_NAME = "ansiRunningApplication";

    private static final Deque<RunningApplication> RUNNING = new ArrayDeque<>();

    private final boolean outlivesContext;
    private final List<String> mainPackage;
    private AnsiProperties properties;
    private StreamGates detected;
    private Capabilities stdout;
    private Capabilities stderr;
    private Theme theme;
    private boolean themeIsProvisional = true;

    /**
     * Creates an application whose settings are not applied yet.
     *
     * @param outlivesContext whether its settings stay in force if it is the last application to end, for the sake of
     *     what is logged while the process shuts down
     */
    RunningApplication(AnsiProperties properties, @Nullable Class<?> mainClass, boolean outlivesContext) {
        this.mainPackage = mainClass == null || mainClass.getPackageName().isEmpty()
                ? List.of()
                : List.of(mainClass.getPackageName());
        this.outlivesContext = outlivesContext;
        this.properties = properties;
        this.detected = StreamGates.detect(properties);
        this.stdout = detected.stdout();
        this.stderr = detected.stderr();
        this.theme = properties.theme();
    }

    /**
     * Returns the application of a context. If {@code SpringApplication} did not start the context, the application is
     * created now and becomes the current one.
     */
    public static RunningApplication of(ConfigurableListableBeanFactory beans, Environment environment) {
        if (beans.getSingleton(BEAN_NAME) instanceof RunningApplication started) {
            return started;
        }
        RunningApplication application =
                new RunningApplication(AnsiProperties.from(environment), null, /* outlivesContext= */ false);
        application.makeCurrent();
        beans.registerSingleton(BEAN_NAME, application);
        return application;
    }

    /**
     * Reads the properties again, applies any that have arrived since logging started, as from {@code @PropertySource},
     * and returns the complete properties.
     */
    @SuppressWarnings("ReferenceEquality") // Properties that have not changed are the same object.
    public AnsiProperties followLateProperties(Environment environment) {
        synchronized (RUNNING) {
            AnsiProperties reread = properties.reread(environment);
            if (reread != properties) {
                properties = reread;
                detected = StreamGates.detect(reread);
                stdout = detected.stdout();
                stderr = detected.stderr();
                applyIfCurrent();
            }
            return reread;
        }
    }

    Ansi ansi(StandardStream stream) {
        synchronized (RUNNING) {
            return Ansi.of(stream == StandardStream.STDOUT ? stdout : stderr, theme);
        }
    }

    AnsiProperties properties() {
        synchronized (RUNNING) {
            return properties;
        }
    }

    /**
     * Returns the gates that are detected under the given properties, ignoring any {@link Capabilities} beans of the
     * application.
     */
    @SuppressWarnings("ReferenceEquality") // Properties that have not changed are the same object.
    StreamGates gatesUnder(AnsiProperties given) {
        synchronized (RUNNING) {
            return given == properties ? detected : StreamGates.detect(given);
        }
    }

    void makeCurrent() {
        synchronized (RUNNING) {
            RUNNING.remove(this);
            RUNNING.push(this);
            applyIfCurrent();
        }
    }

    /**
     * Applies this application's settings if no application is running, and otherwise applies those of the current
     * application again. This is for a context that only helps another to start or refresh, such as Spring Cloud's
     * bootstrap context.
     */
    void applyIfAlone() {
        synchronized (RUNNING) {
            (RUNNING.isEmpty() ? this : RUNNING.element()).apply();
        }
    }

    /**
     * Adopts a bean as the theme, the properties or a gate, according to its type. A {@link Capabilities} bean is the
     * gate of stderr if its name is {@link #STDERR_BEAN}, and otherwise the gate of stdout.
     */
    @SuppressWarnings("ReferenceEquality") // The starter's own beans are the very objects that are in force already.
    void follow(String beanName, Object bean) {
        synchronized (RUNNING) {
            if (bean == theme || bean == properties || bean == (beanName.equals(STDERR_BEAN) ? stderr : stdout)) {
                return;
            }
            if (bean instanceof Theme chosen) {
                theme = chosen;
            } else if (bean instanceof AnsiProperties reread) {
                properties = reread;
                detected = StreamGates.detect(reread);
            } else if (beanName.equals(RunningApplication.STDERR_BEAN)) {
                stderr = (Capabilities) bean;
            } else {
                stdout = (Capabilities) bean;
            }
            applyIfCurrent();
        }
    }

    /**
     * Records that no other theme will come, so that a style word that is still unknown is now reported as a mistake.
     * The first call also installs AnsiGate in any appenders that were added during start-up.
     */
    void markThemeFinal() {
        synchronized (RUNNING) {
            if (!themeIsProvisional) {
                return;
            }
            themeIsProvisional = false;
            applyIfCurrent();
        }
        LoggingLibraries.installInAppenders();
    }

    void end() {
        synchronized (RUNNING) {
            if (!RUNNING.remove(this)) {
                return;
            }
            if (!RUNNING.isEmpty()) {
                RUNNING.element().applyIfCurrent();
                return;
            }
            if (!outlivesContext) {
                BootAnsiOutput.INSTANCE.release(Settings.none());
                LoggingLibraries.release();
                PicocliAnsiProperty.release();
            }
            LoggingLibraries.afterLastApplication();
        }
    }

    private void applyIfCurrent() {
        if (equals(RUNNING.peek())) {
            apply();
        }
    }

    private void apply() {
        LoggingLibraries.applySettings(stdout, stderr, theme, properties, mainPackage, themeIsProvisional);
        if (properties.enabled()) {
            BootAnsiOutput.INSTANCE.follow(stdout, properties.settings());
            PicocliAnsiProperty.follow(stdout, stderr);
        } else {
            BootAnsiOutput.INSTANCE.release(properties.settings());
            PicocliAnsiProperty.release();
        }
    }
}
