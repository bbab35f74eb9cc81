package dev.ansigate.autoconfigure.internal.banner;

import java.io.IOException;
import java.lang.reflect.Field;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.Banner;
import org.springframework.boot.SpringApplication;
import org.springframework.core.env.Environment;
import org.springframework.core.io.DefaultResourceLoader;
import org.springframework.core.io.Resource;
import org.springframework.core.io.ResourceLoader;
import org.springframework.util.ReflectionUtils;

/** What an application has said about its banner, other than by {@code spring.main.banner-mode}. */
public final class ApplicationBanner {

    private ApplicationBanner() {}

    /** Whether {@code setBannerMode} was called. Boot lets any property overrule that call, even a default of ours. */
    public static boolean hasModeSetInCode(SpringApplication application) {
        Object properties = field(SpringApplication.class, "properties", application);
        return properties != null && field(properties.getClass(), "bannerMode", properties) != null;
    }

    /** Whether the application has a banner of its own, in a file or from {@code setBanner}. */
    public static boolean exists(SpringApplication application, Environment environment) {
        return setInCode(application) != null || file(application, environment) != null;
    }

    static @Nullable Banner setInCode(SpringApplication application) {
        return (Banner) field(SpringApplication.class, "banner", application);
    }

    static @Nullable Resource file(SpringApplication application, Environment environment) {
        ResourceLoader loader =
                Objects.requireNonNullElse(application.getResourceLoader(), new DefaultResourceLoader());
        try {
            Resource file = loader.getResource(environment.getProperty(
                    SpringApplication.BANNER_LOCATION_PROPERTY, SpringApplication.BANNER_LOCATION_PROPERTY_VALUE));
            // Liquibase ships a banner.txt of its own, which Boot passes over too.
            return file.exists() && !file.getURL().toExternalForm().contains("liquibase-core") ? file : null;
        } catch (IOException | RuntimeException unusable) {
            // Boot comes upon the same fault, if it is to print a banner at all.
            return null;
        }
    }

    /** The setters have no getters. A field that cannot be read counts as not set. */
    private static @Nullable Object field(Class<?> type, String name, Object owner) {
        Field field = ReflectionUtils.findField(type, name);
        return field != null && field.trySetAccessible() ? ReflectionUtils.getField(field, owner) : null;
    }
}
