package dev.ansigate.log4j2;

import org.apache.logging.log4j.core.LogEvent;
import org.apache.logging.log4j.core.config.plugins.Plugin;
import org.apache.logging.log4j.core.pattern.ConverterKeys;
import org.apache.logging.log4j.core.pattern.LogEventPatternConverter;
import org.apache.logging.log4j.core.pattern.PatternConverter;

/** An application's converter, which hides the digits of a message. */
@Plugin(name = "Mask", category = PatternConverter.CATEGORY)
@ConverterKeys("mask")
public final class MaskConverter extends LogEventPatternConverter {

    private MaskConverter() {
        super("mask", "mask");
    }

    public static MaskConverter newInstance(String[] options) {
        return new MaskConverter();
    }

    @Override
    public void format(LogEvent event, StringBuilder line) {
        line.append(event.getMessage().getFormattedMessage().replaceAll("\\d", "*"));
    }
}
