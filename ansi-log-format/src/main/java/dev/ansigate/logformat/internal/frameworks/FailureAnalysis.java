package dev.ansigate.logformat.internal.frameworks;

import dev.ansigate.logformat.internal.secrets.HiddenKeys;
import dev.ansigate.logformat.internal.wording.ResourceLine;
import dev.ansigate.logformat.internal.wording.Rewriting;
import dev.ansigate.logformat.internal.wording.Rewriting.Line;
import dev.ansigate.logformat.internal.wording.Rewriting.Part;
import dev.ansigate.logformat.internal.wording.ValidationError;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Spring Boot's report of why the application failed to start. It keeps its own lines, and so its diagrams. */
final class FailureAnalysis {
    private static final String STARS = "*".repeat(27);
    private static final String START =
            "\n\n" + STARS + "\nAPPLICATION FAILED TO START\n" + STARS + "\n\nDescription:\n\n";
    private static final String ACTION = "\n\nAction:\n\n";
    private static final String PROPERTY = "    Property: ";
    private static final String VALUE = "    Value: ";
    private static final String REASON = "    Reason: ";
    private static final Pattern LABEL = Pattern.compile("(?<=\n)(?= {4}(?:Property|Value|Origin|Reason): )");
    private static final Pattern ORIGIN = Pattern.compile(
            "class path resource \\[([^]]{1,300}\\.(?:properties|ya?ml))](?: from \\S{1,300})? - (\\d{1,7}):\\d");
    private static final int MOST_SOURCES = 8;
    private static final int DEEPEST_HANG = 16;

    private FailureAnalysis() {}

    static @Nullable Rewriting rewrite(String logged, HiddenKeys hiddenKeys) {
        String message = logged.replace("\r\n", "\n");
        if (!message.startsWith(START)) {
            return null;
        }
        int action = message.indexOf(ACTION, START.length());
        List<Line> report = new ArrayList<>(List.of(Line.BLANK));
        String description = message.substring(START.length(), action < 0 ? message.length() : action);
        addSection(
                "Description",
                withoutSecretValues(InvalidPropertyValue.descriptionWithoutSecret(description, hiddenKeys), hiddenKeys),
                hiddenKeys,
                report);
        if (action >= 0) {
            addSection("Action", lines(message.substring(action + ACTION.length())), hiddenKeys, report);
        }
        return new Rewriting(List.of(new Part("Application failed to start", "root-cause")), List.of(), report);
    }

    private static List<String> lines(String section) {
        return List.of(section.stripTrailing().split("\n", -1));
    }

    /**
     * Returns the description's lines without the values of secret properties. Boot describes a property that cannot be
     * bound in the parts Property, Value, perhaps Origin, and Reason, each of which may have several lines.
     */
    private static List<String> withoutSecretValues(String description, HiddenKeys hiddenKeys) {
        StringBuilder shown = new StringBuilder();
        boolean secret = false;
        String value = "";
        for (String part : LABEL.split(description, -1)) {
            String text = part.stripTrailing();
            String blankLines = part.substring(text.length());
            if (text.startsWith(PROPERTY)) {
                secret = hiddenKeys.hides(text.substring(PROPERTY.length()));
                value = "";
            } else if (text.startsWith(VALUE) && (secret || hiddenKeys.hidesPartOf(text))) {
                secret = true;
                value = text.substring(VALUE.length())
                        .replaceAll("\\A\"|\"\\z", "")
                        .strip();
                text = VALUE + InvalidPropertyValue.LEFT_OUT;
            } else if (secret && text.startsWith(REASON)) {
                // A converter's exception quotes the value, and a constraint's message may.
                String reason = text.substring(REASON.length()).split(" \\(caused by ", 2)[0];
                text = REASON
                        + (ValidationError.mayQuoteSecret(reason, value) || hiddenKeys.hidesPartOf(reason)
                                ? InvalidPropertyValue.REASON_LEFT_OUT
                                : reason);
            }
            shown.append(text).append(blankLines);
        }
        return lines(shown.toString());
    }

    private static void addSection(String heading, List<String> lines, HiddenKeys hiddenKeys, List<Line> report) {
        report.add(Line.of(0, Part.heading(heading + ":")));
        boolean secret = false;
        int sources = 0;
        for (String line : lines) {
            secret = line.startsWith(PROPERTY)
                    ? hiddenKeys.hides(line.substring(PROPERTY.length()))
                    : secret || line.contains(InvalidPropertyValue.LEFT_OUT);
            Matcher origin = ORIGIN.matcher(line);
            ResourceLine source = !line.startsWith(VALUE) && origin.find() && sources++ < MOST_SOURCES
                    ? new ResourceLine(origin.group(1), Integer.parseInt(origin.group(2)), secret)
                    : null;
            report.add(new Line(hangOf(line), List.of(Part.plain(line)), source));
        }
        report.add(Line.BLANK);
    }

    /**
     * Returns the indent of the line's further rows. An indented line, or a line behind the edge of a diagram,
     * continues further in than it starts.
     */
    private static int hangOf(String line) {
        int hang = 0;
        for (int i = 0; i < line.length() && hang < DEEPEST_HANG && " \t|".indexOf(line.charAt(i)) >= 0; i++) {
            hang += line.charAt(i) == '\t' ? 6 : 1;
        }
        return hang == 0 ? 0 : hang + 2;
    }
}
