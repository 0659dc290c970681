package org.monkeyc.diag.catalogue;

/** The {@code #If} chains that test TARGET and never name "jvm". */
public enum TargetMessage implements Message {
    DECIDED_OTHERWISE("this #If chain never names \"jvm\", and takes another branch than it would on {0}"),
    AND_THIS_CHAIN("so does {0}: {1}"),
    CHOOSE_WITH_LIKE("--like {0} takes the branches of {0}; --like jvm keeps these, with no warning"),
    BUILT_LIKE("building as with --like {0}, because the jvm's branches give an error: {1}"),
    CHANGED_CHAIN("this changes {0}: {1}"),
    KEPT_CHAIN("this #If chain keeps the jvm's branch, because that of {0} needs native code with no Java body");

    private final String template;

    TargetMessage(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }
}
