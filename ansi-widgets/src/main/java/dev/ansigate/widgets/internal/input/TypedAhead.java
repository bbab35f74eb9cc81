package dev.ansigate.widgets.internal.input;

/** What was pressed before a question was ready, and has been discarded so that it cannot answer it. */
public enum TypedAhead {
    NOTHING,
    /** Text, and then Enter. What is typed next is a new entry. */
    WHOLE_LINES,
    /** What is typed next may be the rest of it, which must never pass for a password. */
    START_OF_A_LINE;

    public static final String NOTICE = "Keys that came before the prompt were dropped. Type it again.";

    public TypedAhead and(int character) {
        if (character != '\n' && character != '\r') {
            return START_OF_A_LINE;
        }
        return this == NOTHING ? NOTHING : WHOLE_LINES;
    }
}
