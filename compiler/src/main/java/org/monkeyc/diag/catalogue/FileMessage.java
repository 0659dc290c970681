package org.monkeyc.diag.catalogue;

/** Source files that cannot be read. */
public enum FileMessage implements Message {
    NO_SUCH_FILE("cannot read {0}: there is no such file"),
    IS_A_FOLDER("cannot read {0}: it is a folder"),
    NOT_PERMITTED("cannot read {0}: permission denied"),
    UNREADABLE("cannot read {0}: {1}"),
    BINARY_FILE("{0} is a binary file, not source text"),
    DID_YOU_MEAN_FILE("did you mean {0}?");

    private final String template;

    FileMessage(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }
}
