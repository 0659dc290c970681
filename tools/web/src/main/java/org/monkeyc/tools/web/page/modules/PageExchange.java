package org.monkeyc.tools.web.page.modules;

import org.monkeyc.lib.brl.Exchange;
import org.monkeyc.lib.os.TextFiles;
import org.monkeyc.tools.web.page.Bulk;
import org.monkeyc.tools.web.page.Reaches;
import org.monkeyc.tools.web.page.Replaces;
import org.monkeyc.tools.web.page.Script;
import org.monkeyc.tools.web.page.Strings;
import org.teavm.interop.Import;
import org.teavm.jso.JSObject;

/** One HTTP request, which the browser makes. */
@Replaces(Exchange.class)
@Script("http.js")
public final class PageExchange {
    private final JSObject request;

    public PageExchange(String verb, String url, int patienceSeconds) {
        request = open(Strings.of(verb), Strings.of(url), patienceSeconds);
    }

    public void setHeader(String name, String value) {
        header(request, Strings.of(name), Strings.of(value));
    }

    public void setBody(String text, String encoding) {
        byte[] bytes = encode(text, encoding);
        body(request, Bulk.of(bytes, 0, bytes.length));
    }

    public void perform() {
        send(request);
        PageJob.begun = () -> isWaiting(request);
    }

    public int status() {
        return statusOf(request);
    }

    public void cancel() {
        abort(request);
    }

    public int bytesReceived() {
        return received(request);
    }

    public String text() {
        return TextFiles.decode(Bulk.bytesOf(response(request)));
    }

    @Reaches("org.monkeyc.lib.brl.Access")
    private static native byte[] encode(String text, String encoding);

    @Import(module = "http", name = "open")
    private static native JSObject open(JSObject verb, JSObject url, int patienceSeconds);

    @Import(module = "http", name = "header")
    private static native void header(JSObject request, JSObject name, JSObject value);

    @Import(module = "http", name = "body")
    private static native void body(JSObject request, JSObject bytes);

    @Import(module = "http", name = "send")
    private static native void send(JSObject request);

    @Import(module = "http", name = "isWaiting")
    private static native boolean isWaiting(JSObject request);

    @Import(module = "http", name = "status")
    private static native int statusOf(JSObject request);

    @Import(module = "http", name = "abort")
    private static native void abort(JSObject request);

    @Import(module = "http", name = "received")
    private static native int received(JSObject request);

    @Import(module = "http", name = "response")
    private static native JSObject response(JSObject request);
}
