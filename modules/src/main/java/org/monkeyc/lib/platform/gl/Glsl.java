package org.monkeyc.lib.platform.gl;

/** Reads the text of shaders in GLSL ES 1.00. */
public final class Glsl {
    /** Macros, and not deletion, because shaders often test for these words or define them themselves. */
    private static final String PROLOGUE = "#version 120\n#define lowp\n#define mediump\n#define highp\n#line 0\n";

    /** What these add to OpenGL ES, the desktop has anyway, and it refuses to be asked for them. */
    private static final String[] BUILT_IN_EXTENSIONS = {"GL_OES_standard_derivatives", "GL_EXT_draw_buffers"};

    private Glsl() {}

    /**
     * The shader in GLSL 1.20, which every desktop driver takes. Each line keeps its number. A shader that names a
     * desktop version is left as it is.
     */
    static String forDesktop(String source) {
        StringBuilder text = new StringBuilder(withoutComments(source));
        for (int at = 0; at < text.length(); at = Math.max(at + 1, wordEnd(text, at))) {
            if (text.charAt(at) == '#') {
                int end = text.indexOf("\n", at) < 0 ? text.length() : text.indexOf("\n", at);
                String directive = text.substring(at + 1, end).trim();
                if (directive.startsWith("version") && !directive.endsWith("100")) {
                    return source;
                }
                if (directive.startsWith("version") || asksForBuiltIn(directive)) {
                    blank(text, at, end);
                }
                at = end;
            } else if (text.substring(at, wordEnd(text, at)).equals("precision")) {
                blank(text, at, text.indexOf(";", at) + 1);
            }
        }
        return PROLOGUE + text;
    }

    /** Whether a word stands in a shader outside its comments. */
    public static boolean mentions(String source, String word) {
        String text = withoutComments(source);
        for (int at = 0; at < text.length(); at = Math.max(at + 1, wordEnd(text, at))) {
            if (wordEnd(text, at) - at == word.length() && text.startsWith(word, at)) {
                return true;
            }
        }
        return false;
    }

    private static boolean asksForBuiltIn(String directive) {
        for (String extension : BUILT_IN_EXTENSIONS) {
            if (directive.startsWith("extension") && directive.contains(extension)) {
                return true;
            }
        }
        return false;
    }

    private static String withoutComments(String source) {
        StringBuilder text = new StringBuilder(source);
        for (int at = 0; at < source.length(); at++) {
            boolean block = source.startsWith("/*", at);
            if (block || source.startsWith("//", at)) {
                String closer = block ? "*/" : "\n";
                int close = source.indexOf(closer, at + 2);
                int end = close < 0 ? source.length() : close + closer.length();
                blank(text, at, end);
                at = end - 1;
            }
        }
        return text.toString();
    }

    private static int wordEnd(CharSequence text, int start) {
        int end = start;
        while (end < text.length() && isInWord(text.charAt(end))) {
            end++;
        }
        return end;
    }

    private static boolean isInWord(char code) {
        return (code >= 'a' && code <= 'z')
                || (code >= 'A' && code <= 'Z')
                || (code >= '0' && code <= '9')
                || code == '_';
    }

    private static void blank(StringBuilder text, int start, int end) {
        for (int at = start; at < end; at++) {
            if (text.charAt(at) != '\n') {
                text.setCharAt(at, ' ');
            }
        }
    }
}
