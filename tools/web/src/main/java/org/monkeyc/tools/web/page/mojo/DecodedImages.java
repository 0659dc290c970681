package org.monkeyc.tools.web.page.mojo;

/** The images among the data, which the browser has decoded before Main. Scripted. */
final class DecodedImages {
    private DecodedImages() {}

    /** 0 if the file is no image. */
    public static native int width(String name);

    public static native int[] pixels(String name);
}
