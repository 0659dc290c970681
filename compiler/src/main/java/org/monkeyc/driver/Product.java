package org.monkeyc.driver;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a compilation made and did not write to disk.
 *
 * @param classes by internal name
 * @param resources by their path in a jar
 */
public record Product(
        Map<String, byte[]> classes,
        Map<String, byte[]> resources,
        @Nullable String mainClass,
        String listing) {
    static final Product NONE = listing("");

    static Product listing(String text) {
        return new Product(Map.of(), Map.of(), null, text);
    }
}
