package dev.ansigate.widgets.internal.table;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a record or a map as names and values. */
public final class Fields {

    private static final ClassValue<List<Method>> ACCESSORS = new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> type) {
            List<Method> accessors = Stream.of(type.getRecordComponents())
                    .map(RecordComponent::getAccessor)
                    .toList();
            accessors.forEach(Method::trySetAccessible);
            return accessors;
        }
    };

    private Fields() {}

    public static Map<String, @Nullable Object> of(@Nullable Object item) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        if (item instanceof Map<?, ?> map) {
            map.forEach((key, value) -> fields.put(String.valueOf(key), value));
        } else if (item instanceof Record) {
            for (Method accessor : ACCESSORS.get(item.getClass())) {
                try {
                    fields.put(accessor.getName(), accessor.invoke(item));
                } catch (ReflectiveOperationException e) {
                    throw new IllegalArgumentException("Cannot read " + accessor, e);
                }
            }
        } else {
            throw new IllegalArgumentException("Expected a record or a map, not "
                    + (item == null ? "null" : item.getClass().getName()));
        }
        return fields;
    }

    /** A map may lack a key; in a record that is a mistake. */
    public static @Nullable Object find(Map<String, @Nullable Object> fields, String key, Object item) {
        if (fields.containsKey(key)) {
            return fields.get(key);
        }
        for (Map.Entry<String, @Nullable Object> field : fields.entrySet()) {
            if (field.getKey().replace(" ", "").equalsIgnoreCase(key.replace(" ", ""))) {
                return field.getValue();
            }
        }
        if (item instanceof Record) {
            throw new IllegalArgumentException(item.getClass().getSimpleName() + " has no component '" + key
                    + "'. Give the column one of these as its key: " + fields.keySet());
        }
        return null;
    }
}
