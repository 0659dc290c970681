package org.monkeyc.monkey.preprocess;

import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The config variables, which all the modules of a program share. A value is a Boolean, Integer, Double or String. */
public final class ConfigVariables {
    /** The value of TARGET. */
    public static final String JVM = "jvm";

    /** A setting that appends itself doubles with each line, and would otherwise fill the heap. */
    static final int MAX_LENGTH = 1 << 20;

    /** What Cerberus X puts between appended values. */
    private static final char RECORD_SEPARATOR = 0x1E;

    final boolean isCerberus;
    private final Map<String, Object> values;
    private final Map<String, Object> overlay;

    /** {@code defines} are the texts given on the command line, which win over everything. */
    public ConfigVariables(boolean isCerberus, boolean isDebug, Map<String, String> defines) {
        this(isCerberus, new TreeMap<>(), Map.of());
        values.put("HOST", host());
        values.put("LANG", "java");
        values.put("TARGET", JVM);
        // Libraries test these to learn whether the target can run mojo.
        values.put("BRL_GAMETARGET_IMPLEMENTED", true);
        values.put("MOJO_DRIVER_IMPLEMENTED", true);
        values.put("JVM_WEB", false);
        values.put("CONFIG", isDebug ? "debug" : "release");
        for (Map.Entry<String, String> define : defines.entrySet()) {
            values.put(define.getKey(), parse(define.getValue()));
        }
        values.put("MONKEYC_DIALECT", isCerberus ? "cerberus" : "monkey");
    }

    private ConfigVariables(boolean isCerberus, Map<String, Object> values, Map<String, Object> overlay) {
        this.isCerberus = isCerberus;
        this.values = values;
        this.overlay = overlay;
    }

    /** A view, for reading, in which some variables have other values. */
    ConfigVariables overlaid(Map<String, Object> others) {
        return new ConfigVariables(isCerberus, values, others);
    }

    /** Sets CD and MODPATH, which describe the file that is being read. */
    public void enter(String folder, String modulePath) {
        values.put("CD", folder);
        values.put("MODPATH", modulePath);
    }

    /** The values by name, with a semicolon between appended parts in either dialect. */
    public Map<String, Object> snapshot() {
        Map<String, Object> copy = new TreeMap<>();
        for (Map.Entry<String, Object> entry : values.entrySet()) {
            Object value = entry.getValue();
            copy.put(entry.getKey(), value instanceof String text ? text.replace(RECORD_SEPARATOR, ';') : value);
        }
        return Collections.unmodifiableMap(copy);
    }

    public boolean isSet(String name) {
        return values.containsKey(name);
    }

    static boolean isReadOnly(String name) {
        return switch (name) {
            case "HOST", "LANG", "TARGET", "CONFIG", "MONKEYC_DIALECT" -> true;
            default -> false;
        };
    }

    @Nullable
    Object get(String name) {
        return overlay.getOrDefault(name, values.get(name));
    }

    void set(String name, Object value) {
        values.put(name, value);
    }

    /** False, with nothing changed, if the value would grow too long. */
    boolean append(String name, String part) {
        Object old = values.get(name);
        String head = old == null ? "" : text(old);
        String separator = head.isEmpty() || part.startsWith(";") ? "" : isCerberus ? "" + RECORD_SEPARATOR : ";";
        if (head.length() + part.length() > MAX_LENGTH) {
            return false;
        }
        values.put(name, head + separator + part);
        return true;
    }

    /** Replaces each {@code ${NAME}}; null if the result is too long. A Bool expands to 1 or 0. */
    @Nullable
    String expand(String template) {
        StringBuilder out = new StringBuilder();
        int done = 0;
        for (int open = template.indexOf("${"); open >= 0; open = template.indexOf("${", done)) {
            int close = template.indexOf('}', open);
            if (close < 0) {
                break;
            }
            Object value = Objects.requireNonNullElse(get(template.substring(open + 2, close)), "");
            out.append(template, done, open).append(value instanceof Boolean flag ? flag ? "1" : "0" : value);
            done = close + 1;
            if (out.length() > MAX_LENGTH) {
                return null;
            }
        }
        return out.append(template, done, template.length()).toString();
    }

    static String text(Object value) {
        return value instanceof Boolean flag ? flag ? "True" : "False" : value.toString();
    }

    /** Reads what looks like a Monkey literal as one, and anything else as a string. */
    private static Object parse(String text) {
        if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
            return Boolean.parseBoolean(text);
        }
        if (text.length() >= 2 && text.startsWith("\"") && text.endsWith("\"")) {
            return text.substring(1, text.length() - 1);
        }
        // Only a number that prints as it was written, so that a version such as 1.10 stays what it is.
        try {
            Object number = text.indexOf('.') < 0 ? (Object) Integer.valueOf(text) : (Object) Double.valueOf(text);
            return number.toString().equals(text) ? number : text;
        } catch (NumberFormatException e) {
            return text;
        }
    }

    private static String host() {
        String name = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
        return name.startsWith("windows") ? "winnt" : name.startsWith("mac") ? "macos" : "linux";
    }
}
