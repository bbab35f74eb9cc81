package dev.ansigate.logformat.internal.highlight;

/** Receives the tokens that {@link JsonTokenizer} and {@link SqlTokenizer} find, in the order of the text. */
interface TokenListener {
    enum Kind {
        JSON_KEY,
        JSON_LITERAL,
        SQL_KEYWORD,
        STRING,
        PUNCTUATION
    }

    void token(Kind kind, int start, int end);
}
