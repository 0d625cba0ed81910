package jdish.internal.handle;

import java.util.Optional;
import java.util.ServiceLoader;
import jdish.internal.base.JdishException;

/** Finds what other modules plug into core. */
final class Services {
    private static final ClassValue<Optional<?>> FOUND = new ClassValue<>() {
        @Override
        protected Optional<?> computeValue(Class<?> type) {
            return ServiceLoader.load(type, type.getClassLoader()).findFirst();
        }
    };

    private Services() {}

    static <T> T one(Class<T> type, String ifAbsent) {
        return type.cast(FOUND.get(type).orElseThrow(() -> new JdishException(ifAbsent)));
    }
}
