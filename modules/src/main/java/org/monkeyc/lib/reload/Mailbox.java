package org.monkeyc.lib.reload;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Passes messages between the compiler and the game, as files beside the game's jar, in a folder that is private to
 * the user. Each has a name of its own and is announced by a second file, so nothing is ever renamed or replaced, which
 * Windows might refuse.
 */
public final class Mailbox {
    /** The messages of one reload, in order. Each is a set of named contents. */
    public enum Message {
        /** To the game: the new build, and the data files that have changed. */
        UPDATE,
        /** The game is between two frames. */
        BEGUN,
        /** Empty if the game plays on. Otherwise its one name is the reason why it cannot. */
        OUTCOME
    }

    private final File jar;

    public Mailbox(File jar) {
        this.jar = jar;
    }

    public void post(Message message, int round, Map<String, byte[]> contents) throws IOException {
        try (DataOutputStream out =
                new DataOutputStream(new BufferedOutputStream(new FileOutputStream(file(message, round, ""))))) {
            writeFiles(contents, out);
        }
        new FileOutputStream(file(message, round, ".ready")).close();
    }

    /** Null if the message has not come yet. */
    public @Nullable Map<String, byte[]> take(Message message, int round) throws IOException {
        File announcement = file(message, round, ".ready");
        if (!announcement.exists()) {
            return null;
        }
        File letter = file(message, round, "");
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(new FileInputStream(letter)))) {
            return readFiles(in);
        } finally {
            // What cannot be deleted now goes with the folder.
            announcement.delete();
            letter.delete();
        }
    }

    static void writeFiles(Map<String, byte[]> files, DataOutputStream out) throws IOException {
        out.writeInt(files.size());
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            out.writeUTF(file.getKey());
            out.writeInt(file.getValue().length);
            out.write(file.getValue());
        }
    }

    static Map<String, byte[]> readFiles(DataInputStream in) throws IOException {
        Map<String, byte[]> files = new HashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            String name = in.readUTF();
            byte[] content = new byte[in.readInt()];
            in.readFully(content);
            files.put(name, content);
        }
        return files;
    }

    private File file(Message message, int round, String ending) {
        return new File(jar.getParentFile(), message + "-" + round + ending);
    }
}
