package org.monkeyc.project;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.api.Choices;

/** The user's cache: fetched modules, and answers that are slow to work out. Any part of it may be deleted. */
record Cache(Path folder) {
    static Cache ofUser() {
        for (String variable : List.of("XDG_CACHE_HOME", "LOCALAPPDATA")) {
            String value = System.getenv(variable);
            if (value != null && !value.isEmpty()) {
                return new Cache(Path.of(value, "monkeyc").toAbsolutePath());
            }
        }
        String home = System.getenv("HOME");
        return new Cache(Path.of(home != null ? home : System.getProperty("user.home"), ".cache", "monkeyc")
                .toAbsolutePath());
    }

    /** Null unless a whole answer to this very question was kept by this version of monkeyc. */
    @Nullable
    List<String> recall(String subject, String question) {
        try (InputStream file = new FileInputStream(fileFor(subject, question).toFile())) {
            DataInputStream in = new DataInputStream(new ByteArrayInputStream(file.readAllBytes()));
            if (!in.readUTF().equals(Choices.version()) || !in.readUTF().equals(question)) {
                return null;
            }
            int checksum = in.readInt();
            List<String> answer = new ArrayList<>();
            while (in.available() > 0) {
                answer.add(in.readUTF());
            }
            return answer.hashCode() == checksum ? answer : null;
        } catch (IOException e) {
            return null;
        }
    }

    void keep(String subject, String question, List<String> answer) {
        Path file = fileFor(subject, question);
        Path scratch = file.resolveSibling(file.getFileName() + "." + System.nanoTime());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeUTF(Choices.version());
            out.writeUTF(question);
            out.writeInt(answer.hashCode());
            for (String part : answer) {
                out.writeUTF(part);
            }
            Files.createDirectories(file.resolveSibling(""));
            Files.move(Files.write(scratch, bytes.toByteArray()), file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            // The next build works it out again.
            scratch.toFile().delete();
        }
    }

    private Path fileFor(String subject, String question) {
        return folder.resolve(subject).resolve(Integer.toHexString(question.hashCode()));
    }
}
