package dev.ansigate.it.guest;

import ch.qos.logback.classic.AsyncAppender;
import ch.qos.logback.classic.ClassicConstants;
import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.sift.SiftingAppender;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.encoder.Encoder;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Properties;
import java.util.Random;
import java.util.StringJoiner;
import org.slf4j.MarkerFactory;
import org.slf4j.spi.LoggingEventBuilder;

/** Logs seeded events through seeded configurations, and stores what each appender wrote and how often users' code ran. */
public final class RandomConfigurations {

    public static final int COUNT = 300;

    private static final List<String> WORDS = List.of(
            "%m",
            "%m",
            "%-5p",
            "%logger{8}",
            "%10.10t",
            "%X{user}",
            "%marker",
            "%kvp",
            "%seq",
            "%ex{1}",
            "%rEx",
            "%nopex",
            "%.-7m",
            "|");
    private static final List<String> COMPOSITES = List.of(
            "%red(@)",
            "%highlight(@)",
            "%clr(@){faint}",
            "%(@)",
            "%replace(@){'secret','***'}",
            "%replace(@){'(id)=','$1:'}",
            "%replace(@){'\\n',' / '}",
            "%prefix(%p %seq)");
    private static final List<String> MESSAGES = List.of(
            "plain",
            "GET /orders id=7 in 5 ms",
            "a secret\nsecond line",
            "password=hunter2 'quoted'",
            "",
            "中文\tcafé",
            "8=FIX\001");

    private final Random random;
    private final Rig rig;
    private final Deque<String> freeConsoles = new ArrayDeque<>(List.of("System.out", "System.err"));

    private RandomConfigurations(int seed, Rig rig) {
        this.random = new Random(seed * 7919L);
        this.rig = rig;
    }

    public static void main(String[] args) throws Exception {
        Properties results = new Properties();
        for (int seed = 0; seed < COUNT; seed++) {
            try (Rig rig = new Rig()) {
                new RandomConfigurations(seed, rig).run();
                results.put(String.valueOf(seed), rig.written() + "calls " + Rig.Counting.CALLS);
            }
        }
        results.store(System.out, null);
    }

    private void run() throws Exception {
        StringBuilder xml = new StringBuilder(
                random.nextBoolean()
                        ? ""
                        : "<turboFilter class='ch.qos.logback.classic.turbo.MarkerFilter'><marker>M</marker><onMatch>"
                                + pick(List.of("DENY", "ACCEPT")) + "</onMatch></turboFilter>");
        StringBuilder references = new StringBuilder();
        for (int i = random.nextInt(4); i >= 0; i--) {
            xml.append(appender("a" + i, 2));
            references.append("<appender-ref ref='a" + i + "'/>");
        }
        rig.configure("", xml + "<root level='" + pick(List.of("DEBUG", "INFO")) + "'>" + references + "</root>");
        for (int i = 0; i < 25; i++) {
            if (random.nextInt(10) == 0) {
                rig.context
                        .getLogger(pick(List.of("ROOT", "com", "com.acme.App")))
                        .addAppender(rig.inCode("code" + i, encoderInCode()));
            }
            logOne();
        }
    }

    private void logOne() {
        rig.context.getMDCAdapter().put("user", pick(List.of("ann", "bob", "cy")));
        LoggingEventBuilder event = rig.context
                .getLogger(pick(List.of("com.acme.App", "org.lib.Pool")))
                .makeLoggingEventBuilder(pick(List.of(org.slf4j.event.Level.values())));
        if (random.nextInt(3) == 0) {
            event = event.addMarker(
                    random.nextBoolean() ? MarkerFactory.getMarker("M") : ClassicConstants.FINALIZE_SESSION_MARKER);
        }
        if (random.nextInt(4) == 0) {
            Throwable thrown = new IllegalStateException(pick(MESSAGES));
            thrown.setStackTrace(new StackTraceElement[] {new StackTraceElement("com.acme.App", "run", "App.java", 3)});
            event = event.setCause(thrown).addKeyValue("id", 7);
        }
        event.log(pick(MESSAGES));
    }

    private String appender(String name, int depth) {
        String filter = random.nextInt(3) > 0
                ? ""
                : "<filter class='ch.qos.logback.classic.filter.LevelFilter'><level>WARN</level><onMatch>"
                        + pick(List.of("DENY", "ACCEPT")) + "</onMatch><onMismatch>" + pick(List.of("DENY", "NEUTRAL"))
                        + "</onMismatch></filter>";
        int kind = random.nextInt(depth > 0 ? 4 : 3);
        if (kind == 3) {
            return appender(name + "x", depth - 1)
                    + Rig.appender(
                            name,
                            AsyncAppender.class.getName(),
                            filter
                                    + "<discardingThreshold>0</discardingThreshold><maxFlushTime>0</maxFlushTime><appender-ref ref='"
                                    + name + "x'/>");
        }
        if (kind == 2) {
            String discriminator = random.nextBoolean()
                    ? "<discriminator class='" + Rig.RoundRobin.class.getName() + "'/>"
                    : "<discriminator><key>user</key><defaultValue>none</defaultValue></discriminator>";
            String file = rig.fileName(name + (discriminator.contains("user") ? "-${user}" : "-${key}"));
            return Rig.appender(
                    name,
                    SiftingAppender.class.getName(),
                    filter + discriminator + "<sift>" + Rig.appender("child", Rig.FILE, file + encoder()) + "</sift>");
        }
        return kind == 1 && !freeConsoles.isEmpty()
                ? Rig.appender(name, Rig.CONSOLE, filter + "<target>" + freeConsoles.pop() + "</target>" + encoder())
                : Rig.appender(name, Rig.FILE, filter + rig.fileName(name) + encoder());
    }

    private String encoder() {
        String pattern = Rig.pattern(pattern(2) + " %n");
        return switch (random.nextInt(5)) {
            case 0 -> "<encoder class='" + Rig.TaggingEncoder.class.getName() + "'>" + pattern + "</encoder>";
            case 1, 2 ->
                "<encoder class='" + LayoutWrappingEncoder.class.getName() + "'><layout class='"
                        + pick(List.of(PatternLayout.class, Rig.MaskingLayout.class))
                                .getName() + "'>" + pattern + "</layout></encoder>";
            default -> "<encoder>" + pattern + "</encoder>";
        };
    }

    private Encoder<ILoggingEvent> encoderInCode() {
        String pattern = pattern(2) + " %n";
        return random.nextBoolean()
                ? rig.start(random.nextBoolean() ? new PatternLayoutEncoder() : new Rig.TaggingEncoder(), pattern)
                : rig.around(random.nextBoolean() ? new PatternLayout() : new Rig.MaskingLayout(), pattern);
    }

    private String pattern(int depth) {
        StringJoiner pattern = new StringJoiner(" ");
        for (int i = random.nextInt(4); i >= 0; i--) {
            pattern.add(
                    depth > 0 && random.nextInt(3) == 0
                            ? pick(COMPOSITES).replace("@", pattern(depth - 1))
                            : pick(WORDS));
        }
        return pattern.toString();
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
