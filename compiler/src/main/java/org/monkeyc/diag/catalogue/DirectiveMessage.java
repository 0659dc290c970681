package org.monkeyc.diag.catalogue;

/** The Monkey preprocessor. */
public enum DirectiveMessage implements Message {
    PRINTED("{0}"),
    ERROR_DIRECTIVE("{0}"),
    UNKNOWN_DIRECTIVE("unknown directive '#{0}'"),
    DID_YOU_MEAN_DIRECTIVE("did you mean '#{0}'?"),
    DIRECTIVE_FORMS("a setting is written #NAME=value, and a comment starts with '"),
    WITHOUT_IF("this '#{0}' has no open '#If' or '#Rem'"),
    AFTER_ELSE("this '#{0}' follows an '#Else', so its lines are always skipped"),
    BARE_ELSE_IF("this '#ElseIf' has no condition, so it is read as '#Else'"),
    UNCLOSED_DIRECTIVE("this '#{0}' is never closed"),
    NEEDS_END("it needs '#End'"),
    IGNORED_TEXT("the rest of this directive is ignored"),
    READ_ONLY_SETTING("the setting {0} cannot be changed"),
    SET_ON_COMMAND_LINE("to take the branches of another target, build with --like"),
    NOT_A_SETTING_EXPRESSION("a directive can use only literals, settings, operators and casts"),
    BAD_OPERAND("'{0}' cannot be applied to {1}"),
    BAD_CAST("cannot convert {0} to {1}"),
    DIRECTIVE_DIVIDES_BY_ZERO("division by zero"),
    DIRECTIVE_INDEX("index {0} is outside a string of length {1}"),
    SETTING_TOO_LONG("this makes a value of more than {0} characters");

    private final String template;

    DirectiveMessage(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }
}
