package dev.ansigate.logback.internal.pattern;

import ch.qos.logback.core.pattern.DynamicConverter;
import java.util.function.Supplier;

/** Makes a stock converter, and says so: it is the only sign that Logback is compiling a pattern itself. */
@SuppressWarnings("rawtypes") // Logback's converter map is raw.
public record WatchedSupplier(Supplier<DynamicConverter> stock, Runnable onUse) implements Supplier<DynamicConverter> {

    @Override
    public DynamicConverter get() {
        onUse.run();
        return stock.get();
    }
}
