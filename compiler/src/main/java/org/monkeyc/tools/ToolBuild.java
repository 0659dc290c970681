package org.monkeyc.tools;

import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** Builds a tool of a checkout with Maven, and keeps it beside the compiler's jar. */
record ToolBuild(Path checkout, String name, Path compilerJar) {
    /** A build is named after the checksum of what it is made from. */
    Path upToDate(Consumer<String> progress) throws IOException {
        CRC32 checksum = new CRC32();
        checksum.update(Files.getLastModifiedTime(compilerJar).toString().getBytes(StandardCharsets.UTF_8));
        String module = "tools/" + name;
        for (Path file : filesIn(List.of("tools/pom.xml", module + "/pom.xml", module + "/src/main"))) {
            checksum.update(checkout.relativize(file).toString().getBytes(StandardCharsets.UTF_8));
            checksum.update(Files.readAllBytes(file));
        }
        Path folder = compilerJar.resolveSibling("tools").resolve(name + "-" + checksum.getValue());
        FolderCache.ensure(folder, scratch -> {
            progress.accept("building the tool '" + name + "', which is missing or older than its sources");
            copySources(scratch);
            runMaven(scratch);
            return scratch.resolve("tools/target/lib").resolve(name);
        });
        return folder;
    }

    /** Maven works on a copy, so that it neither disturbs a build in the checkout nor meets its leftovers. */
    private void copySources(Path copy) throws IOException {
        List<String> parts = new ArrayList<>(List.of(".mvn"));
        try (Stream<Path> poms = Files.find(checkout, 3, (path, attributes) -> path.endsWith("pom.xml"))) {
            for (Path pom : poms.map(checkout::relativize).toList()) {
                parts.add(pom.toString());
                parts.add(pom.resolveSibling("src/main").toString());
            }
        }
        for (Path file : filesIn(parts)) {
            Path target = copy.resolve(checkout.relativize(file));
            Files.createDirectories(target.resolveSibling(""));
            Files.write(target, Files.readAllBytes(file));
        }
    }

    private List<Path> filesIn(List<String> parts) throws IOException {
        List<Path> files = new ArrayList<>();
        for (String part : parts) {
            if (Files.exists(checkout.resolve(part))) {
                try (Stream<Path> paths = Files.walk(checkout.resolve(part))) {
                    paths.filter(Files::isRegularFile).sorted().forEach(files::add);
                }
            }
        }
        return files;
    }

    private void runMaven(Path copy) throws IOException {
        Path log = copy.resolve("log");
        String maven = File.separatorChar == '\\' ? "mvn.cmd" : "mvn";
        ProcessBuilder builder = new ProcessBuilder(
                        maven, "-B", "-q", "-pl", "tools/" + name, "-am", "-Dmaven.test.skip=true", "package")
                .directory(copy.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().merge("MAVEN_OPTS", "-XX:TieredStopAtLevel=1", (users, ours) -> ours + " " + users);
        Process process;
        try {
            process = builder.start();
        } catch (IOException e) {
            throw new IOException("the tool '" + name + "' has to be built, which needs Maven on the PATH", e);
        }
        try {
            process.getOutputStream().close();
            if (process.waitFor() != 0) {
                throw new IOException("the tool '" + name + "' could not be built:\n"
                        + new String(Files.readAllBytes(log), StandardCharsets.UTF_8).strip());
            }
        } catch (InterruptedException e) {
            process.destroy();
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the build of the tool '" + name + "' was interrupted");
        }
    }
}
