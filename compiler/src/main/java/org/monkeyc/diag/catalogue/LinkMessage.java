package org.monkeyc.diag.catalogue;

/** What can be wrong between a program and the Java code that it uses. */
public enum LinkMessage implements Message {
    UNREADABLE_LIBRARY("cannot read the library {0}: {1}"),
    NO_SUCH_LIBRARY("the class path names {0}, which does not exist"),
    UNREADABLE_JAVA_CLASS("cannot read the Java class {0} in {1}: {2}"),
    JAVA_CLASS_TOO_NEW("the Java class {0} needs Java {1}, but this is Java {2}"),
    NO_JAVA_CLASS("there is no Java class '{0}'"),
    NO_JAVA_ANCESTOR("the Java class {0} needs {1}, which is not on the class path"),
    CYCLIC_JAVA_CLASS("the Java class {0} inherits from itself"),
    JAVA_CLASS_NOT_PUBLIC("the Java class {0} is not public"),
    JAVA_PACKAGE_NOT_EXPORTED("the class {0} is internal to the JDK, which does not export its package"),
    NOT_A_JAVA_INTERFACE("'{0}' is declared as an interface, but in Java {1} is a class"),
    WRONG_JAVA_ANCESTOR("'{0}' is declared to inherit from '{1}', but the Java class {2} does not"),
    NO_JAVA_OWNER("the extern '{0}' needs the Java class that holds it, as in =\"Owner.{1}\""),
    NO_JAVA_METHOD("the Java class {0} has no method '{1}'"),
    NO_JAVA_FIELD("the Java class {0} has no field '{1}'"),
    NO_FITTING_JAVA_METHOD("no Java method {0}.{1} fits '{2}'"),
    NO_FITTING_JAVA_CONSTRUCTOR("no constructor of the Java class {0} fits '{1}'"),
    AMBIGUOUS_JAVA_MEMBER("'{0}' is ambiguous: several overloads in the Java class {1} fit it equally well"),
    WRONG_JAVA_FIELD_TYPE("the Java field {0}.{1} has the type {2}, which does not fit {3}"),
    JAVA_MEMBER_NOT_PUBLIC("'{0}' is not public in the Java class {1}"),
    JAVA_MEMBER_STATIC("'{0}' is static in the Java class {1}, so it must be declared as a {2}"),
    JAVA_MEMBER_NOT_STATIC("'{0}' is not static in the Java class {1}, so it must be a {2} of an extern class"),
    JAVA_MEMBER_PROTECTED("'{0}' is protected in the Java class {1}: only a subclass may use it, on its own objects"),
    JAVA_FIELD_FINAL("'{0}' cannot be assigned, because the Java field {1}.{2} is final"),
    JAVA_FIELD_NARROWER("'{0}' cannot be assigned, because the Java field {1}.{2} holds only a {3}"),
    JAVA_CLASS_ABSTRACT("cannot make a New {0}, because the Java class {1} is abstract"),
    JAVA_SUPER_ABSTRACT("cannot call Super.{0}, because the Java method {1}.{2} is abstract"),
    JAVA_CLASS_CLOSED("'{0}' cannot inherit from '{1}', because the Java class {2} is {3}"),
    EXTENDS_JAVA_INTERFACE("'{0}' cannot extend '{1}', because in Java {2} is an interface"),
    JAVA_METHOD_FINAL("'{0}' cannot be overridden, because the Java method {1}.{2} is final"),
    OVERRIDE_LOSES_RESULT("'{0}' cannot be overridden as declared, because the Java method {1}.{2} returns {3}"),
    OVERRIDE_OF_ADAPTED("'{0}' can be overridden only if it is declared with the types of Java's '{1}'"),
    SUPER_OF_ADAPTED("Super.{0} can be called only if it is declared with the types of Java's '{1}'"),
    OVERRIDDEN_TWICE("'{0}' and '{1}' both override the Java method {2}.{3}"),
    JAVA_METHOD_LEFT_ABSTRACT("class '{0}' does not implement the abstract Java method '{1}' of {2}"),
    NO_JAVA_COMPILER("importing {0} needs the Java compiler, which this Java runtime lacks; run monkeyc on a JDK"),
    NEEDS_ANDROID("this uses the Java {0}, which needs Android"),
    JAVA_SOURCE_FAULT("{0}"),
    BAD_JAVA_PACKAGE("'{0}' cannot be the name of a library's Java package"),
    LIBRARY_NAME_CLASH("the library cannot give Java both '{0}' and '{1}': each would be named {2}"),

    JAVA_OFFERS("Java offers {0}"),
    JAVA_OFFERS_MORE("and {0} more"),
    JAVA_DID_YOU_MEAN("did you mean \"{0}\"?"),
    JAVA_CLASS_SOUGHT("it is not in the JDK, an imported .java or .jar file, or the --classpath"),
    NATIVE_FILE_MISSING("it may belong in {0}, which is missing"),
    ONLY_ON_ANDROID("this does not compile without Android"),
    AVOID_ANDROID("use it only under #If TARGET=\"android\", or write a desktop version of the Java file"),
    EXTERN_DECLARED_HERE("the extern is declared here"),
    DECLARE_AS_INTERFACE("declare '{0}' as an extern Interface, and use Implements"),
    DECLARE_AND_OVERRIDE("declare it in the extern '{0}', and write a method of that name here");

    private final String template;

    LinkMessage(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }
}
