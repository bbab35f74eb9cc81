package dev.ansigate.checksum;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;

/** Says in words what went wrong with a file; the JDK's messages hold only the path. */
final class Failures {

    private Failures() {}

    static String explain(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "it does not exist";
        }
        if (failure instanceof NotDirectoryException) {
            return "it is not a folder";
        }
        return failure instanceof AccessDeniedException denied
                ? "no permission for " + denied.getFile()
                : failure.toString();
    }
}
