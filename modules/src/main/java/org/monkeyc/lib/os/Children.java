package org.monkeyc.lib.os;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.monkeyc.runtime.Out;

/** Starts other programs, in the current folder and environment. */
public final class Children {
    private Children() {}

    /** The command's exit status, or -1 if the shell could not be started. */
    public static int runInShell(String command) {
        try {
            // With /S, cmd takes off the outer quotes and leaves the command's own alone.
            List<String> shell = Host.isWindows()
                    ? List.of("cmd.exe", "/S", "/C", '"' + command + '"')
                    : List.of("/bin/sh", "-c", command);
            return await(prepare(shell).inheritIO().start());
        } catch (IOException e) {
            return -1;
        }
    }

    /** Starts a command without a shell: it is split at spaces, except between double quotes. */
    public static Process start(String command, ProcessBuilder.Redirect errors) throws IOException {
        List<String> words = split(command);
        if (words.isEmpty()) {
            throw new IOException("the command is empty");
        }
        words.set(0, Programs.locate(words.get(0)));
        return prepare(words).redirectError(errors).start();
    }

    /** The exit status, or -1 if this thread is interrupted first. */
    public static int await(Process child) {
        try {
            return child.waitFor();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return -1;
        }
    }

    private static ProcessBuilder prepare(List<String> words) {
        Out.flush();
        PendingWrites.flush();
        ProcessBuilder builder =
                new ProcessBuilder(words).directory(Locations.current().toFile());
        Environment.applyTo(builder.environment());
        return builder;
    }

    private static List<String> split(String command) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean quoted = false;
        boolean begun = false;
        for (int i = 0; i <= command.length(); i++) {
            if (i == command.length() || (command.charAt(i) == ' ' && !quoted)) {
                if (begun) {
                    words.add(word.toString());
                }
                word.setLength(0);
                begun = false;
                continue;
            }
            begun = true;
            if (command.charAt(i) == '"') {
                quoted = !quoted;
            } else {
                word.append(command.charAt(i));
            }
        }
        return words;
    }
}
