package dev.ansigate.it;

import static dev.ansigate.it.BootBatch.CONSOLE;
import static dev.ansigate.it.BootBatch.SIZED;
import static dev.ansigate.it.BootBatch.appender;
import static dev.ansigate.it.BootBatch.withoutSgr;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.it.production.Events;
import dev.ansigate.it.production.UserParts;
import dev.ansigate.it.support.NeedsTools;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What stock Boot keeps off a watched terminal stays off it. */
@NeedsTools("script")
class SecretsTest {

    private static final String LOGGING = "--app.ansi.logging.";
    private static final String COMPACT = LOGGING + "layout=compact";
    private static final String SOURCE_LINE = "new IllegalStateException(\"card declined\"";

    private static Map<String, String> stock;
    private static Map<String, String> ours;

    @BeforeAll
    static void run(@TempDir Path folder) throws IOException {
        BootBatch batch = new BootBatch(folder);
        String pattern = "%clr(%p) %m%n%ex";
        String masking = batch.config(appender("out", UserParts.MaskingAppender.class.getName(), pattern), "out");
        batch.add("unmasked", Events.LOGIN, batch.config(appender("out", CONSOLE, pattern), "out"));
        batch.add("masked", Events.LOGIN, masking);
        batch.add("masked, highlight", Events.LOGIN, masking, LOGGING + "highlight=true");
        batch.add("masked, auto", Events.LOGIN, masking, LOGGING + "layout=auto");
        batch.add("masked, compact", Events.LOGIN, masking, COMPACT);
        stock = batch.onTerminal(SIZED + BootBatch.stock());

        for (String setting : new String[] {"layout=compact", "key-values=true"}) {
            String shows = LOGGING + setting;
            batch.add(setting, Events.PAIRS, shows);
            batch.add(setting + " password", Events.PAIRS, shows, LOGGING + "hidden-keys=password");
            batch.add(setting + " iban", Events.PAIRS, shows, LOGGING + "hidden-keys=iban");
            batch.add(setting + " shown", Events.PAIRS, shows, LOGGING + "shown-keys=authorization");
            batch.add(setting + " values", Events.SECRETS_IN_VALUES, shows);
            batch.add(setting + " counted", Events.COUNTED_VALUES, shows);
        }
        batch.add(
                "all shown",
                Events.PAIRS,
                COMPACT,
                LOGGING + "shown-keys=Password,user.password,Authorization," + "dbPassword,DB_PASSWORD,mdc.Password");
        batch.add("no key named", Events.TENANT, COMPACT);
        batch.add("%X{tenant}", Events.TENANT, COMPACT, "--logging.pattern.console=%p %X{tenant} %m%n");
        batch.add("%mdc{tenant:-none}", Events.TENANT, COMPACT, "--logging.pattern.level=%p %mdc{tenant:-none}");
        batch.add("source", Events.PAYMENT, COMPACT);
        batch.add("no source", Events.PAYMENT, COMPACT, LOGGING + "stack-trace.source=false");
        ours = batch.onTerminal(SIZED + BootBatch.ours());
    }

    @ParameterizedTest
    @ValueSource(strings = {"masked", "masked, highlight", "masked, auto", "masked, compact"})
    void anAppenderSubclassMasksWhatItMasksInStock(String run) {
        String masked = stock.get(run).substring(stock.get(run).indexOf("login"));

        assertThat(masked).contains("login password=*** pin=*** user=ann", "bad password=*** again");
        assertThat(ours.get(run)).doesNotContain("hunter2", "pin=4321").endsWith(masked);
        String refusal = run.endsWith("auto") || run.endsWith("compact")
                ? "AnsiGate: out is not compact, since (a|the) subclass .*\n"
                : "";
        assertThat(shown(run)).matches(refusal + Pattern.quote(withoutSgr(stock.get(run))));
    }

    @Test
    void withoutTheSubclassHighlightingSplitsWhatTheMaskLooksFor() {
        assertThat(ours.get("unmasked")).doesNotContain("pin=4321");
        assertThat(shown("unmasked")).contains("login password=hunter2 pin=4321");
    }

    @ParameterizedTest
    @ValueSource(strings = {"layout=compact", "layout=compact password", "key-values=true", "key-values=true password"})
    void pairsWithTheUsualNamesOfSecretsAreLeftOutWhole(String run) {
        assertThat(pairs(run))
                .contains("orderId=4711", "customer.IBAN=DE02")
                .doesNotContainIgnoringCase("secret", "password", "authorization");
    }

    @ParameterizedTest
    @ValueSource(strings = {"layout=compact", "key-values=true"})
    void hiddenKeysAddToTheUsualNames(String setting) {
        assertThat(pairs(setting + " iban"))
                .contains("orderId=4711")
                .doesNotContainIgnoringCase("iban", "DE02", "secret");
    }

    @ParameterizedTest
    @ValueSource(strings = {"layout=compact", "key-values=true"})
    void shownKeysExemptOnlyThemselves(String setting) {
        assertThat(pairs(setting + " shown")).contains("Authorization=secret3").doesNotContainIgnoringCase("password");
    }

    @ParameterizedTest
    @ValueSource(strings = {"layout=compact", "key-values=true"})
    void aValueThatHoldsANamedSecretIsLeftOut(String setting) {
        assertThat(pairs(setting + " values"))
                .contains("headers=(left out)", "login=(left out)", "filter={page=2}")
                .doesNotContain("secret");
    }

    @Test
    void everyHiddenPairCanBeShown() {
        assertThat(shown("all shown")).contains("secret1", "secret2", "secret3", "secret4", "secret5", "secret6");
    }

    @ParameterizedTest
    @ValueSource(strings = {"layout=compact", "key-values=true"})
    void theValueOfAHiddenKeyIsNeverAskedForItsText(String setting) {
        assertThat(shown(setting + " counted")).contains("calls under password: 0\n", "calls under note: 1\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"%X{tenant}", "%mdc{tenant:-none}"})
    void aPatternThatNamesMdcKeysHasChosen(String run) {
        assertThat(shown("no key named")).contains("tenant=acme", "iban=DE02");
        assertThat(shown(run)).contains("tenant=acme").doesNotContain("iban", "DE02");
    }

    @Test
    void sourceLinesCanBeTurnedOff() {
        assertThat(shown("source")).contains(SOURCE_LINE);
        assertThat(shown("no source")).contains("card declined", "Events.java").doesNotContain(SOURCE_LINE);
    }

    /** The standard layout puts values in quotes, and the compact one does not. */
    private static String pairs(String run) {
        return shown(run).replace("\"", "");
    }

    private static String shown(String run) {
        return withoutSgr(ours.get(run));
    }
}
