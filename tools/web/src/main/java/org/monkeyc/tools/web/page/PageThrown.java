package org.monkeyc.tools.web.page;

import org.monkeyc.runtime.Thrown;

/** The root of what programs throw and catch. */
@Replaces(Thrown.class)
public class PageThrown extends RuntimeException {
    private static final long serialVersionUID = 1L;

    String site = "";
    String explanation = "";

    public PageThrown() {}

    public static PageThrown explain(PageThrown thrown, String explanation) {
        thrown.explanation = explanation;
        return thrown;
    }

    public final PageThrown thrownAt(String frame) {
        site = frame;
        return this;
    }

    public final PageThrown thrownWithTrace() {
        return thrownAt("");
    }

    /** Each subclass is given an override, as a page has no reflection to find its name with. */
    String source$name() {
        return "Throwable";
    }
}
