package dev.ansigate.logback.internal.setup;

import ch.qos.logback.classic.sift.SiftingAppender;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.filter.Filter;
import ch.qos.logback.core.spi.FilterReply;
import dev.ansigate.logback.internal.Appenders;

/**
 * A sifting appender creates a child and writes to it in one go. As its last filter, this creates the child a moment
 * earlier and adopts it. It filters nothing.
 */
final class SiftedAppenderWatch extends Filter<ILoggingEvent> {

    private final SiftingAppender sifting;

    private SiftedAppenderWatch(SiftingAppender sifting) {
        this.sifting = sifting;
    }

    static void addTo(SiftingAppender sifting) {
        if (sifting.getCopyOfAttachedFiltersList().stream().noneMatch(SiftedAppenderWatch.class::isInstance)) {
            SiftedAppenderWatch watch = new SiftedAppenderWatch(sifting);
            watch.start();
            sifting.addFilter(watch);
        }
    }

    @Override
    public FilterReply decide(ILoggingEvent event) {
        String key = sifting.getDiscriminator().getDiscriminatingValue(event);
        if (sifting.getAppenderTracker().find(key) == null) {
            Adoption.adopt(Appenders.behind(LateAppenderWatch.unwatched(
                    () -> sifting.getAppenderTracker().getOrCreate(key, event.getTimeStamp()))));
        }
        return FilterReply.NEUTRAL;
    }
}
