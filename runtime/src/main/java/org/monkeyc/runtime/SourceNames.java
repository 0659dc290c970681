package org.monkeyc.runtime;

import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Gives generated classes and members their source names back.
 *
 * <p>Each generated class has a constant {@code $source}: the number to add to its line numbers, which have 16 bits
 * in a class file, then a space, then the class's name, which is empty for a module. A member's name is its own up to
 * any {@code $}, with the full-width form of each character that the JVM forbids.
 */
final class SourceNames {
    private static final char FIRST_FULL_WIDTH = '\uff01';
    private static final char LAST_FULL_WIDTH = '\uff5e';

    private final ClassLoader loader;
    private final Map<String, Optional<Origin>> origins = new HashMap<>();

    private record Origin(int lineOffset, String name) {}

    SourceNames(ClassLoader loader) {
        this.loader = loader;
    }

    boolean isGenerated(StackTraceElement frame) {
        return originOf(frame.getClassName()).isPresent();
    }

    /** Such as {@code Ship.Update (ship.monkey:14)}. Empty for Java's frames, and for glue that has no line. */
    Optional<String> describe(StackTraceElement frame) {
        Optional<Origin> origin = originOf(frame.getClassName());
        if (origin.isEmpty() || frame.getLineNumber() <= 0) {
            return Optional.empty();
        }
        String owner = origin.get().name();
        String name = (owner.isEmpty() ? "" : owner + ".") + member(frame.getMethodName());
        return Optional.of(name + " (" + placeOf(frame) + ")");
    }

    /** Such as {@code ship.monkey:14}. */
    String placeOf(StackTraceElement frame) {
        int offset = originOf(frame.getClassName()).map(Origin::lineOffset).orElse(0);
        return frame.getFileName() + ":" + (frame.getLineNumber() + offset);
    }

    String ofClass(Class<?> type) {
        if (type == Thrown.class) {
            return "Throwable";
        }
        return originOf(type.getName()).map(Origin::name).orElse(type.getName());
    }

    static String member(String jvmName) {
        if (jvmName.equals("<init>")) {
            return "New";
        }
        StringBuilder name = new StringBuilder();
        for (int i = 0; i < jvmName.length() && jvmName.charAt(i) != '$'; i++) {
            char c = jvmName.charAt(i);
            name.append(c >= FIRST_FULL_WIDTH && c <= LAST_FULL_WIDTH ? (char) (c - FIRST_FULL_WIDTH + '!') : c);
        }
        return name.toString();
    }

    private Optional<Origin> originOf(String className) {
        return origins.computeIfAbsent(className, this::readOrigin);
    }

    private Optional<Origin> readOrigin(String className) {
        try {
            Field field = Class.forName(className, false, loader).getDeclaredField("$source");
            String[] parts = String.valueOf(field.get(null)).split(" ", 2);
            return Optional.of(new Origin(Integer.parseInt(parts[0]), parts[1]));
        } catch (ReflectiveOperationException | LinkageError e) {
            return Optional.empty();
        }
    }
}
