package org.monkeyc.diag.catalogue;

/** Monkey X: types, expressions, calls and statements. */
public enum TypeMessage implements Message {
    TYPE_REQUIRED("'{0}' needs a type in a Strict module"),
    TYPE_WITHOUT_COLON("a ':' is missing between '{0}' and its type"),
    VOID_NOT_ALLOWED("only the result of a function or method can be Void"),
    CANNOT_INFER("cannot tell the type of '{0}' from {1}"),
    LITERAL_WRAPS("this number does not fit the 32 bits of an Int, so it becomes {0}"),
    NO_VALUE("this call returns Void, so it has no value"),
    CANNOT_CONVERT("cannot convert {0} to {1}"),
    CANNOT_CAST("cannot cast {0} to {1}"),
    CAST_TAKES_ONE("a cast to {0} takes exactly one value"),
    BAD_OPERAND("'{0}' does not work on {1}"),
    BAD_OPERANDS("'{0}' does not work on {1} and {2}"),
    MIXED_ELEMENTS("this element is {0}, but those before it are {1}"),
    NOT_INDEXABLE("only an array or a String can be {1}, and this is {0}"),
    INDEXES_NEW_ARRAY("this is an index into the new array, not a second dimension"),
    NOT_CONSTANT("the value of Const '{0}' must be known at compile time"),
    CONST_DIVIDES_BY_ZERO("the value of Const '{0}' divides by zero"),
    CONST_TOO_LONG("this constant string would be longer than the limit of {0} characters"),
    TOO_MANY_DIMENSIONS("an array type may have at most {0} dimensions"),

    NOT_CALLABLE("this is {0}, which cannot be called"),
    TOO_MANY_ARGUMENTS("'{0}' takes {1}, but this call gives {2}"),
    MISSING_ARGUMENT("'{0}' needs an argument for '{1}'"),
    WRONG_ARGUMENT("'{0}' wants {1} for '{2}', but this is {3}"),
    NO_OVERLOAD("no form of '{0}' takes ({1})"),
    AMBIGUOUS_CALL("more than one form of '{0}' takes ({1})"),
    NEEDS_BRACKETS("a call of '{0}' needs brackets in a Strict module"),
    WRITE_ONLY("'{0}' cannot be read: it has no form without parameters"),

    NOT_ASSIGNABLE("only a variable, an array element or a property can be assigned to"),
    ASSIGNS_CONST("'{0}' is a Const, so it cannot be assigned to"),
    ASSIGNS_STRING("a String cannot be changed in place"),
    READ_ONLY("'{0}' cannot be assigned to: it has no form with one parameter"),
    NOT_A_PROPERTY("'{0}' cannot be assigned to in a Strict module, because it is not a Property"),
    NOT_A_STATEMENT("this value is not used: only a call or a New can be a statement"),
    OUTSIDE_LOOP("'{0}' is not inside a loop"),
    INDEX_NOT_NUMERIC("the variable of a For loop must be Int or Float, and '{0}' is {1}"),
    STRING_INDEX("'{0}' is a String, so this loop appends its step to it and compares it as text"),
    STEP_NOT_CONSTANT("Step must be a constant number"),
    FRACTIONAL_STEP("'{0}' is an Int, so its Step cannot have a fraction"),
    NOT_ITERABLE("EachIn needs an array, a String or an object with an ObjectEnumerator method, and this is {0}"),
    RETURNS_VALUE("'{0}' returns no value"),
    RETURN_NEEDS_VALUE("Return needs a value of type {0} in a Strict module"),
    MISSING_RETURN("'{0}' can reach its End without returning {1}"),
    NOT_THROWABLE("only an object of a class that extends Throwable can be {1}, and this is {0}"),
    CATCH_HIDDEN("this Catch can never run: the earlier one for {0} takes every {1}"),
    PEDANTIC_BRACKETS("the manual requires brackets around every call in a Strict module"),

    WRITE_TYPE("write '{0}:Int', or another type"),
    DECLARE_TYPE("declare its type: '{0}:Type='"),
    VARIABLE_HAS_NO_TYPE("a variable that is declared as ':={0}' can hold nothing else; give it a type"),
    IMPLIED_INT("'{0}' has no type, so it is an Int; write '{0}:=' or '{0}:{1}='"),
    IMPLIED_INT_RESULT("'{0}' has no result type, so it returns Int; write '{0}:{1}'"),
    WRITE_FLOAT_OR_BITS("add '.0' for a Float, or write '${0}' if these bits are meant"),
    TRY_NEW("to make an object, write 'New {0}'"),
    NEVER_NULL("a String or an array is never Null; it starts empty, with Length 0"),
    USE_GET_AND_SET("use its methods Get and Set"),
    INDEX_WITH_BRACKETS("an index goes in square brackets"),
    ARRAY_OF_ARRAYS("write 'New T[rows][]', and then make each row"),
    CONST_ARRAY("an array can be a Global, but not a Const"),
    TRY_CAST("a cast would do it: '{0}( value )'"),
    TRY_DOWNCAST("'{0}( value )' gives the object if it is one, and else Null"),
    CONVERT_BOOL_FIRST("convert it to Int first: 'Int( value )'"),
    ARRAYS_ARE_INVARIANT("an array converts only to the very same element type"),
    COMPARE_ELEMENTS("arrays cannot be compared; compare their elements"),
    CAST_FIRST_ELEMENT("cast the first element to the type that they share"),
    BUILD_NEW_STRING("build a new one from slices: 's[..i]+String.FromChar( c )+s[i+1..]'"),
    ADD_BRACKETS("write '{0}()'"),
    CAST_TO_CHOOSE("cast the arguments to match one exactly"),
    USE_FLOAT_INDEX("declare it as '{0}:Float'"),
    CANDIDATE("candidate: {0}"),
    MORE_CANDIDATES("and {0} more"),
    DECLARED_AS("it is declared as {0}"),
    EARLIER_CATCH("move it above this one");

    private final String template;

    TypeMessage(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }
}
