package org.monkeyc.cli;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the command line can be asked to do. Building has no word of its own. */
public enum Command {
    BUILD("monkeyc", "FILE", "Compile a Monkey X or Cerberus X program to an executable jar."),
    RUN("run", "FILE", "Build and run a program, and leave no files. Options go before FILE."),
    CHECK("check", "FILE", "Report errors, and warn of faults in unreached code."),
    TEST("test", "[PATH...]", "Run each Function Test...() in the *_test files."),
    DOC("doc", "FILE", "Write a reference from the doc comments of a program or module."),
    PACKAGE("package", "FILE", "Make a folder that runs a program with no Java installed."),
    WEB("web", "FILE", "Make a static site that runs a program in a browser."),
    FMT("fmt", "[PATH...]", "Format Monkey X and Cerberus X files in place."),
    LSP("lsp", "", "Serve an editor, as a language server on standard input and output."),
    DAP("dap", "", "Debug for an editor, as a debug adapter on standard input and output."),
    NEW("new", "NAME", "Make a starter project in a new folder."),
    INIT("init", "FILE", "Write a monkey.toml for existing code, with the options that it needs.");

    final String word;
    final String operand;
    final String summary;

    Command(String word, String operand, String summary) {
        this.word = word;
        this.operand = operand;
        this.summary = summary;
    }

    boolean hasOperand() {
        return !operand.isEmpty();
    }

    /** Whether it works on a program, which is then the project's unless FILE is given. */
    boolean readsProgram() {
        return operand.equals("FILE") && this != INIT;
    }

    static List<String> words() {
        return Stream.of(values())
                .filter(command -> command != BUILD)
                .map(command -> command.word)
                .toList();
    }

    static @Nullable Command named(String word) {
        for (Command command : values()) {
            if (command != BUILD && command.word.equals(word)) {
                return command;
            }
        }
        return null;
    }
}
