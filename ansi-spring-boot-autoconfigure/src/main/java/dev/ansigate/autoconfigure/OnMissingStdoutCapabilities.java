package dev.ansigate.autoconfigure;

import dev.ansigate.autoconfigure.internal.startup.RunningApplication;
import dev.ansigate.capability.Capabilities;
import java.util.List;
import java.util.Objects;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.ConfigurationCondition;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** Like {@code @ConditionalOnMissingBean}, except that the stderr gate does not count. */
final class OnMissingStdoutCapabilities implements ConfigurationCondition {

    @Override
    public ConfigurationPhase getConfigurationPhase() {
        return ConfigurationPhase.REGISTER_BEAN;
    }

    @Override
    public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
        String[] names = BeanFactoryUtils.beanNamesForTypeIncludingAncestors(
                Objects.requireNonNull(context.getBeanFactory()), Capabilities.class, true, false);
        return names.length == 0 || List.of(names).equals(List.of(RunningApplication.STDERR_BEAN));
    }
}
