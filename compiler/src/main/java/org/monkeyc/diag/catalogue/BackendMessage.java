package org.monkeyc.diag.catalogue;

/** The few limits of the JVM that the compiler cannot work around. */
public enum BackendMessage implements Message {
    CLASS_TOO_LARGE("class {0} has more fields and methods than the JVM can hold in one class; divide it"),
    FUNCTION_TOO_LARGE("'{0}' is too large for the JVM, and cannot be split; move some of it into other functions");

    private final String template;

    BackendMessage(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }
}
