package org.monkeyc.tools.editor.dap;

import com.sun.jdi.Bootstrap;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.connect.Connector;
import com.sun.jdi.connect.IllegalConnectorArgumentsException;
import com.sun.jdi.connect.ListeningConnector;
import com.sun.jdi.connect.TransportTimeoutException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.eclipse.lsp4j.debug.OutputEventArgumentsCategory;
import org.jspecify.annotations.Nullable;
import org.monkeyc.cli.UsageException;
import org.monkeyc.runtime.CommandLines;
import org.monkeyc.ship.JvmOptions;

/**
 * The program's JVM. It listens on no port: it connects to the adapter, which listens on loopback for that one
 * connection.
 *
 * @param vm null if the program is only run
 */
record Debuggee(Process process, @Nullable VirtualMachine vm) {
    private static final String LOOPBACK = "127.0.0.1";

    /** How often to look whether a JVM that has not connected is still there. */
    private static final String PATIENCE_MILLIS = "500";

    /** Under a debugger, the program waits to be resumed. */
    static Debuggee start(Launch launch, Path jar) throws IOException, UsageException {
        if (launch.noDebug()) {
            return new Debuggee(spawn(launch, jar, List.of()), null);
        }
        ListeningConnector connector = Bootstrap.virtualMachineManager().listeningConnectors().stream()
                .filter(candidate -> candidate.name().equals("com.sun.jdi.SocketListen"))
                .findFirst()
                .orElseThrow();
        Map<String, Connector.Argument> settings = connector.defaultArguments();
        Map.of("localAddress", LOOPBACK, "port", "0", "timeout", PATIENCE_MILLIS)
                .forEach((name, value) ->
                        Objects.requireNonNull(settings.get(name)).setValue(value));
        try {
            String address = connector.startListening(settings);
            try {
                String port = address.substring(address.lastIndexOf(':'));
                String agent = "-agentlib:jdwp=transport=dt_socket,server=n,suspend=y,address=" + LOOPBACK + port;
                Process process = spawn(launch, jar, List.of(agent));
                return new Debuggee(process, accept(connector, settings, process));
            } finally {
                connector.stopListening(settings);
            }
        } catch (IllegalConnectorArgumentsException e) {
            throw new IllegalStateException(e);
        }
    }

    private static VirtualMachine accept(
            ListeningConnector connector, Map<String, Connector.Argument> settings, Process process)
            throws IOException, IllegalConnectorArgumentsException {
        while (true) {
            try {
                return connector.accept(settings);
            } catch (TransportTimeoutException e) {
                if (!process.isAlive()) {
                    String complaint = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
                    throw new IOException("Java did not start: " + complaint.strip(), e);
                }
            }
        }
    }

    private static Process spawn(Launch launch, Path jar, List<String> agents) throws IOException, UsageException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(agents);
        command.add(
                "-javaagent:" + writeTether(jar) + "=" + ProcessHandle.current().pid());
        command.addAll(JvmOptions.choose(JvmOptions.isGame(jar), Launch.orNone(launch.jvmOptions()), System.getenv()));
        command.addAll(List.of("-jar", jar.toString()));
        command.addAll(Launch.orNone(launch.args()));
        ProcessBuilder builder = new ProcessBuilder(CommandLines.exactly(command))
                .directory(launch.folder().toFile());
        Map<String, String> variables = launch.env();
        if (variables != null) {
            builder.environment().putAll(variables);
        }
        Process process = builder.start();
        process.getOutputStream().close();
        return process;
    }

    private static Path writeTether(Path beside) throws IOException {
        Path jar = beside.resolveSibling(".tether.jar");
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().putValue("Premain-Class", Tether.class.getName());
        String entry = Tether.class.getName().replace('.', '/') + ".class";
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest);
                InputStream bytes = Objects.requireNonNull(Tether.class.getResourceAsStream("/" + entry))) {
            out.putNextEntry(new JarEntry(entry));
            bytes.transferTo(out);
        }
        return jar;
    }

    /** Passes on each piece of output with its category, and gives the exit status after the last. */
    CompletableFuture<Integer> relay(BiConsumer<String, String> output) {
        return CompletableFuture.allOf(
                        pump(process.getInputStream(), OutputEventArgumentsCategory.STDOUT, output),
                        pump(process.getErrorStream(), OutputEventArgumentsCategory.STDERR, output))
                .thenCompose(done -> process.onExit())
                .thenApply(Process::exitValue);
    }

    private static CompletableFuture<Void> pump(
            InputStream stream, String category, BiConsumer<String, String> output) {
        Runnable copy = () -> {
            char[] piece = new char[8192];
            try (Reader reader = new InputStreamReader(stream, StandardCharsets.UTF_8)) {
                for (int length = reader.read(piece); length >= 0; length = reader.read(piece)) {
                    output.accept(category, new String(piece, 0, length));
                }
            } catch (IOException expected) {
                // Ending the program closes its streams.
            }
        };
        return CompletableFuture.runAsync(copy, Adapter::inBackground);
    }

    /** Ends the program and what it has started. Its threads may be suspended, so it is not asked. */
    void kill() {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly().onExit().join();
        children.forEach(ProcessHandle::destroyForcibly);
    }
}
