package org.monkeyc.jvm.export;

import java.util.Set;

/** Turns names into ones that Java source can use. */
final class JavaIdentifiers {
    private static final Set<String> KEYWORDS = Set.of(
            ("_ abstract assert boolean break byte case catch char class const continue default do double else enum"
                            + " extends false final finally float for goto if implements import instanceof int"
                            + " interface long native new null package private protected public return short static"
                            + " strictfp super switch synchronized this throw throws transient true try void volatile"
                            + " while")
                    .split(" ", -1));

    /** Legal for members, but not for classes. */
    private static final Set<String> RESERVED_FOR_TYPES = Set.of("permits", "record", "sealed", "var", "yield");

    private JavaIdentifiers() {}

    static String member(String name) {
        StringBuilder legal = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            char next = name.charAt(i);
            legal.append(Character.isLetterOrDigit(next) ? next : '_');
        }
        if (legal.isEmpty() || Character.isDigit(legal.charAt(0))) {
            legal.insert(0, '_');
        }
        return KEYWORDS.contains(legal.toString()) ? legal + "_" : legal.toString();
    }

    static String type(String name) {
        return RESERVED_FOR_TYPES.contains(name) ? name + "_" : member(name);
    }

    /** The JVM keeps the package {@code java} for itself. */
    static String packageOf(String module) {
        return module.equals("java") ? "java_" : member(module);
    }

    static boolean isPackage(String dotted) {
        String[] parts = dotted.split("\\.", -1);
        for (String part : parts) {
            if (!member(part).equals(part)) {
                return false;
            }
        }
        return packageOf(parts[0]).equals(parts[0]);
    }
}
