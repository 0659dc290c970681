package org.monkeyc.diag.catalogue;

/** What can go wrong in making a site. */
public enum WebMessage implements Message {
    LIBRARY_AS_SITE("a library has no Main, so it cannot be made into a site"),
    NOT_IN_A_PAGE("a web page cannot run this, because it needs {0}"),
    LEAVE_OUT("put it between #If Not JVM_WEB and #End");

    private final String template;

    WebMessage(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }
}
