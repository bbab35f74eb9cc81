package dev.ansigate.logformat.internal.frameworks;

import dev.ansigate.logformat.internal.wording.Rewriting;
import dev.ansigate.logformat.internal.wording.Rewriting.Line;
import dev.ansigate.logformat.internal.wording.Rewriting.Part;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The report of auto-configuration that {@code --debug} prints. A plus or minus before each condition takes the place of
 * the lines "Matched:" and "Did not match:", and the blank lines go.
 */
final class ConditionsReport {
    private static final String RULE = "=".repeat(28);
    private static final String START = RULE + "\nCONDITIONS EVALUATION REPORT\n" + RULE + "\n";
    private static final List<String> SECTIONS =
            List.of("Positive matches:", "Negative matches:", "Exclusions:", "Unconditional classes:");
    private static final Part MATCHED = new Part("    + ", "success");
    private static final Part NOT_MATCHED = new Part("    - ", "error");

    private static final Pattern POSITIVE = Pattern.compile(" {3}(\\S++) matched:");
    private static final Pattern NEGATIVE = Pattern.compile(" {3}([^\\s:]++):");
    private static final Pattern CLASS_NAME = Pattern.compile(" {4}(\\S++)");
    private static final Pattern CONDITION = Pattern.compile(" {6}(?: {3})?- (.++)");
    private static final Pattern BOOTS_CONDITION_CLASS = Pattern.compile(" \\(On[A-Za-z]++\\)");

    private final List<Line> report = new ArrayList<>();
    private int sections;
    private @Nullable Part outcome;

    private ConditionsReport() {}

    static @Nullable Rewriting rewrite(String logged) {
        String message = logged.replace("\r\n", "\n").stripLeading();
        if (!message.startsWith(START)) {
            return null;
        }
        ConditionsReport reader = new ConditionsReport();
        Iterator<String> lines =
                List.of(message.substring(START.length()).split("\n", -1)).iterator();
        while (lines.hasNext()) {
            String line = lines.next();
            if (!line.isEmpty() && !reader.readHeading(line, lines) && !reader.readEntry(line)) {
                return null;
            }
        }
        reader.report.add(Line.BLANK);
        return reader.sections < SECTIONS.size()
                ? null
                : new Rewriting(List.of(Part.heading("Conditions evaluation report")), List.of(), reader.report);
    }

    private boolean readHeading(String line, Iterator<String> following) {
        if (sections == SECTIONS.size()
                || !line.equals(SECTIONS.get(sections))
                || !following.hasNext()
                || !following.next().equals("-".repeat(line.length()))) {
            return false;
        }
        sections++;
        outcome = null;
        report.add(Line.BLANK);
        report.add(Line.of(0, Part.heading(line)));
        return true;
    }

    private boolean readEntry(String line) {
        return switch (sections) {
            case 0 -> false;
            case 1 -> readName(POSITIVE, line, MATCHED) || readCondition(line) || readNone(line);
            case 2 -> readName(NEGATIVE, line, null) || readOutcome(line) || readCondition(line) || readNone(line);
            default -> readNone(line) || readName(CLASS_NAME, line, null);
        };
    }

    private boolean readNone(String line) {
        return line.equals("    None") && report.add(Line.of(0, Part.muted("  None")));
    }

    private boolean readName(Pattern shape, String line, @Nullable Part outcomeOfItsConditions) {
        Matcher name = shape.matcher(line);
        if (!name.matches()) {
            return false;
        }
        outcome = outcomeOfItsConditions;
        return report.add(Line.of(4, new Part("  " + name.group(1), "class-name")));
    }

    private boolean readOutcome(String line) {
        boolean matched = line.equals("      Matched:");
        if (!matched && !line.equals("      Did not match:")) {
            return false;
        }
        outcome = matched ? MATCHED : NOT_MATCHED;
        return true;
    }

    private boolean readCondition(String line) {
        Matcher condition = CONDITION.matcher(line);
        return outcome != null
                && condition.matches()
                && report.add(Line.of(6, outcome, Part.plain(withoutConditionClass(condition.group(1)))));
    }

    /**
     * Removes the condition's class where it only repeats the annotation, as "(OnClassCondition)" does after
     * "@ConditionalOnClass".
     */
    private static String withoutConditionClass(String condition) {
        int last = condition.lastIndexOf(" (");
        return last >= 0
                        && condition.startsWith("@ConditionalOn")
                        && condition.endsWith("Condition)")
                        && BOOTS_CONDITION_CLASS
                                .matcher(condition.substring(last))
                                .matches()
                ? condition.substring(0, last)
                : condition;
    }
}
