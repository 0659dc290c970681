package org.monkeyc.diag.catalogue;

/** What can go wrong in writing a jar or a folder of classes. */
public enum PackMessage implements Message {
    CANNOT_WRITE("cannot write {0}: {1}"),
    NO_NATIVES("this installation has no graphics and sound libraries for {0}, so the program will not run there");

    private final String template;

    PackMessage(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }
}
