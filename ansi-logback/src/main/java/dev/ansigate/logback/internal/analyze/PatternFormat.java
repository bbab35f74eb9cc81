package dev.ansigate.logback.internal.analyze;

import dev.ansigate.logback.internal.parse.ConverterChain;
import dev.ansigate.logformat.internal.console.ConfiguredFormat;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Describes a Logback pattern to the console, which decides whether compact lines may replace the pattern. */
public record PatternFormat(ConverterChain chain, boolean isPatternAlone) implements ConfiguredFormat {
    @Override
    public @Nullable String reasonItMayMask() {
        return PatternInspection.reasonItMayMask(chain);
    }

    @Override
    public boolean looksLikeData() {
        return !PatternInspection.hasLevelTimeOrLogger(chain);
    }

    @Override
    public Set<String> namedContextKeys() {
        return PatternInspection.namedMdcKeys(chain);
    }
}
