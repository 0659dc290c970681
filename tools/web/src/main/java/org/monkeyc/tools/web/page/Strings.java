package org.monkeyc.tools.web.page;

import org.teavm.interop.Import;
import org.teavm.jso.JSObject;

/** Passes strings to and from the scripts. */
public final class Strings {
    private Strings() {}

    public static JSObject of(String text) {
        JSObject result = empty();
        for (char code : characters(text)) {
            result = append(result, code);
        }
        return result;
    }

    public static String from(JSObject text) {
        char[] codes = new char[length(text)];
        for (int i = 0; i < codes.length; i++) {
            codes[i] = (char) codeAt(text, i);
        }
        return fromArray(codes);
    }

    /** The string's own array, which must not be changed. */
    @Reaches("java.lang.String")
    public static native char[] characters(String text);

    /** Makes the array the string's own. */
    @Reaches("java.lang.String")
    public static native String fromArray(char[] characters);

    @Import(module = "page", name = "empty")
    private static native JSObject empty();

    @Import(module = "page", name = "append")
    private static native JSObject append(JSObject text, int code);

    @Import(module = "page", name = "length")
    private static native int length(JSObject text);

    @Import(module = "page", name = "codeAt")
    private static native int codeAt(JSObject text, int index);
}
