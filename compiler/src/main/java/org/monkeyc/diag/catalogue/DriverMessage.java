package org.monkeyc.diag.catalogue;

/** What can go wrong with a compilation as a whole. */
public enum DriverMessage implements Message {
    UNKNOWN_LANGUAGE("cannot tell the language of {0} from its name"),
    NAME_THE_LANGUAGE("name it with --lang: {0}"),
    NO_LIBRARIES_IN_LANGUAGE("only Monkey X and Cerberus X can be built as a library, and {0} is neither"),
    NO_MODULES_IN_LANGUAGE("only Monkey X and Cerberus X have modules to document, and {0} is neither"),
    OUTPUT_IS_SOURCE("cannot write {0}: it is a source file"),
    OUTPUT_IS_INPUT("cannot write {0}: the program is built from it"),
    DEPFILE_IS_OUTPUT("cannot write {0}: it is named as both the output and the depfile"),
    OUT_OF_MEMORY("the compiler ran out of memory on {0}, with a heap of {1} MB"),
    ENLARGE_HEAP("give it more, as in MONKEYC_OPTS=-Xmx{0}m"),
    OUT_OF_STACK("{0} nests too deeply for the compiler"),
    INTERNAL_ERROR("internal compiler error at {0}, in the step '{1}': {2}"),
    THROWN_AT("thrown by {0}"),
    PLEASE_REPORT("this is a bug in monkeyc {0}, not in your program; please report it with the source");

    private final String template;

    DriverMessage(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }
}
