package org.monkeyc.tools.web.page;

import org.jspecify.annotations.Nullable;
import org.monkeyc.runtime.Resources;
import org.teavm.interop.Import;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSString;

/** The files that a jar would carry, which the script has fetched before Main. */
public final class PageFiles {
    private PageFiles() {}

    @Replaces(Resources.class)
    static byte @Nullable [] read(Class<?> owner, String name) {
        return read(name);
    }

    /** Null if there is no such file. The name is from the top of the jar. */
    public static byte @Nullable [] read(String name) {
        JSObject file = file(JSString.valueOf(name));
        return file == null ? null : bytesOf(file);
    }

    /** Copies a {@code Uint8Array}. */
    public static byte[] bytesOf(JSObject array) {
        byte[] bytes = new byte[length(array)];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) at(array, i);
        }
        return bytes;
    }

    @Import(module = "page", name = "file")
    private static native @Nullable JSObject file(JSObject name);

    @Import(module = "page", name = "length")
    private static native int length(JSObject array);

    @Import(module = "page", name = "at")
    private static native int at(JSObject array, int index);
}
