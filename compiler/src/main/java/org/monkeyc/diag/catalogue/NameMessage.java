package org.monkeyc.diag.catalogue;

/** Monkey X: finding and declaring names. */
public enum NameMessage implements Message {
    UNKNOWN_NAME("unknown name '{0}'"),
    UNKNOWN_TYPE("unknown type '{0}'"),
    UNKNOWN_MEMBER("no field or method '{0}' in {1}"),
    UNKNOWN_IN_MODULE("module '{1}' has no '{0}'"),
    IMPORT_BY_FILE_NAME("a file name does not import a module; write 'Import {0}'"),
    UNKNOWN_THROUGH_IMPORT("unknown name '{0}': a file name does not import a module; write 'Import {1}'"),
    AMBIGUOUS_NAME("'{0}' is declared in both module '{1}' and module '{2}'"),
    PRIVATE_NAME("'{0}' is private to module '{1}'"),
    PROTECTED_NAME("'{0}' is protected: only module '{1}' and subclasses of {2} may use it"),
    DUPLICATE_NAME("'{0}' is already declared in this {1}"),
    DUPLICATE_OVERLOAD("'{0}' is already declared with these parameter types"),
    DEFINED_BY_ITSELF("'{0}' is defined in terms of itself"),
    GLOBAL_NEEDS_ITSELF("the initialiser of Global '{0}' needs '{0}' itself"),
    NOT_A_VALUE("'{0}' is a {1}, not a value"),
    NOT_A_TYPE("'{0}' is not a type"),
    NEEDS_OBJECT("{0} '{1}' needs an object of class {2}"),
    NO_SELF("there is no {0} outside a method"),
    DEFAULT_NAMES_MEMBER("this call must give '{0}': its default uses Self, so only methods of {1} may leave it out"),
    DEFAULT_NAMES_PARAMETER("this call must give '{0}': its default names the parameter '{1}', which no caller has"),
    SELF_BEFORE_SUPER("the object does not exist until the Java constructor has run"),
    NO_MAIN("the program has no 'Function Main()'"),
    WRONG_MAIN("'Main' must take no parameters and return Int"),

    DID_YOU_MEAN("did you mean '{0}'?"),
    DECLARE_LOCAL("a new variable is declared as 'Local {0}:='"),
    ADD_IMPORT("add 'Import {0}'"),
    CALL_THROUGH_SUPER("write 'Super.{0}' for the inherited method, or '{0}' for this object's"),
    QUALIFY("write '{1}.{0}' or '{2}.{0}'"),
    ENDED_LOCAL("this Local of that name ended with its block"),
    MAIN_DOES_NOT_COUNT("this one is inside a class, a #Rem, or an #If that is false"),
    REPEATED_HERE("likewise here: {0}"),
    MORE_REPEATS("and {0} more like it"),
    IMPORTED_HERE("the Import is here"),
    DECLARED_HERE("'{0}' is declared here"),
    FIRST_DECLARED_HERE("it was first declared here"),
    NEEDED_THROUGH("it is needed through '{0}'"),
    NO_OBJECT_IN_FUNCTION("a Function has no Self; a Method has"),
    NO_OBJECT_IN_INITIALISER("an initialiser cannot use Self, fields or methods"),
    INSTANTIATED_HERE("in {0}, which is first named here"),
    MORE_INSTANTIATIONS("and {0} more instantiations"),
    IN_STANDARD_CODE("'{0}' of {1} cannot be used: {2}"),
    NEEDED_HERE("it needs this code"),
    UNREACHED("nothing that Main reaches uses this code, so it does not stop a build");

    private final String template;

    NameMessage(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }
}
