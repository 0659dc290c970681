package org.monkeyc.siblings.closure;

/** How a closure keeps the locals of the functions around it. Those of the top level are always shared. */
public enum CaptureMode {
    /** It has the variables themselves, and may assign to them. */
    SHARE,
    /** It has the values that they held when it was made, and never assigns to them. */
    COPY
}
