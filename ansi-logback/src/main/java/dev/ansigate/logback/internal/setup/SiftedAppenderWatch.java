package dev.ansigate.logback.internal.setup;

import ch.qos.logback.classic.sift.SiftingAppender;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.filter.Filter;
import ch.qos.logback.core.spi.FilterAttachableImpl;
import ch.qos.logback.core.spi.FilterReply;
import dev.ansigate.logback.internal.Appenders;

/**
 * A sifting appender creates a child and writes to it in one go. As its filter, this creates the child a moment
 * earlier and adopts it. It takes the appender's own filters in: before them it would create children for denied
 * events, and after them it would not be asked about accepted ones.
 */
final class SiftedAppenderWatch extends Filter<ILoggingEvent> {

    private final SiftingAppender sifting;
    private final FilterAttachableImpl<ILoggingEvent> own = new FilterAttachableImpl<>();

    private SiftedAppenderWatch(SiftingAppender sifting) {
        this.sifting = sifting;
    }

    static void addTo(SiftingAppender sifting) {
        if (isWatched(sifting)) {
            return;
        }
        // The appender holds its monitor while it filters, so no event finds it without filters.
        synchronized (sifting) {
            if (!isWatched(sifting)) {
                SiftedAppenderWatch watch = new SiftedAppenderWatch(sifting);
                sifting.getCopyOfAttachedFiltersList().forEach(watch.own::addFilter);
                watch.start();
                sifting.clearAllFilters();
                sifting.addFilter(watch);
            }
        }
    }

    private static boolean isWatched(SiftingAppender sifting) {
        return sifting.getCopyOfAttachedFiltersList().stream().anyMatch(SiftedAppenderWatch.class::isInstance);
    }

    @Override
    public FilterReply decide(ILoggingEvent event) {
        FilterReply reply = own.getFilterChainDecision(event);
        if (reply != FilterReply.DENY) {
            String key = sifting.getDiscriminator().getDiscriminatingValue(event);
            if (sifting.getAppenderTracker().find(key) == null) {
                Adoption.adopt(Appenders.behind(LateAppenderWatch.unwatched(
                        () -> sifting.getAppenderTracker().getOrCreate(key, event.getTimeStamp()))));
            }
        }
        return reply;
    }
}
