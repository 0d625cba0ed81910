package jdish.internal.settings;

import java.util.AbstractMap;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import jdish.internal.base.JdishException;
import org.jspecify.annotations.Nullable;

/** The rc keys as a map, which reads and writes their present values. No key can be added or removed. */
public final class SettingsMap extends AbstractMap<String, Object> {
    @Override
    public Object get(Object key) {
        return Settings.value(Setting.named(String.valueOf(key)));
    }

    @Override
    public Object getOrDefault(Object key, Object otherwise) {
        return containsKey(key) ? get(key) : otherwise;
    }

    @Override
    public boolean containsKey(Object key) {
        return Setting.find(String.valueOf(key)).isPresent();
    }

    @Override
    public Object put(String key, Object value) {
        Object old = get(key);
        putAll(Collections.singletonMap(key, value));
        return old;
    }

    @Override
    public void putAll(Map<? extends String, ?> values) {
        Map<String, String> texts = new HashMap<>();
        values.forEach((key, value) -> texts.put(key, text(key, value)));
        Settings.set(texts);
    }

    @Override
    public Object remove(Object key) {
        throw noRemoval();
    }

    @Override
    public void clear() {
        throw noRemoval();
    }

    @Override
    public Set<Entry<String, Object>> entrySet() {
        Map<String, Object> all = new LinkedHashMap<>();
        for (Setting setting : Setting.values()) {
            all.put(setting.key(), Settings.value(setting));
        }
        return Collections.unmodifiableMap(all).entrySet();
    }

    private static JdishException noRemoval() {
        return new JdishException("rc keys cannot be removed; rcdefaults() puts their values back");
    }

    /** As it would be written in an rc file. */
    private static String text(String key, @Nullable Object value) {
        if (value == null) {
            throw new JdishException(key + " needs a value");
        } else if (value instanceof Collection<?> words) {
            return words.stream().map(String::valueOf).collect(Collectors.joining(" "));
        } else if (value instanceof Number number && number.doubleValue() == number.intValue()) {
            return Integer.toString(number.intValue());
        }
        return value.toString();
    }
}
