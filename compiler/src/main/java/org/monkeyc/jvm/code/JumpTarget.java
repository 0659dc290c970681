package org.monkeyc.jvm.code;

import org.objectweb.asm.Label;

/** A place to jump to. One that nothing jumps to costs no frame, and brings no dead code to life. */
final class JumpTarget {
    private final Label label = new Label();
    private boolean isUsed;

    Label use() {
        isUsed = true;
        return label;
    }

    Label label() {
        return label;
    }

    boolean isUsed() {
        return isUsed;
    }
}
