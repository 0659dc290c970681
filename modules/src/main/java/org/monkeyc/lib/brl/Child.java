package org.monkeyc.lib.brl;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.lib.os.Children;
import org.monkeyc.lib.os.TextFiles;

/** A child process with a pipe on each of its standard streams. */
public final class Child {
    private final Process process;
    private @Nullable Integer statusAfterKill;

    private Child(Process process) {
        this.process = process;
    }

    /** Null if the program cannot be started. */
    public static @Nullable Child start(String command) {
        try {
            return new Child(Children.start(command, ProcessBuilder.Redirect.PIPE));
        } catch (IOException e) {
            return null;
        }
    }

    /** All that a command prints, or "" if it cannot be started. It gets no input, and shares our standard error. */
    public static String output(String command) {
        try {
            Process process = Children.start(command, ProcessBuilder.Redirect.INHERIT);
            process.getOutputStream().close();
            try (InputStream printed = process.getInputStream()) {
                byte[] bytes = printed.readAllBytes();
                Children.await(process);
                return TextFiles.decode(bytes);
            }
        } catch (IOException e) {
            return "";
        }
    }

    public boolean isRunning() {
        return process.isAlive();
    }

    public int await() {
        int status = Children.await(process);
        return statusAfterKill == null ? status : statusAfterKill;
    }

    public void kill(int status) {
        // Process.destroy would also close the pipes, and lose what is still in them.
        if (process.isAlive() && process.toHandle().destroyForcibly()) {
            statusAfterKill = status;
            Children.await(process);
        }
    }

    /** Returns whether every pipe closed cleanly. */
    public boolean closePipes() {
        boolean clean = true;
        for (Closeable pipe : List.of(process.getOutputStream(), process.getInputStream(), process.getErrorStream())) {
            try {
                pipe.close();
            } catch (IOException e) {
                clean = false;
            }
        }
        return clean;
    }

    public int available(boolean errors) {
        try {
            return pipe(errors).available();
        } catch (IOException e) {
            return 0;
        }
    }

    public int read(boolean errors, Memory memory, int offset, int count) {
        ByteBuffer window = memory.window(offset, count);
        byte[] bytes = new byte[window.remaining()];
        try {
            int moved = Math.max(0, pipe(errors).read(bytes));
            window.put(bytes, 0, moved);
            return moved;
        } catch (IOException e) {
            return 0;
        }
    }

    public int write(Memory memory, int offset, int count) {
        byte[] bytes = memory.copyOf(offset, count);
        try {
            process.getOutputStream().write(bytes);
            process.getOutputStream().flush();
            return bytes.length;
        } catch (IOException e) {
            return 0;
        }
    }

    private InputStream pipe(boolean errors) {
        return errors ? process.getErrorStream() : process.getInputStream();
    }
}
