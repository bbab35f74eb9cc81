package dev.ansigate.log4j2.internal.format;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A part of the calling code's location. Compact lines show those that the replaced pattern has. */
public enum CallerPart {
    CLASS,
    METHOD,
    FILE,
    LINE,
    CALLER;

    static @Nullable CallerPart ofWord(String conversionWord) {
        return switch (conversionWord) {
            case "C", "class" -> CLASS;
            case "M", "method" -> METHOD;
            case "F", "file" -> FILE;
            case "L", "line" -> LINE;
            case "l", "location" -> CALLER;
            default -> null;
        };
    }

    /** Returns the key under which a compact line shows this part. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String textIn(StackTraceElement caller) {
        return switch (this) {
            case CLASS -> caller.getClassName();
            case METHOD -> caller.getMethodName();
            case FILE -> String.valueOf(caller.getFileName());
            case LINE -> String.valueOf(caller.getLineNumber());
            case CALLER -> caller.toString();
        };
    }
}
