package dev.ansigate.logback.internal.setup;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.core.joran.GenericXMLConfigurator;
import ch.qos.logback.core.joran.JoranConstants;
import ch.qos.logback.core.model.processor.ModelInterpretationContext;
import ch.qos.logback.core.spi.ConfigurationEvent;
import ch.qos.logback.core.spi.ConfigurationEventListener;
import ch.qos.logback.core.status.Status;
import ch.qos.logback.core.status.StatusListener;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Adopts the appenders of an XML configuration. Waiting for its end would be too late in a rescan, when other threads
 * log as soon as an appender is attached. Logback reports a status just before it attaches one, so this also listens
 * to statuses while a configuration is being read.
 */
final class XmlConfigurationWatch implements ConfigurationEventListener, StatusListener {

    private record Reading(GenericXMLConfigurator configurator, Thread thread) {}

    private final LoggerContext context;
    private volatile @Nullable Reading reading;
    private volatile @Nullable Thread rescanning;
    private volatile @Nullable RescanPause pause;

    XmlConfigurationWatch(LoggerContext context) {
        this.context = context;
    }

    @Override
    public void listen(ConfigurationEvent event) {
        switch (event.getEventType()) {
            case CHANGE_DETECTED -> rescanning = Thread.currentThread();
            case CONFIGURATION_STARTED -> {
                if (Thread.currentThread().equals(rescanning)) {
                    RescanPause started = new RescanPause(context);
                    pause = started;
                    started.start();
                }
                rescanning = null;
                if (event.getData() instanceof GenericXMLConfigurator configurator) {
                    stopListening();
                    reading = new Reading(configurator, Thread.currentThread());
                    context.getStatusManager().add(this);
                }
            }
            case CONFIGURATION_ENDED_SUCCESSFULLY, CONFIGURATION_ENDED_WITH_XML_PARSING_ERRORS -> {
                stopListening();
                Adoption.adoptAll(context);
                RescanPause ended = pause;
                if (ended != null) {
                    ended.end();
                }
            }
            default -> {}
        }
    }

    @Override
    public void addStatusEvent(Status status) {
        Reading current = reading;
        if (current == null || !current.thread().equals(Thread.currentThread())) {
            return;
        }
        ModelInterpretationContext model = current.configurator().getModelInterpretationContext();
        if (model != null && model.getObjectMap().get(JoranConstants.APPENDER_BAG) instanceof Map<?, ?> started) {
            reading = null; // Adopting reports statuses of its own.
            Adoption.adopt(started.values());
            reading = current;
        }
    }

    private void stopListening() {
        reading = null;
        context.getStatusManager().remove(this);
    }
}
