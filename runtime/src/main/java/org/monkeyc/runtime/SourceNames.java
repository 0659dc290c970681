package org.monkeyc.runtime;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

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
public class SourceNames {
    private static final char FIRST_FULL_WIDTH = '\uff01';
    private static final char LAST_FULL_WIDTH = '\uff5e';

    private static final int LAST_LINE = 0xFFFF;
    private static final int WORDS_PER_INLINED_LINE = 5;

    private final ClassLoader loader;
    private final Map<String, Optional<Origin>> origins = new HashMap<>();

    private record Origin(boolean isInternal, int lineOffset, String name, List<String> inlined) {}

    protected SourceNames(ClassLoader loader) {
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
            frames.addAll(framesOf(frame));
        }
        return frames;
    }

    /** The frames that one stands for, innermost first. */
    public List<StackTraceElement> framesOf(StackTraceElement frame) {
        List<StackTraceElement> frames = new ArrayList<>();
        List<String> words = originOf(frame.getClassName()).map(Origin::inlined).orElse(List.of());
        int line = frame.getLineNumber();
        while ((LAST_LINE - line) * WORDS_PER_INLINED_LINE < words.size()) {
            Iterator<String> word = words.listIterator((LAST_LINE - line) * WORDS_PER_INLINED_LINE);
            frames.add(new StackTraceElement(word.next(), word.next(), word.next(), Integer.parseInt(word.next())));
            line = Integer.parseInt(word.next());
        }
        frames.add(new StackTraceElement(frame.getClassName(), frame.getMethodName(), frame.getFileName(), line));
        return frames;
    }

    /** Such as {@code Ship.Update (ship.monkey:14)}. Empty for Java's frames, and for glue that has no line. */
    public Optional<String> describe(StackTraceElement frame) {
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
        return frame.getFileName() + ":" + lineOf(frame);
    }

    public int lineOf(StackTraceElement frame) {
        return frame.getLineNumber()
                + originOf(frame.getClassName()).map(Origin::lineOffset).orElse(0);
    }

    String ofClass(Class<?> type) {
        return type == Thrown.class ? "Throwable" : ofClass(type.getName());
    }

    public String ofClass(String className) {
        return originOf(className).map(Origin::name).orElse(className);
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

    private Optional<Origin> readOrigin(String className) {
        String source = constant(className, "$source");
        if (source == null) {
            return Optional.empty();
        }
        List<String> inlined = new ArrayList<>();
        String words;
        for (int number = 0; (words = constant(className, "$inlined" + number)) != null; number++) {
            inlined.addAll(List.of(words.split("/")));
        }
        String[] parts = source.split(" ", 2);
        boolean isInternal = parts[0].equals("-");
        return Optional.of(new Origin(isInternal, isInternal ? 0 : Integer.parseInt(parts[0]), parts[1], inlined));
    }

    /** Null if the class has no such constant. A tool that has the class files need not load them. */
    protected @Nullable String constant(String className, String name) {
        try {
            return String.valueOf(Class.forName(className, false, loader)
                    .getDeclaredField(name)
                    .get(null));
        } catch (ReflectiveOperationException | LinkageError e) {
            return null;
        }
    }
}
