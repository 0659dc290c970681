package org.monkeyc.diag.catalogue;

/** Monkey X: classes, interfaces and generics. */
public enum ClassMessage implements Message {
    TYPE_ARGUMENT_COUNT("'{0}' takes {1}, but this gives {2}"),
    ENDLESS_INSTANTIATION("generic class '{0}' instantiates itself without end"),
    TYPE_TOO_LARGE("this instantiation of '{0}' is too large: its name would be longer than {1} characters"),
    CYCLIC_INHERITANCE("'{0}' inherits from itself"),
    TOO_MANY_CLASSES("this instantiation of '{0}' would give the program more than {1} classes"),
    HIERARCHY_TOO_DEEP("'{0}' has more than {1} levels of ancestors"),
    EXTENDS_NON_CLASS("a class can only extend a class, and {0} is not one"),
    EXTENDS_FINAL("class {0} is Final, so it cannot be extended"),
    NOT_AN_INTERFACE("{0} is not an interface"),
    EXTERN_EXTENDS_MONKEY("an extern class or interface cannot inherit from {0}, which is written in Monkey"),
    EXTERN_PLAIN_CONSTRUCTOR("an extern class declares only constructors that have parameters"),
    OVERRIDE_MISMATCH("method '{0}' does not match the method of that name in {1}"),
    OVERRIDES_FINAL("method '{0}' is Final in {1}, so it cannot be overridden"),
    HIDES_INHERITED("field '{0}' has the name of a member of {1}"),
    NOT_IMPLEMENTED("class {0} does not declare method '{1}' of interface {2}"),
    NEW_OF_NON_CLASS("New needs a class, and {0} is not one"),
    NEW_OF_INTERFACE("{0} is an interface, so New cannot make one"),
    NEW_OF_ABSTRACT("class {0} is abstract, so New cannot make one"),
    NEW_OF_INCOMPLETE("New cannot make a {0}, because it does not implement abstract method '{1}'"),
    SUPER_NEW_MISPLACED("Super.New must be the first statement of a constructor"),
    SUPER_IS_ABSTRACT("'{0}' is abstract in {1}, so Super cannot call it"),
    PEDANTIC_GENERIC_INTERFACE("the manual does not allow a generic interface"),
    PEDANTIC_PROPERTY("the manual does not allow a Property with two or more parameters"),

    APP_NEVER_MADE("nothing makes an object of '{0}', so the game does not start"),
    NOT_A_HOOK("nothing calls '{0}': it is not one of the methods that mojo calls on an App"),
    FIELD_NOT_INITIALISED(
            "Java will find the default value in '{0}': nothing names it, and its initialiser may have effects"),
    FIELD_LEFT_OUT("Java will not find the field '{0}', which the program never names"),

    FIELD_HAS_ERROR("it has an error: {0}"),
    FIELD_NEEDS_EXTERN("its initial value needs the extern '{0}', which nothing else uses"),
    FIELD_RECURS("its initial value may make objects of this class without end"),
    MAKE_APP("write 'New {0}' in Main"),
    HOOKS_ARE("those are {0}"),
    USE_IMPLEMENTS("write 'Implements {0}'"),
    USE_EXTENDS("write 'Extends {0}'"),
    REMOVE_CONSTRUCTOR("remove this; a bare 'New {0}' calls Java's constructor without parameters"),
    MUST_MATCH("an override repeats the parameter types and the result; it cannot add an overload"),
    INHERITED_AS("it inherits {0}"),
    WANTED_AS("it must declare {0}"),
    INHERITED_DOES_NOT_COUNT("an inherited method does not count: declare it here, and call Super"),
    ABSTRACT_BECAUSE("this abstract method makes it so");

    private final String template;

    ClassMessage(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }
}
