package org.monkeyc.diag.catalogue;

/** Monkey tokens in an order that the grammar does not allow. */
public enum SyntaxMessage implements Message {
    EXPECTED("expected {0}, but found {1}"),
    BRACKET_OPENED_HERE("the bracket was opened here"),
    BREAK_BEFORE_BRACKET("a line cannot break before a closing bracket"),
    BREAK_BEFORE_OPERATOR("to continue a line, put {0} at the end of the line before"),
    MONKEY_WRITES("Monkey writes this as {0}"),
    NO_INCREMENT("Monkey has no '{0}{0}'; write '{0}=1' after the variable, as a statement of its own"),
    SINGLE_QUOTES("a string takes double quotes, because an apostrophe starts a comment"),
    WRITE_STRING("write \"{0}\""),
    NO_ENUM("Monkey has no '{0}'; declare the values with {1}"),
    NO_BRACES("a block starts after its head and runs to its 'End', without braces"),
    NO_POWER("use Pow for a power, or ~ for exclusive or"),
    TYPE_FOLLOWS_NAME("a variable is declared as 'Local {0}:{1}'"),
    TYPE_AFTER_COLON("a type follows its name after a colon, as in 'count:Int'"),
    RESULT_FOLLOWS_NAME("the result type follows the name, as in 'Area:Float( side:Float )'"),
    CONSTRUCTOR_FORM("a constructor is declared as 'Method New( ... )', with no result type"),
    ATTRIBUTE_GOES_LAST("this word goes at the end of the declaration's first line"),
    ONLY_CLASSES_ARE_GENERIC("only a class or an interface has type parameters"),
    SIGIL_ONLY_IN_DECLARATION("a sigil is written only where the name is declared"),
    NO_CONDITIONAL_OPERATOR("there is no '?:' operator; use an If"),
    NO_COLON("the line needs no ':' at its end"),
    SELECT_FORM("write 'Select value', and each 'Case' below it"),
    DEFAULT_BRANCH("the branch for all other values is 'Default'"),
    NO_CASE_RANGES("list the values with commas, or use 'Select True' with conditions"),
    EACHIN_FORM("write 'For Local item:=EachIn items'"),
    COUNTED_FORM("write 'For Local i:=0 Until count'"),
    ONE_INDEX_IN_BRACKETS("each dimension has its own brackets, as in 'grid[x][y]' and 'New Int[rows][]'"),
    LITERAL_READ_AS_INDEX("after a name, '[' starts an index; put round brackets around an array argument"),
    ARRAY_NEEDS_LENGTH("a new array needs its length, as in 'New Int[10]'; an empty one is just '[]'"),
    DID_YOU_MEAN_KEYWORD("did you mean '{0}'?"),
    KEYWORD_AS_NAME("'{0}' is a keyword and cannot be used as a name"),
    RENAME("choose another name, or write '@{0}'"),
    TYPE_IS_NO_VALUE("'{0}' is a type, not a value"),
    CAST_NEEDS_BRACKETS("to convert a value, write {0}( value )"),
    BRACKET_COMPARISONS("if these are comparisons, put brackets around each"),
    MISSING_KEYWORD("a declaration of '{0}' must start with {1}"),
    CONST_WITHOUT_VALUE("the constant '{0}' needs a value"),
    STATEMENT_OUTSIDE_FUNCTION("a statement can stand only inside a function or a method"),
    MEMBER_KEYWORDS("a member starts with a keyword such as 'Field' or 'Method'"),
    HAS_NO_BODY("'{0}' is {1}, so it has no body and no 'End'"),
    SEMICOLON_AFTER_DECLARATION("';' may follow a statement, but not a declaration"),
    MISPLACED("'{0}' is not allowed {1}"),
    USE_INSTEAD("use '{0}' here"),
    STRICT_NOT_FIRST("'Strict' must come before everything else in the file"),
    AFTER_DECLARATION("'{0}' must come before all declarations"),
    FIRST_DECLARATION("the declarations start here"),
    INTERFACE_MEMBERS("an interface holds only constants and methods"),
    REPEATED_ATTRIBUTE("'{0}' is written twice"),
    FINAL_AND_ABSTRACT("a {0} cannot be both Final and Abstract"),
    ONLY_EXTERN("only an extern declaration can {0}"),
    NESTED_TOO_DEEPLY("this is nested more than {0} levels deep"),
    EXPRESSION_TOO_LONG("this expression is a chain of more than {0} operations"),
    SPLIT_EXPRESSION("split it into several statements"),

    NEVER_CLOSED("this {0} is never closed"),
    NEEDS_CLOSER("it needs {0}"),
    CLOSER_BELONGS_OUTSIDE("by its indentation, this belongs to the {0} on line {1}"),
    UNCLOSED_BLOCK("expected {0} to close the {1} on line {2}, but found {3}"),
    BLOCK_OPENED_HERE("the {0} starts here"),
    ALSO_OPEN("this {0} is still open too"),
    STRAY_CLOSER("this '{0}' has no block to close"),
    METHOD_WITHOUT_END("a method that is Abstract or in an interface has no body and no 'End'"),
    STRAY_BRANCH("this '{0}' is not inside {1}"),
    ONE_LINE_IF_IS_CLOSED("this If ends with its line, because a statement follows its condition"),
    END_OF_ONE_LINE_IF("a one-line If ends with its line and takes no '{0}'"),
    AFTER_LAST_BRANCH("'{0}' cannot follow '{1}', which must be the last branch"),
    LAST_BRANCH_HERE("the '{0}' is here"),
    BEFORE_FIRST_CASE("a statement in a Select must follow a 'Case' or 'Default'"),
    TRY_WITHOUT_CATCH("this Try needs at least one 'Catch'"),
    WRONG_LOOP_VARIABLE("'{0}' names '{1}', but the variable of this loop is '{2}'"),
    TEXT_AFTER_CLOSER("in Cerberus X, only ';' or the end of the line may follow '{0}'");

    private final String template;

    SyntaxMessage(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }
}
