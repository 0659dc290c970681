package org.monkeyc.tools.web.page.jdk;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Locale;
import org.monkeyc.runtime.Text;
import org.monkeyc.tools.web.page.Bulk;
import org.monkeyc.tools.web.page.Reaches;
import org.monkeyc.tools.web.page.Replaces;
import org.monkeyc.tools.web.page.Script;
import org.monkeyc.tools.web.page.Strings;
import org.teavm.interop.Import;
import org.teavm.jso.JSObject;

/** Leaves letter case and encodings to the browser, which has the tables already. */
@Script("text.js")
final class Encodings {
    private static final char LAST_ASCII = 0x7f;

    private Encodings() {}

    @Replaces(Text.class)
    static String toLower(String text) {
        return toLowerCase(text);
    }

    @Replaces(Text.class)
    static String toUpper(String text) {
        return toUpperCase(text);
    }

    @Replaces(String.class)
    static String toLowerCase(String text, Locale locale) {
        return toLowerCase(text);
    }

    @Replaces(String.class)
    static String toUpperCase(String text, Locale locale) {
        return toUpperCase(text);
    }

    @Replaces(String.class)
    static String toLowerCase(String text) {
        return changeCase(text, false);
    }

    @Replaces(String.class)
    static String toUpperCase(String text) {
        return changeCase(text, true);
    }

    @Replaces(Character.class)
    static int toLowerCase(int code) {
        return changeCaseOfOne(code, false);
    }

    @Replaces(Character.class)
    static int toUpperCase(int code) {
        return changeCaseOfOne(code, true);
    }

    @Replaces(String.class)
    static byte[] getBytes(String text, Charset charset) {
        return Bulk.bytesOf(encode(Strings.of(text), Strings.of(charset.name())));
    }

    /** Each constructor that takes bytes comes here. */
    @Replaces(String.class)
    static void initWithBytes(String text, byte[] bytes, int offset, int length, Charset charset) {
        JSObject decoded = decode(Bulk.of(bytes, offset, length), Strings.of(charset.name()));
        characters(text, Strings.characters(Strings.from(decoded)));
    }

    private static String changeCase(String text, boolean toUpper) {
        char[] codes = Strings.characters(text);
        char[] changed = codes;
        char first = toUpper ? 'a' : 'A';
        for (int i = 0; i < codes.length; i++) {
            if (codes[i] > LAST_ASCII) {
                return Strings.from(changeCase(Strings.of(text), toUpper));
            }
            if (codes[i] >= first && codes[i] <= first + 'z' - 'a') {
                changed = changed == codes ? Arrays.copyOf(codes, codes.length) : changed;
                changed[i] = (char) (codes[i] ^ ('a' - 'A'));
            }
        }
        return changed == codes ? text : Strings.fromArray(changed);
    }

    @Reaches("java.lang.String")
    private static native void characters(String text, char[] value);

    @Import(module = "text", name = "changeCase")
    private static native JSObject changeCase(JSObject text, boolean toUpper);

    @Import(module = "text", name = "changeCaseOfOne")
    private static native int changeCaseOfOne(int code, boolean toUpper);

    @Import(module = "text", name = "encode")
    private static native JSObject encode(JSObject text, JSObject charset);

    @Import(module = "text", name = "decode")
    private static native JSObject decode(JSObject bytes, JSObject charset);
}
