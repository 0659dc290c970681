package org.monkeyc.doc;

/** Where a module or a declaration exists, as far as is known. */
public enum Dialects {
    MONKEY("*Monkey X only.* "),
    CERBERUS("*Cerberus X only.* "),
    BOTH("");

    final String remark;

    Dialects(String remark) {
        this.remark = remark;
    }
}
