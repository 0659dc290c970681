package org.monkeyc.diag.catalogue;

/** A project's {@code monkey.toml}, and fetching what it names. */
public enum ProjectMessage implements Message {
    NOT_TOML("this is not valid TOML: {0}"),
    BACKSLASH_ESCAPES("a backslash starts an escape here; write paths with '/', on Windows too"),
    UNKNOWN_KEY("unknown key '{0}'"),
    DID_YOU_MEAN_KEY("did you mean '{0}'?"),
    KNOWN_KEYS("the keys here are {0}"),
    KEY_BELONGS_ON_TOP("'{0}' belongs above the first [table]"),
    WRONG_KIND_OF_VALUE("'{0}' takes {1}, not {2}"),
    WRITE_KEY_AS("write it as in {0}"),
    BAD_VALUE("'{0}' is not {1}"),
    NO_MAIN_KEY("{0} names no main file"),
    NO_MAIN_THERE("there is no file {0}"),
    MODULE_NEEDS_SOURCE("the module '{0}' needs either 'path', or 'git' and 'rev'"),
    PIN_A_COMMIT("a branch or tag can move; 'git ls-remote URL' lists the commit of each"),
    NO_MODULE_THERE("the module '{0}' has nothing at {1}"),
    PATH_LEAVES_MODULE("'{0}' leads out of the fetched repository"),
    MODULE_CONFLICT("two modules need different versions of the module '{0}'"),
    OTHER_VERSION("this is the other"),
    CHOOSE_VERSION("choose one, by naming it in [modules] of your own monkey.toml"),
    CANNOT_FETCH_MODULE("cannot fetch the module '{0}': {1}"),
    CANNOT_FETCH_LIBRARIES("cannot fetch the Java libraries: {0}");

    private final String template;

    ProjectMessage(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }
}
