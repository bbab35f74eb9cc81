package dev.ansigate.autoconfigure.internal.observe.reason;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextHolderStrategy;
import org.springframework.util.ClassUtils;

/** Reads the beans with which an application configures Spring Security, also from a parent context. It creates none. */
record SecurityBeans(ConfigurableListableBeanFactory beans) {
    private static final String AUTHORITY_DEFAULTS =
            "org.springframework.security.config.core.GrantedAuthorityDefaults";

    /** A bean of one of these types may give {@code hasRole} another prefix, or add conditions to it. */
    private static final List<String> EXPRESSION_RULES = List.of(
            "org.springframework.security.access.expression.SecurityExpressionHandler",
            "org.springframework.security.authorization.AuthorizationManagerFactory");

    /** Returns the prefix that {@code hasRole} adds in method security, or null if it is not certain what that expression does. */
    @Nullable
    String rolePrefix() {
        // Spring Security declares this handler itself, for the tags of templates.
        if (EXPRESSION_RULES.stream()
                .flatMap(type -> namesOf(type).stream())
                .anyMatch(name -> !name.equals("webSecurityExpressionHandler"))) {
            return null;
        }
        List<String> defaults = namesOf(AUTHORITY_DEFAULTS);
        if (defaults.isEmpty()) {
            return "ROLE_";
        }
        return Getters.call(onlyOne(defaults), "getRolePrefix") instanceof String prefix ? prefix : null;
    }

    /**
     * Returns the user on this thread, or null if that is not known. Asking gives a thread that has no security context an
     * empty one, so call it only inside Spring Security's filters, which clear that context afterwards.
     */
    @Nullable
    Authentication currentUser() {
        // Spring Security prefers the application's own strategy to the static one.
        List<String> own = namesOf(SecurityContextHolderStrategy.class.getName());
        Object strategy = own.isEmpty() ? SecurityContextHolder.getContextHolderStrategy() : onlyOne(own);
        return strategy instanceof SecurityContextHolderStrategy holder
                ? holder.getContext().getAuthentication()
                : null;
    }

    private List<String> namesOf(String type) {
        ClassLoader loader = SecurityBeans.class.getClassLoader();
        return ClassUtils.isPresent(type, loader)
                ? List.of(BeanFactoryUtils.beanNamesForTypeIncludingAncestors(
                        beans, ClassUtils.resolveClassName(type, loader), true, false))
                : List.of();
    }

    /** Returns the bean if there is only one name, and the bean of that name has been created. */
    private @Nullable Object onlyOne(List<String> names) {
        BeanFactory each = beans;
        while (names.size() == 1 && each instanceof ConfigurableListableBeanFactory factory) {
            if (factory.containsLocalBean(names.get(0))) {
                return factory.getSingleton(names.get(0));
            }
            each = factory.getParentBeanFactory();
        }
        return null;
    }
}
