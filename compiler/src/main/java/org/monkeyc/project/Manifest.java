package org.monkeyc.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.monkeyc.source.Span;

/** What a {@code monkey.toml} says, once it is known to have the right form. */
record Manifest(Path file, Values values, List<Module> modules, List<Setting> javaLibraries) {
    /** The keys that one table has. */
    record Values(Map<Key, Setting> byKey) {
        @Nullable
        Setting get(Key key) {
            return byKey.get(key);
        }

        /** Empty if the key is absent. */
        String text(Key key) {
            Setting value = byKey.get(key);
            return value == null ? "" : value.text();
        }

        List<Setting> parts(Key key) {
            Setting value = byKey.get(key);
            return value == null ? List.of() : value.parts();
        }
    }

    /** An entry of {@code [modules]}. */
    record Module(String name, Span span, Values values) {}

    Path folder() {
        return file.resolveSibling("");
    }

    /** Where a path that is written in this file leads. */
    Path resolve(String path) {
        return folder().resolve(path.replace('\\', '/')).normalize();
    }

    @Nullable
    Path main() {
        return values.get(Key.MAIN) == null ? null : resolve(values.text(Key.MAIN));
    }
}
