package org.monkeyc.diag.catalogue;

/** Finding the modules and files that a Monkey program imports. */
public enum ImportMessage implements Message {
    MODULE_NOT_FOUND("cannot find the module '{0}'"),
    DID_YOU_MEAN_MODULE("did you mean '{0}'?"),
    SEARCHED("looked for {0} in {1}"),
    ADD_MODULE_PATH("--modpath DIR adds a folder to the search"),
    UNREADABLE_ARCHIVE("cannot look for modules in {0}, which is not a readable jar or zip: {1}"),
    PERHAPS_IN_MISSING_MODULE("it may be declared in the module '{0}', which was not found"),
    TWO_MODULE_FILES("the module '{0}' could be either {1} or {2}"),
    RENAME_ONE("remove or rename one of them"),
    LETTER_CASE("'{0}' is found only by ignoring letter case"),
    REAL_SPELLING("the file is {0}"),
    IMPORTED_FILE_NOT_FOUND("cannot find the file '{0}'"),
    LOOKED_FOR("looked for {0}"),
    LENIENT_FILE("--lenient builds without it, as long as nothing that it defines is reached"),
    TWO_FILES("'{0}' could be either {1} or {2}"),
    IMPORT_OF_FOLDER("'{0}' is a folder, and Import takes a file"),
    IMPORTS_TOO_DEEP("imports are nested more than {0} modules deep"),
    INCLUDE_OUTSIDE("-out cannot be '{0}': included files go into the jar, which has no folder above it"),
    UNKNOWN_INCLUDE_OPTION("unknown option '{0}' of Include"),
    INCLUDE_OPTIONS("the options are -sub, -ext=a;b and -out=folder");

    private final String template;

    ImportMessage(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }
}
