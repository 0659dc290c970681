package org.monkeyc.runtime;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Properties;

/**
 * Shows UTF-8 in a console of Windows, which reads bytes by its code page. For text that the code page lacks, the
 * console is put into UTF-8 until the process ends. Each write must hold whole characters.
 */
public final class WindowsConsole extends OutputStream {
    private static final int UTF_8_PAGE = 65001;
    private static final char ESCAPE = 27;

    /** Guards the state of the console, which both standard streams share. */
    private static final Object LOCK = new Object();

    private static boolean triedUtf8;
    private static boolean inUtf8;
    private static boolean obeysEscapes;

    private final OutputStream console;
    private final int codePage;
    private final Charset charset;

    private WindowsConsole(OutputStream console, int codePage) {
        this.console = console;
        this.codePage = codePage;
        this.charset = charsetOf(codePage);
    }

    /** Gives the stream itself unless it is such a console. {@code name} is {@code stdout} or {@code stderr}. */
    public static OutputStream adapt(OutputStream stream, String name) {
        int codePage = File.separatorChar == '\\' ? codePage(System.getProperties(), name) : 0;
        return codePage == 0 ? stream : new WindowsConsole(stream, codePage);
    }

    /** The text of a line of standard input. It is UTF-8, unless a console of Windows gave it in its code page. */
    public static String decodeInput(byte[] line) {
        if (File.separatorChar != '\\') {
            return new String(line, StandardCharsets.UTF_8);
        }
        Properties system = System.getProperties();
        int page = Math.max(codePage(system, "stdout"), codePage(system, "stderr"));
        synchronized (LOCK) {
            return decodeInput(line, page == 0 ? UTF_8_PAGE : page, page != 0 && !inUtf8 && isTyped());
        }
    }

    /** Bytes that are not UTF-8 are in the code page too, as when cmd's {@code echo} writes to a pipe. */
    static String decodeInput(byte[] line, int codePage, boolean isTyped) {
        String text = new String(line, StandardCharsets.UTF_8);
        boolean isUtf8 = !isTyped && Arrays.equals(text.getBytes(StandardCharsets.UTF_8), line);
        return isUtf8 ? text : new String(line, charsetOf(codePage));
    }

    /** Java 22 to 24 have a console even when the input is redirected. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isTyped() {
        int java = Runtime.version().feature();
        return (java < 22 || java > 24) && System.console() != null;
    }

    /**
     * 0 for a file, a pipe or NUL. Java 17 names an encoding only for a console. Later ones name the system's for the
     * rest, and spell that differently from a console's even where the two are the same.
     */
    static int codePage(Properties system, String name) {
        String encoding = system.getProperty(name + ".encoding", system.getProperty("sun." + name + ".encoding", ""));
        if (system.containsKey(name + ".encoding") && encoding.equals(system.getProperty("native.encoding"))) {
            return 0;
        }
        if (encoding.equals("UTF-8")) {
            return UTF_8_PAGE;
        }
        try {
            return encoding.startsWith("cp") || encoding.startsWith("ms") ? Integer.parseInt(encoding.substring(2)) : 0;
        } catch (NumberFormatException usersOwn) {
            return 0;
        }
    }

    /** A page that this Java cannot encode is taken to have ASCII and no more. */
    static Charset charsetOf(int codePage) {
        String name = codePage == UTF_8_PAGE ? "UTF-8" : (codePage >= 874 && codePage <= 950 ? "ms" : "cp") + codePage;
        return Charset.isSupported(name) ? Charset.forName(name) : StandardCharsets.US_ASCII;
    }

    @Override
    public void write(int value) throws IOException {
        console.write(value);
    }

    @Override
    public void write(byte[] bytes, int start, int length) throws IOException {
        String text = new String(bytes, start, length, StandardCharsets.UTF_8);
        synchronized (LOCK) {
            if (!triedUtf8 && !charset.newEncoder().canEncode(text)) {
                triedUtf8 = true;
                inUtf8 = restoreAtExit() && setCodePage(UTF_8_PAGE);
            }
            if (!obeysEscapes && text.indexOf(ESCAPE) >= 0) {
                // Java cannot switch a console's colours on, but cmd does as it starts, and leaves them so.
                obeysEscapes = true;
                run(system("cmd.exe", "/d", "/c", "rem").redirectOutput(ProcessBuilder.Redirect.INHERIT));
            }
            console.write(text.getBytes(inUtf8 ? StandardCharsets.UTF_8 : charset));
        }
    }

    @Override
    public void flush() throws IOException {
        console.flush();
    }

    /** Gives false if the JVM is already exiting. */
    private boolean restoreAtExit() {
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(this::restore));
            return true;
        } catch (IllegalStateException e) {
            return false;
        }
    }

    private void restore() {
        OutFlusher.noteExit();
        Out.flush();
        synchronized (LOCK) {
            inUtf8 = false;
            setCodePage(codePage);
        }
    }

    private static boolean setCodePage(int page) {
        return run(system("chcp.com", Integer.toString(page)).redirectOutput(ProcessBuilder.Redirect.DISCARD));
    }

    /** One of Windows' own programs. It shares the console because it inherits a stream, but not our input. */
    private static ProcessBuilder system(String... command) {
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.command().set(0, System.getenv("SystemRoot") + "\\System32\\" + command[0]);
        return builder;
    }

    private static boolean run(ProcessBuilder program) {
        try {
            Process process = program.start();
            process.getOutputStream().close();
            return process.waitFor() == 0;
        } catch (IOException e) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
