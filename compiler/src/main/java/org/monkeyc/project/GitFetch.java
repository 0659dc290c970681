package org.monkeyc.project;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.monkeyc.tools.FolderCache;

/**
 * Copies the files of one commit with the user's git, which knows their credentials and proxies. Nothing is checked
 * out: the files are written from git's objects, so no hook, filter or submodule can run.
 */
final class GitFetch {
    private static final int SHA1_DIGITS = 40;
    private static final int SHA256_DIGITS = 64;
    private static final long PROGRESS_NANOS = 1_000_000_000;

    /** Git sets these for a hook, and they would turn our commands on the user's own repository. */
    private static final List<String> REPOSITORY_VARIABLES = List.of(
            "GIT_DIR",
            "GIT_COMMON_DIR",
            "GIT_WORK_TREE",
            "GIT_INDEX_FILE",
            "GIT_OBJECT_DIRECTORY",
            "GIT_QUARANTINE_PATH",
            "GIT_SHALLOW_FILE");

    private final Path scratch;
    private final Path output;
    private final Consumer<String> progress;

    private GitFetch(Path scratch, Consumer<String> progress) {
        this.scratch = scratch;
        this.output = scratch.resolve("output");
        this.progress = progress;
    }

    static void into(Path folder, String module, String url, String commit, Consumer<String> progress)
            throws IOException {
        FolderCache.ensure(folder, scratch -> {
            progress.accept("fetching the module '" + module + "' from " + url);
            GitFetch git = new GitFetch(scratch, progress);
            git.fetch(url, commit);
            return git.extract(url, commit);
        });
    }

    private void fetch(String url, String commit) throws IOException {
        String format = commit.length() == SHA256_DIGITS ? "sha256" : "sha1";
        run(git("init", "--quiet", "--bare", "--template=", "--object-format=" + format));
        if (commit.length() >= SHA1_DIGITS) {
            try {
                run(git("fetch", "--progress", "--no-tags", "--no-recurse-submodules", "--depth=1", "--", url, commit));
                return;
            } catch (InterruptedIOException e) {
                throw e;
            } catch (IOException expected) {
                // Not every server gives a commit by its hash.
            }
        }
        // Under these names, no branch can pass for a hash.
        String branches = "+refs/heads/*:refs/fetched/heads/*";
        String tags = "+refs/tags/*:refs/fetched/tags/*";
        run(git("fetch", "--progress", "--no-tags", "--no-recurse-submodules", "--", url, branches, tags));
    }

    private Path extract(String url, String commit) throws IOException {
        try {
            run(git("ls-tree", "-r", "-z", "--long", commit + "^{commit}"));
        } catch (IOException e) {
            throw new IOException(url + " has no commit " + commit, e);
        }
        // Each is "MODE TYPE HASH SIZE\tNAME". Links and submodules have other modes, and are left out.
        List<String[]> entries = new ArrayList<>();
        for (String entry : new String(Files.readAllBytes(output), StandardCharsets.UTF_8).split("\0", -1)) {
            if (entry.startsWith("100")) {
                entries.add(entry.split("\t| +", 5));
            }
        }
        Path hashes = Files.writeString(
                scratch.resolve("hashes"),
                String.join("", entries.stream().map(entry -> entry[2] + "\n").toList()));
        run(git("cat-file", "--batch=").redirectInput(hashes.toFile()));

        Path files =
                Files.createDirectory(scratch.resolve("files")).toAbsolutePath().normalize();
        try (InputStream contents = new BufferedInputStream(Files.newInputStream(output))) {
            for (String[] entry : entries) {
                // Git puts a line break before and after each file.
                contents.skipNBytes(1);
                write(files, entry[4], contents, Long.parseLong(entry[3]));
                contents.skipNBytes(1);
            }
        }
        return files;
    }

    private static void write(Path folder, String name, InputStream contents, long size) throws IOException {
        Path file;
        try {
            file = folder.resolve(name).normalize();
        } catch (InvalidPathException e) {
            throw new IOException("it has a file that this system cannot name: " + name, e);
        }
        if (!file.startsWith(folder) || size > Integer.MAX_VALUE) {
            throw new IOException("it has a file that is outside its folder, or too large: " + name);
        }
        byte[] bytes = contents.readNBytes((int) size);
        if (bytes.length < size) {
            throw new EOFException("git gave only a part of " + name);
        }
        Files.createDirectories(file.resolveSibling(""));
        Files.write(file, bytes);
    }

    private ProcessBuilder git(String... arguments) {
        List<String> command = new ArrayList<>(List.of("git", "--git-dir=git"));
        for (String setting : List.of("core.hooksPath=no-hooks", "gc.auto=0", "maintenance.auto=false")) {
            command.addAll(List.of("-c", setting));
        }
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).directory(scratch.toFile());
        builder.environment().keySet().removeAll(REPOSITORY_VARIABLES);
        // A mistyped URL would otherwise wait for a password.
        builder.environment().putIfAbsent("GIT_TERMINAL_PROMPT", "0");
        return builder.redirectOutput(output.toFile());
    }

    /** The lines up to the first fatal one say what happened, and the rest are the same for every cause. */
    private static List<String> withoutAdvice(List<String> lines) {
        List<String> kept = new ArrayList<>();
        for (String line : lines) {
            kept.add(line.replaceFirst("^fatal: ", ""));
            if (line.startsWith("fatal: ")) {
                break;
            }
        }
        return kept;
    }

    /** Passes on git's progress about once a second, and throws with the rest of what it said if it fails. */
    private void run(ProcessBuilder builder) throws IOException {
        Process process;
        try {
            process = builder.start();
        } catch (IOException e) {
            throw new IOException("that needs git on the PATH", e);
        }
        try (BufferedReader said = process.errorReader(StandardCharsets.UTF_8)) {
            process.getOutputStream().close();
            List<String> complaints = new ArrayList<>();
            long shown = System.nanoTime();
            for (String line = said.readLine(); line != null; line = said.readLine()) {
                String text = line.replaceAll("\\p{Cntrl}", "").strip();
                if (!text.matches(".*: +\\d+% .*|remote: (Enumerating|Total) .*|")) {
                    complaints.add(text);
                } else if (System.nanoTime() - shown > PROGRESS_NANOS) {
                    progress.accept("  " + text);
                    shown = System.nanoTime();
                }
            }
            if (process.waitFor() != 0) {
                throw new IOException(
                        complaints.isEmpty() ? "git failed" : String.join("; ", withoutAdvice(complaints)));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("it was interrupted");
        } finally {
            process.destroy();
        }
    }
}
