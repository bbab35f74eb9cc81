package dev.ansigate.logformat.internal.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.ColorModel;
import dev.ansigate.internal.render.SpanBuffer;
import dev.ansigate.internal.settings.Settings;
import dev.ansigate.logformat.internal.notice.Reason;
import dev.ansigate.logformat.internal.settings.ActiveSettings;
import dev.ansigate.logformat.internal.settings.Destination;
import dev.ansigate.logformat.internal.settings.LineTarget;
import dev.ansigate.logformat.internal.settings.LogOptions;
import dev.ansigate.logformat.internal.work.UnitOfWork;
import dev.ansigate.text.AnsiText;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ConsoleTest {
    private static final Capabilities WATCHED =
            Capabilities.of(ColorModel.BASIC_16).withInteractive(true);
    private static final LineTarget STDOUT = LineTarget.directlyTo(Destination.STDOUT);

    private record Pattern(String reasonItMayMask, boolean looksLikeData) implements ConfiguredFormat {
        @Override
        public boolean isPatternAlone() {
            return true;
        }
    }

    @AfterEach
    void forgetTheSettings() {
        ActiveSettings.set(null);
    }

    @Test
    void theDecisionFollowsTheActiveSettings() {
        Console console = new Console(STDOUT, Settings.none(), () -> null);

        CompactConsoles.activate("auto", Capabilities.plain());
        assertThat(console.compact()).isNull();
        assertThat(console.isCompactForAPerson()).isTrue();

        CompactConsoles.activate("auto", WATCHED);
        assertThat(console.compact()).isNotNull().isSameAs(console.compact());

        CompactConsoles.activate("standard", WATCHED);
        assertThat(console.compact()).isNull();
        assertThat(console.isCompactForAPerson()).isFalse();
    }

    @Test
    void onlyAPatternCanBeDeclaredToHideNothing() {
        CompactConsoles.activate("compact", WATCHED);
        Settings declared = Settings.of(LogOptions.PREFIX + "pattern-hides-nothing", "true");
        Pattern masking = new Pattern("it replaces", false);

        assertThat(new Console(STDOUT, Settings.none(), masking).decision().announcement("A"))
                .startsWith("AnsiGate: A is not compact, since it replaces. If the pattern hides nothing");
        assertThat(new Console(STDOUT, declared, masking).decision().isCompact())
                .isTrue();
        assertThat(new Console(STDOUT, declared, () -> "it is JSON").decision().refusal())
                .isEqualTo("it is JSON");
        assertThat(new Console(new LineTarget(Destination.STDOUT, null, "a.Mask"), declared, masking)
                        .decision()
                        .refusal())
                .isEqualTo("the subclass a.Mask may hide something");
    }

    @Test
    void autoPassesOverDataWithoutAnAnnouncementUnlessTheLayoutItselfAsks() {
        CompactConsoles.activate("auto", WATCHED);
        Pattern data = new Pattern(null, true);

        CompactDecision passedOver = new Console(STDOUT, Settings.none(), data).decision();

        assertThat(passedOver.isCompact()).isFalse();
        assertThat(passedOver.announcement("A")).isNull();
        assertThat(new Console(STDOUT, Settings.of(LogOptions.PREFIX + "layout", "auto"), data).compact())
                .isNotNull();
    }

    @Test
    void aStatementCountsOnceAndForTheInnermostUnitOfWork() {
        CompactConsole first = CompactConsoles.ofWidth(80, Settings.none()).compact();
        CompactConsole second = CompactConsoles.ofWidth(80, Settings.none()).compact();
        LogEvent statement = CompactConsoles.event("org.hibernate.SQL", "select 1", null);
        Runnable logStatement =
                () -> Stream.of(first, second).forEach(console -> console.write(statement, new SpanBuffer()));
        UnitOfWork outer = new UnitOfWork();
        UnitOfWork inner = new UnitOfWork();

        outer.openScope();
        logStatement.run();
        inner.openScope();
        logStatement.run();
        inner.closeScope();
        logStatement.run();
        outer.closeScope();
        logStatement.run();

        assertThat(outer.statements().summary(false).counts()).isEqualTo("2 queries");
        assertThat(inner.statements().summary(false).counts()).isEqualTo("1 query");
        assertThat(UnitOfWork.current()).isNull();
    }

    @Test
    void aRepeatedQueryIsShownWithoutColorsAndCommentAndWhatMayBeABatchIsNot() {
        CompactConsole console = CompactConsoles.ofWidth(80, Settings.none()).compact();
        BiConsumer<String, String> log =
                (logger, message) -> console.render(CompactConsoles.event(logger, message, null));
        UnitOfWork unit = new UnitOfWork();
        unit.openScope();

        for (int i = 0; i < 5; i++) {
            log.accept("org.hibernate.SQL", "insert into pets (name) values (?)");
            log.accept(
                    "org.hibernate.SQL",
                    "/* <criteria> */ \033[34mselect\033[0m p.id, p.name, p.birth_date \033[34mfrom\033[0m pets p");
        }
        unit.closeScope();

        assertThat(unit.summary(false).counts()).isEqualTo("10 queries");
        assertThat(unit.summary(false).rows())
                .singleElement()
                .extracting(Reason.Row::text)
                .isEqualTo("select ... from pets p");
    }

    @Test
    void suppressedThrowablesThatNestThousandsDeepAreAllShown() {
        Throwable last = null;
        for (int i = 0; i < 20_000; i++) {
            Throwable attempt = new IllegalStateException("attempt " + i);
            attempt.setStackTrace(new StackTraceElement[] {new StackTraceElement("a.Retry", "run", "Retry.java", 1)});
            if (last != null) {
                attempt.addSuppressed(last);
            }
            last = attempt;
        }

        String shown = CompactConsoles.ofWidth(80, Settings.none())
                .compact()
                .render(CompactConsoles.event("app", "gave up", last));

        assertThat(AnsiText.strip(shown)
                        .lines()
                        .filter(row -> row.contains("attempt "))
                        .count())
                .isEqualTo(20_000);
    }
}
