package org.monkeyc.tools.web.page;

import org.jspecify.annotations.Nullable;
import org.monkeyc.runtime.Resources;
import org.teavm.interop.Import;
import org.teavm.jso.JSObject;

/** The files that a jar would carry, which the script has fetched before Main. */
public final class PageFiles {
    private PageFiles() {}

    @Replaces(Resources.class)
    static byte @Nullable [] read(Class<?> owner, String name) {
        return read(name);
    }

    /** Null if there is no such file. The name is from the top of the jar. */
    public static byte @Nullable [] read(String name) {
        JSObject file = file(Strings.of(name));
        return file == null ? null : Bulk.bytesOf(file);
    }

    @Import(module = "page", name = "file")
    private static native @Nullable JSObject file(JSObject name);
}
