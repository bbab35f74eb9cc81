package dev.ansigate.autoconfigure.internal.observe.reason;

import dev.ansigate.logformat.internal.notice.Reason;
import dev.ansigate.logformat.internal.secrets.HiddenKeys;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Makes the inputs of a reason, and writes a reason as text. */
final class Reasons {
    private Reasons() {}

    static RequestSecrets secrets(String query, Map<String, String> headers, String user) {
        return new RequestSecrets(new HiddenKeys(List.of(), List.of()), query, headers, user);
    }

    static RequestSecrets noSecrets() {
        return secrets(null, Map.of(), null);
    }

    /** The text, then each row after a bar. */
    static String text(Reason reason) {
        return reason.text()
                + reason.rows().stream()
                        .map(row -> "|" + row.label() + " " + row.text())
                        .collect(Collectors.joining());
    }
}
