package dev.ansigate.internal.terminal;

import java.lang.reflect.Method;
import java.util.Optional;

/**
 * Asks a Windows console through the native library of JLine 3 or 4. The calls are reflective, since this module has no
 * dependencies, and the library is on the class path only if the application has put it there.
 */
final class JLineConsole implements WindowsConsole {
    private static final String KERNEL32 = "org.jline.nativ.Kernel32";

    /** From this version on, the JVM prints a warning when a library is loaded without native access being enabled. */
    private static final int FIRST_JAVA_THAT_WARNS = 24;

    // Constants of the Windows API. The numbers of the handles of stdout and stderr count down from that of stdin.
    private static final int STD_INPUT_HANDLE = -10;
    private static final int ENABLE_VIRTUAL_TERMINAL_PROCESSING = 4;

    private static final int NO_CONSOLE = -1;

    private final Class<?> kernel32;
    private final Class<?> screenInfo;
    private final long[] handles = new long[Descriptor.values().length];
    private final Method getMode;
    private final Method setMode;
    private final Method getScreenInfo;

    private JLineConsole(Class<?> kernel32) throws ReflectiveOperationException {
        this.kernel32 = kernel32;
        this.screenInfo = Class.forName(KERNEL32 + "$CONSOLE_SCREEN_BUFFER_INFO", true, kernel32.getClassLoader());
        this.getMode = kernel32.getMethod("GetConsoleMode", long.class, int[].class);
        this.setMode = kernel32.getMethod("SetConsoleMode", long.class, int.class);
        this.getScreenInfo = kernel32.getMethod("GetConsoleScreenBufferInfo", long.class, screenInfo);
        for (Descriptor stream : Descriptor.values()) {
            handles[stream.number] =
                    (long) kernel32.getMethod("GetStdHandle", int.class).invoke(null, STD_INPUT_HANDLE - stream.number);
        }
    }

    /** Loads the native library, unless the JVM would warn about that. */
    static ConsoleAccess open() {
        try {
            Class<?> kernel32 = Class.forName(KERNEL32, /* initialize= */ false, JLineConsole.class.getClassLoader());
            if (Runtime.version().feature() >= FIRST_JAVA_THAT_WARNS
                    && !(boolean)
                            Module.class.getMethod("isNativeAccessEnabled").invoke(kernel32.getModule())) {
                return ConsoleAccess.without(Terminals.ConsoleObstacle.NATIVE_ACCESS_IS_OFF);
            }
            return ConsoleAccess.to(new JLineConsole(kernel32));
        } catch (ClassNotFoundException missing) {
            return ConsoleAccess.without(Terminals.ConsoleObstacle.LIBRARY_IS_MISSING);
        } catch (ReflectiveOperationException | LinkageError | RuntimeException notLoadable) {
            return ConsoleAccess.without(Terminals.ConsoleObstacle.LIBRARY_DOES_NOT_LOAD);
        }
    }

    @Override
    public boolean isBehind(Descriptor stream) {
        return mode(stream) != NO_CONSOLE;
    }

    @Override
    public boolean takesSequences(Descriptor output) {
        int mode = mode(output);
        return mode != NO_CONSOLE && (mode & ENABLE_VIRTUAL_TERMINAL_PROCESSING) != 0;
    }

    @Override
    public void turnSequencesOn(Descriptor output) {
        int mode = mode(output);
        try {
            if (mode != NO_CONSOLE) {
                setMode.invoke(null, handles[output.number], mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
            }
        } catch (ReflectiveOperationException refused) {
            // The mode stays as it was, which takesSequences reports.
        }
    }

    private int mode(Descriptor stream) {
        int[] mode = new int[1];
        try {
            return (int) getMode.invoke(null, handles[stream.number], mode) != 0 ? mode[0] : NO_CONSOLE;
        } catch (ReflectiveOperationException failed) {
            return NO_CONSOLE;
        }
    }

    @Override
    public Optional<OutputDevice.Size> size(Descriptor output) {
        try {
            Object info = screenInfo.getConstructor().newInstance();
            if ((int) getScreenInfo.invoke(null, handles[output.number], info) == 0) {
                return Optional.empty();
            }
            int columns = (int) screenInfo.getMethod("windowWidth").invoke(info);
            int rows = (int) screenInfo.getMethod("windowHeight").invoke(info);
            return columns > 0 && rows > 0 ? Optional.of(new OutputDevice.Size(columns, rows)) : Optional.empty();
        } catch (ReflectiveOperationException failed) {
            return Optional.empty();
        }
    }

    @Override
    public int codePage() {
        return call("GetConsoleOutputCP", 0);
    }

    @Override
    public int readKey() {
        int key = call("_getch", -1);
        // Not every C library returns the byte without a sign.
        return key == -1 ? -1 : key & 0xff;
    }

    private int call(String function, int onFailure) {
        try {
            return (int) kernel32.getMethod(function).invoke(null);
        } catch (ReflectiveOperationException failed) {
            return onFailure;
        }
    }
}
