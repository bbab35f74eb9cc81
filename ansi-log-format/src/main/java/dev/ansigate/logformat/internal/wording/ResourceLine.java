package dev.ansigate.logformat.internal.wording;

/**
 * A line of a migration or of a configuration file that a framework's message names as the place of a failure.
 *
 * @param resource the file's name on the class path. It comes from a message, and so cannot be trusted
 * @param secret whether the line is known to hold a secret
 */
public record ResourceLine(String resource, int line, boolean secret) {}
