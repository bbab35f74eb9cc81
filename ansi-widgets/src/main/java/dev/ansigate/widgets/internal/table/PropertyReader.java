package dev.ansigate.widgets.internal.table;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a map, a record or a JavaBean as names and values. Only the getters that are asked for are called. */
public final class PropertyReader {
    private static final Pattern GETTER = Pattern.compile("(?:get|is)(\\p{Lu}.*)");

    private static final ClassValue<Map<String, Member>> MEMBERS = new ClassValue<>() {
        @Override
        protected Map<String, Member> computeValue(Class<?> type) {
            Map<String, Member> members = new LinkedHashMap<>();
            if (type.isRecord()) {
                Stream.of(type.getRecordComponents()).forEach(each -> members.put(each.getName(), each.getAccessor()));
            } else {
                addProperties(type, members);
            }
            members.values().forEach(member -> ((AccessibleObject) member).trySetAccessible());
            return members;
        }
    };

    private final Object item;
    private final Map<String, ?> byName;

    private PropertyReader(Object item, Map<String, ?> byName) {
        this.item = item;
        this.byName = byName;
    }

    /** Throws an {@link IllegalArgumentException} for an item that has no named values. */
    public static PropertyReader of(@Nullable Object item) {
        if (item instanceof Map<?, ?> map) {
            Map<String, @Nullable Object> values = new LinkedHashMap<>();
            map.forEach((key, value) -> values.put(String.valueOf(key), value));
            return new PropertyReader(item, values);
        }
        if (item instanceof Map.Entry<?, ?> entry) {
            Map<String, @Nullable Object> values = new LinkedHashMap<>();
            values.put("key", entry.getKey());
            values.put("value", entry.getValue());
            return of(values);
        }
        if (item == null
                || (!(item instanceof Record) && MEMBERS.get(item.getClass()).isEmpty())) {
            throw new IllegalArgumentException("Expected a record, a map, or an object with getters, not "
                    + (item == null ? "null" : item.getClass().getName()));
        }
        return new PropertyReader(item, MEMBERS.get(item.getClass()));
    }

    public Set<String> names() {
        return byName.keySet();
    }

    public boolean isMap() {
        return item instanceof Map;
    }

    /** The name that matches a column's key. Without a match it is null for a map, and other items throw. */
    public @Nullable String nameFor(String key) {
        if (byName.containsKey(key)) {
            return key;
        }
        String normalized = normalize(key);
        for (String name : names()) {
            if (normalize(name).equals(normalized)) {
                return name;
            }
        }
        if (!isMap() && !key.isEmpty()) {
            throw new IllegalArgumentException(
                    item.getClass().getSimpleName() + " has no " + (item instanceof Record ? "component" : "property")
                            + " '" + key + "'. Give the column one of these as its key: " + names());
        }
        return null;
    }

    public @Nullable Object get(String name) {
        Object found = byName.get(name);
        try {
            return isMap() || found == null
                    ? found
                    : found instanceof Method getter ? getter.invoke(item) : ((Field) found).get(item);
        } catch (ReflectiveOperationException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            throw new IllegalArgumentException(
                    "Cannot read '" + name + "' of " + item.getClass().getName() + ": " + cause, cause);
        }
    }

    /** Reflection gives getters in no order, so they take that of their fields, the superclass's first. */
    private static void addProperties(Class<?> type, Map<String, Member> members) {
        Map<String, Method> getters = new TreeMap<>();
        for (Method method : type.getMethods()) {
            Matcher name = GETTER.matcher(method.getName());
            if (name.matches()
                    && method.getParameterCount() == 0
                    && method.getReturnType() != void.class
                    && !method.isBridge()
                    && !Modifier.isStatic(method.getModifiers())
                    && !isJdkClass(method.getDeclaringClass())
                    && !isJdkClass(type)
                    && !method.getReturnType().getName().startsWith("org.hibernate.")) {
                String property = name.group(1);
                getters.put(
                        property.length() > 1 && Character.isUpperCase(property.charAt(1))
                                ? property
                                : Character.toLowerCase(property.charAt(0)) + property.substring(1),
                        method);
            }
        }
        Deque<Class<?>> classes = new ArrayDeque<>();
        for (Class<?> each = type; each != null && !isJdkClass(each); each = each.getSuperclass()) {
            classes.push(each);
        }
        for (Class<?> each : classes) {
            for (Field field : each.getDeclaredFields()) {
                // Kotlin's isActive has a field of that very name.
                Method getter = getters.values().stream()
                        .filter(method -> method.getName().equals(field.getName()))
                        .findFirst()
                        .orElse(getters.get(field.getName()));
                if (getter != null) {
                    getters.values().remove(getter);
                    members.put(field.getName(), getter);
                } else if (Modifier.isPublic(field.getModifiers()) && !Modifier.isStatic(field.getModifiers())) {
                    members.put(field.getName(), field);
                }
            }
        }
        members.putAll(getters);
    }

    private static boolean isJdkClass(Class<?> type) {
        return type.getName().matches("(java|jdk|sun)\\..*");
    }

    private static String normalize(String name) {
        return name.replace(" ", "").replace("_", "").replace("-", "").toLowerCase(Locale.ROOT);
    }
}
