package org.monkeyc.lib.platform.window;

import java.nio.ByteBuffer;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.system.MemoryUtil;
import org.monkeyc.lib.platform.desktop.Desktop;

/** What the window system does for a game outside its picture. All but {@link #openUrl} need the window. */
public final class Shell {
    private Shell() {}

    public static void openUrl(String url) {
        Desktop.current().open(url);
    }

    public static void movePointer(double x, double y) {
        Zoom zoom = NativeWindow.zoom();
        GLFW.glfwSetCursorPos(NativeWindow.handle(), zoom.pixelAt(x), zoom.pixelAt(y));
    }

    public static String clipboard() {
        String text = GLFW.glfwGetClipboardString(NativeWindow.handle());
        return text == null ? "" : text;
    }

    public static void setClipboard(String text) {
        // On the heap, because LWJGL's own conversion is limited to its small stack.
        ByteBuffer encoded = MemoryUtil.memUTF8(text.replace('\0', ' '));
        try {
            GLFW.glfwSetClipboardString(NativeWindow.handle(), encoded);
        } finally {
            MemoryUtil.memFree(encoded);
        }
    }

    /** A desktop has no keyboard on its screen. */
    public static void showKeyboard(boolean shown) {}
}
