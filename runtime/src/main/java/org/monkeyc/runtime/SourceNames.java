package org.monkeyc.runtime;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Gives generated classes and members their source names back.
 *
 * <p>Each generated class has a constant {@code $source}: the number to add to its line numbers, which have 16 bits
 * in a class file, then a space, then the class's name, which is empty for a module. A dash for the number marks an
 * internal part of a standard module, whose file is not shown. A member's name is its own up to
 * any {@code $}, with the full-width form of each character that the JVM forbids.
 *
 * <p>Inlined code has line numbers from 65,535 downwards. The constants {@code $inlined0}, {@code $inlined1} and so on
 * hold five words for each, between slashes: its class, function, file and line, and the line of its call.
 */
public final class SourceNames {
    private static final char FIRST_FULL_WIDTH = '\uff01';
    private static final char LAST_FULL_WIDTH = '\uff5e';

    private static final int LAST_LINE = 0xFFFF;
    private static final int WORDS_PER_INLINED_LINE = 5;

    private final ClassLoader loader;
    private final Map<String, Optional<Origin>> origins = new HashMap<>();

    private record Origin(boolean isInternal, int lineOffset, String name, List<String> inlined) {}

    SourceNames(ClassLoader loader) {
        this.loader = loader;
    }

    /** These names, unless the program has moved to another loader. */
    SourceNames in(ClassLoader current) {
        return current == loader ? this : new SourceNames(current);
    }

    boolean isGenerated(StackTraceElement frame) {
        return originOf(frame.getClassName()).isPresent();
    }

    /** The frames that the failure would have if no call had been inlined. */
    List<StackTraceElement> framesOf(Throwable failure) {
        List<StackTraceElement> frames = new ArrayList<>();
        for (StackTraceElement frame : failure.getStackTrace()) {
            List<String> words =
                    originOf(frame.getClassName()).map(Origin::inlined).orElse(List.of());
            int line = frame.getLineNumber();
            while ((LAST_LINE - line) * WORDS_PER_INLINED_LINE < words.size()) {
                Iterator<String> word = words.listIterator((LAST_LINE - line) * WORDS_PER_INLINED_LINE);
                frames.add(new StackTraceElement(word.next(), word.next(), word.next(), Integer.parseInt(word.next())));
                line = Integer.parseInt(word.next());
            }
            frames.add(new StackTraceElement(frame.getClassName(), frame.getMethodName(), frame.getFileName(), line));
        }
        return frames;
    }

    /** Such as {@code Ship.Update (ship.monkey:14)}. Empty for Java's frames, and for glue that has no line. */
    Optional<String> describe(StackTraceElement frame) {
        Optional<Origin> origin = originOf(frame.getClassName());
        if (origin.isEmpty() || frame.getLineNumber() <= 0) {
            return Optional.empty();
        }
        String owner = origin.get().name();
        String name = (owner.isEmpty() ? "" : owner + ".") + member(frame.getMethodName());
        return Optional.of(name + " (" + (origin.get().isInternal() ? "a standard module" : placeOf(frame)) + ")");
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

    /** The name that the source gives a field or function. */
    public static String member(String jvmName) {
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

    private static List<String> readInlined(Class<?> type) throws IllegalAccessException {
        List<String> words = new ArrayList<>();
        for (int number = 0; ; number++) {
            try {
                Field constant = type.getDeclaredField("$inlined" + number);
                words.addAll(List.of(String.valueOf(constant.get(null)).split("/")));
            } catch (NoSuchFieldException e) {
                return words;
            }
        }
    }

    private Optional<Origin> readOrigin(String className) {
        try {
            Class<?> type = Class.forName(className, false, loader);
            String[] parts =
                    String.valueOf(type.getDeclaredField("$source").get(null)).split(" ", 2);
            boolean isInternal = parts[0].equals("-");
            int lineOffset = isInternal ? 0 : Integer.parseInt(parts[0]);
            return Optional.of(new Origin(isInternal, lineOffset, parts[1], readInlined(type)));
        } catch (ReflectiveOperationException | LinkageError e) {
            return Optional.empty();
        }
    }
}
