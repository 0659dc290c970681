package org.monkeyc.tools.web.page.mojo;

import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSString;

/** Converts the strings that pass between the platform layer and its scripts. */
public final class Strings {
    private Strings() {}

    public static JSObject of(String text) {
        return JSString.valueOf(text);
    }

    public static String from(JSObject text) {
        return ((JSString) text).stringValue();
    }
}
