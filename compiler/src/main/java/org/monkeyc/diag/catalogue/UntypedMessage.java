package org.monkeyc.diag.catalogue;

/** What is wrong with a Book Monkey or MonkeyScript program. */
public enum UntypedMessage implements Message {
    USED_BEFORE_BINDING("'{0}' is used before the 'let' that binds it"),
    REPEATED_PARAMETER("this function already has a parameter named '{0}'"),
    JUMP_OUTSIDE_LOOP("'{0}' must be inside a loop of the same function"),
    INTEGER_TOO_LARGE("this integer is too large: the largest is {0}"),
    ASSIGN_WITH_LET("only 'let NAME = VALUE' gives a name a value"),
    RETURN_NEEDS_VALUE("'return' needs a value"),
    NEST_IF_IN_BRACES("there is no 'else if': put the 'if' inside 'else { }'"),
    NO_NULL_LITERAL("null has no literal; a missing element such as [][0] gives it"),
    PRINT_WITH_PUTS("the function that prints is 'puts'"),
    NO_FRACTIONS_OR_FIELDS("numbers are integers, and a hash is read as hash[\"key\"]"),
    COMMENT_WITH_SLASHES("a comment starts with // and runs to the end of the line"),
    ONLY_WHILE("the only loop is 'while'"),
    FUNCTIONS_ARE_FN("a function is written 'let NAME = fn(PARAMETERS) { }'"),
    COMMENT_WITH_HASH("a comment starts with # and runs to the end of the line"),
    NO_RETURN("there is no 'return': a function gives the value of its last statement"),
    PRINT_BY_STATEMENT("there is no print function: an expression statement outside all functions prints its value"),
    ASSIGN_WITH_DEF("only 'def NAME = VALUE;' gives a name a value"),
    NO_NEGATION("there is no prefix minus: subtract from 0"),
    NO_SUCH_OPERATOR("MonkeyScript's only operators are + - * / < > == != and !"),
    ONLY_INTEGERS("MonkeyScript has only integers, booleans and functions"),
    NO_UNDERSCORES("a name holds only letters and digits"),
    NEST_IF_AFTER_COLON("there is no 'else if': write 'else: if', and an 'end;' for each");

    private final String template;

    UntypedMessage(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }
}
