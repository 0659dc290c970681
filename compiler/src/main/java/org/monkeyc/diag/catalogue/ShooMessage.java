package org.monkeyc.diag.catalogue;

/** What is wrong with a Shoo program. */
public enum ShooMessage implements Message {
    ALREADY_DECLARED("'{0}' is already declared in this scope"),
    FIRST_DECLARATION("it is first declared here"),
    BUILTIN_NAME("'{0}' is a built-in function, and its name cannot be used for anything else"),
    OUT_OF_SCOPE("'{0}' is not in scope here"),
    DECLARED_IN_BLOCK("it is declared here, and ends with its block"),
    USED_BEFORE_DECLARATION("'{0}' is used before its declaration is complete"),
    DECLARED_LATER("it is declared here"),
    STRUCT_NAME("a struct's name must start with a capital letter"),
    RECURSIVE_STRUCT("struct {0} cannot mention itself"),
    VOID_VALUE("void can only be the result of a function"),
    NO_VALUE("this gives no value, as its type is void"),
    MISMATCH("expected {0}, but found {1}"),
    CONVERT_WITH("convert it with {0}"),
    BAD_OPERAND("cannot apply '{0}' to {1}"),
    BAD_OPERANDS("cannot apply '{0}' to {1} and {2}"),
    NO_PROMOTION("Shoo converts nothing by itself: use {0}"),
    NOT_ASSIGNABLE("'{0}' needs a variable, a field or an array element"),
    NOT_A_FUNCTION("only a function can be called, and this is {0}"),
    ARGUMENT_COUNT("this call has {0}, but the function takes {1}"),
    FUNCTION_TYPE("the function's type is {0}"),
    NOT_AN_ARRAY("only an array can be indexed, and this is {0}"),
    NOT_A_STRUCT("only a struct has fields, and this is {0}"),
    NO_SUCH_FIELD("no field '{0}' in struct {1}"),
    TOO_MANY_DIMENSIONS("arrays can be nested at most {0} deep"),
    EMPTY_ARRAY("an array literal needs at least one element"),
    USE_NEW_ARRAY("write new(array<T>[0]) for an empty array"),
    REPEATED_FIELD("field '{0}' is given twice"),
    MISSING_FIELDS("this literal of struct {0} leaves out {1}"),
    NO_STRUCT_FITS("no struct in scope has exactly these fields"),
    AMBIGUOUS_STRUCT("this literal fits both {0} and {1}"),
    DESTRUCTURING_COUNT("struct {0} has no field '{1}', so these names go by position, and there must be {2}"),
    RETURN_OUTSIDE_FUNCTION("'return' must be inside a function"),
    RETURN_NEEDS_VALUE("this function must return {0}"),
    MISSING_RETURN("this function can reach its end without returning {0}"),
    UNREACHABLE("this statement can never run, as the one before it returns"),
    NO_BARE_BLOCKS("these braces hold a struct's fields: Shoo has no bare blocks"),
    NO_COMPOUND_ASSIGNMENT("there is no '{0}=': write x = x {0} y"),
    ONLY_POSTFIX("'++' and '--' go after the variable"),
    NO_SEMICOLON_AFTER_BLOCK("remove it, as this block takes no ';'"),
    ARRAY_TYPE("an array's type is written array<T>"),
    FUNCTION_HEADING("a function is written 'function NAME(PARAMETERS) RESULT { }', with void for no result"),
    NEW_NEEDS_BRACKETS("write new(STRUCT) or new(array<T>[SIZE])"),
    NO_JUMPS("Shoo has neither 'break' nor 'continue': put the loop in a function, and return"),
    NO_LENGTH("an array does not know its size: keep that in a variable"),
    USE_ELIF("write 'elif'"),
    NEEDS_IF("it must follow the block of an 'if'"),
    NAMED_FUNCTION_VALUE("a function that is used as a value has no name");

    private final String template;

    ShooMessage(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }
}
