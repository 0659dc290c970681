package org.monkeyc.testsuite.harness;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.imageio.ImageIO;

/** A page in a {@link Browser}. Positions are in CSS pixels, from the top left of the tab. */
public final class Tab implements AutoCloseable {
    private final Browser browser;
    private final String session;

    Tab(Browser browser, String session) {
        this.browser = browser;
        this.session = session;
    }

    /** Any command of the DevTools protocol. */
    public JsonObject send(String method, Map<String, ?> parameters) {
        return browser.send(session, method, parameters);
    }

    public Tab resize(int width, int height, double density) {
        send(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", density, "mobile", false));
        return this;
    }

    /** Runs a script at the start of each page that is opened from now on. */
    public Tab prepare(String script) {
        send("Page.enable", Map.of());
        send("Page.addScriptToEvaluateOnNewDocument", Map.of("source", script));
        return this;
    }

    public Tab open(URI address) {
        send("Page.navigate", Map.of("url", address.toString()));
        return this;
    }

    /** The value of a JavaScript expression, or of the promise that it gives. */
    public JsonElement evaluate(String expression) {
        JsonObject answer =
                send("Runtime.evaluate", Map.of("expression", expression, "awaitPromise", true, "returnByValue", true));
        if (answer.has("exceptionDetails")) {
            throw new AssertionError(expression + ": " + answer.get("exceptionDetails"));
        }
        return Objects.requireNonNullElse(answer.getAsJsonObject("result").get("value"), JsonNull.INSTANCE);
    }

    /** Waits until a JavaScript expression is true. */
    public void await(String condition) {
        String script = """
                new Promise(done => {
                    const deadline = Date.now() + %d;
                    const look = () => (%s) ? done(true) : Date.now() > deadline ? done(false) : setTimeout(look, 5);
                    look();
                })""".formatted(Browser.PATIENCE.toMillis() / 2, condition);
        if (!evaluate(script).getAsBoolean()) {
            throw new AssertionError("never true: " + condition + "\nThe console has:\n" + console());
        }
    }

    /** All that the page's console shows so far. */
    public String console() {
        return evaluate("document.getElementById('console')?.textContent ?? ''").getAsString();
    }

    /** Waits for the program to end. Warnings and error reports count as its standard error. */
    public Run awaitEnd() {
        await("document.documentElement?.dataset.status");
        String text = "[...document.getElementById('console').childNodes].filter(part => %s)"
                + ".map(part => part.textContent).join('').toWellFormed()";
        return new Run(
                evaluate("+document.documentElement.dataset.status").getAsInt(),
                evaluate(text.formatted("part.className != 'error'")).getAsString(),
                evaluate(text.formatted("part.className == 'error'")).getAsString());
    }

    /** Presses or releases a key, as in {@code key(true, "KeyA", "a", 65)}. The names are those of a KeyboardEvent. */
    public void key(boolean down, String code, String key, int keyCode) {
        String text = down && key.length() == 1 ? key : "";
        send(
                "Input.dispatchKeyEvent",
                Map.of(
                        "type",
                        down ? "keyDown" : "keyUp",
                        "code",
                        code,
                        "key",
                        key,
                        "text",
                        text,
                        "windowsVirtualKeyCode",
                        keyCode));
    }

    public void moveMouse(double x, double y) {
        send("Input.dispatchMouseEvent", Map.of("type", "mouseMoved", "x", x, "y", y));
    }

    /** The button is {@code left}, {@code right} or {@code middle}. */
    public void mouse(boolean down, String button, double x, double y) {
        String type = down ? "mousePressed" : "mouseReleased";
        send("Input.dispatchMouseEvent", Map.of("type", type, "button", button, "clickCount", 1, "x", x, "y", y));
    }

    /** Puts fingers down at each x and y, or moves them there. With none, it lifts them all. */
    public void touch(double... places) {
        List<Map<String, ?>> fingers = new ArrayList<>();
        for (int i = 0; i < places.length; i += 2) {
            fingers.add(Map.of("id", i / 2, "x", places[i], "y", places[i + 1]));
        }
        send(
                "Input.dispatchTouchEvent",
                Map.of("type", fingers.isEmpty() ? "touchEnd" : "touchStart", "touchPoints", fingers));
    }

    public BufferedImage screenshot() throws IOException {
        String png = send("Page.captureScreenshot", Map.of()).get("data").getAsString();
        return ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(png)));
    }

    @Override
    public void close() {
        send("Page.close", Map.of());
    }
}
