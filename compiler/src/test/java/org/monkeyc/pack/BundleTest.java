package org.monkeyc.pack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.jar.JarInputStream;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.jvm.classpath.ClassPath;
import org.monkeyc.source.SourceFiles;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

class BundleTest {
    private static final String OUT = "org/monkeyc/runtime/Out";
    private static final String MULTI_RELEASE = "Manifest-Version: 1.0\nMulti-Release: true\n\n";

    private final Path folder;
    private final Path jar;
    private final Diagnostics diagnostics = new Diagnostics();

    BundleTest(@TempDir Path folder) {
        this.folder = folder;
        this.jar = folder.resolve("out.jar");
    }

    @Test
    void carriesOnlyWhatIsReached() throws IOException {
        write(OUT, PackOptions.DEFAULT);
        assertThat(names())
                .contains("app/Main.class", OUT + ".class", OUT + "Flusher.class")
                .doesNotContain("org/monkeyc/runtime/Text.class")
                .noneMatch(name -> name.contains("lwjgl"));
        assertThat(manifest().getMainAttributes().getValue("Main-Class")).isEqualTo("app.Main");
    }

    @Test
    void aThinJarNamesTheRuntime() throws IOException {
        write(OUT, new PackOptions(Set.of(), "my lib/" + "x".repeat(150) + ".jar"));
        assertThat(names()).containsExactly(JarFile.MANIFEST_NAME, "app/Main.class");
        assertThat(manifest().getMainAttributes().getValue("Class-Path"))
                .isEqualTo("my%20lib/" + "x".repeat(150) + ".jar");
    }

    @Test
    void aRuntimeOnADriveOrAServerIsNamedByAWholeUrl() throws IOException {
        write(OUT, new PackOptions(Set.of(), "C:\\my lib\\r.jar"));
        assertThat(manifest().getMainAttributes().getValue("Class-Path")).isEqualTo("file:/C:/my%20lib/r.jar");
        write(OUT, new PackOptions(Set.of(), "\\\\server\\lib\\r.jar"));
        assertThat(manifest().getMainAttributes().getValue("Class-Path")).isEqualTo("file:////server/lib/r.jar");
    }

    @Test
    void carriesThePartsOfLwjglThatAreReachedForTheChosenPlatforms() throws IOException {
        write("org/lwjgl/glfw/GLFW", new PackOptions(Set.of(Platform.MACOS_ARM64), null));
        assertThat(names())
                .contains("org/lwjgl/glfw/GLFW.class", "org/lwjgl/system/Library.class", "META-INF/licenses/lwjgl.txt")
                .contains("macos/arm64/org/lwjgl/liblwjgl.dylib", "macos/arm64/org/lwjgl/glfw/libglfw_async.dylib")
                .noneMatch(name -> name.matches(".*(openal|module-info|\\.so|\\.dll|macos/x64).*"));
        assertThat(manifest().getMainAttributes().getValue("Add-Exports")).isEqualTo("java.base/jdk.internal.misc");
    }

    @Test
    void hasEveryNativeLibraryOfEveryPlatform() throws IOException {
        for (String part :
                List.of("glfw/GLFW", "openal/AL", "opengl/GL", "stb/STBImage", "util/tinyfd/TinyFileDialogs")) {
            write("org/lwjgl/" + part, PackOptions.DEFAULT);
            List<String> names = names();
            for (Platform platform : Platform.values()) {
                String folderOfPart = platform.folder() + "org/lwjgl/"
                        + part.replace("util/", "").split("/")[0];
                assertThat(names).as(folderOfPart).anyMatch(name -> name.startsWith(folderOfPart));
            }
        }
    }

    @Test
    void mergesLibrariesAsAClassPathWould() throws IOException {
        Path first = library(
                "first.jar",
                Map.of(
                        "shared.txt", "first",
                        "module-info.class", "",
                        "META-INF/SIGNER.SF", "",
                        "META-INF/SIGNER.RSA", "",
                        "META-INF/LICENSE", "one",
                        "META-INF/services/a.Service", "a.First",
                        "META-INF/versions/9/dormant.txt", ""));
        Path second = library(
                "second.jar",
                Map.of(
                        JarFile.MANIFEST_NAME,
                        MULTI_RELEASE,
                        "shared.txt",
                        "second",
                        "own.txt",
                        "old",
                        "META-INF/LICENSE",
                        "two",
                        "META-INF/services/a.Service",
                        "a.Second\n",
                        "META-INF/versions/9/module-info.class",
                        "",
                        "META-INF/versions/9/shared.txt",
                        "second, later",
                        "META-INF/versions/9/own.txt",
                        "new"));
        write(OUT, PackOptions.DEFAULT, first, second);
        assertThat(names()).noneMatch(name -> name.matches(".*(module-info|SIGNER|dormant).*"));
        assertThat(text("shared.txt")).isEqualTo("first");
        assertThat(text("own.txt")).isEqualTo("new");
        assertThat(text("META-INF/LICENSE")).isEqualTo("one\ntwo");
        assertThat(text("META-INF/services/a.Service").lines()).containsExactly("a.First", "a.Second");
    }

    @Test
    void copiesEntriesWithoutExpandingThem() throws IOException {
        write(OUT, PackOptions.DEFAULT, library("big.jar", Map.of("big.txt", "a".repeat(1_000_000))));
        assertThat(Files.size(jar)).isLessThan(500_000);
        assertThat(text("big.txt")).hasSize(1_000_000);
    }

    @Test
    void readsAndWritesMoreEntriesThanPlainZipCanCount() throws IOException {
        Map<String, String> files = new LinkedHashMap<>();
        for (int number = 0; number < 66_000; number++) {
            files.put("f" + number, "");
        }
        write(OUT, PackOptions.DEFAULT, library("many.jar", files));
        assertThat(names()).filteredOn(files::containsKey).hasSize(files.size());
    }

    @Test
    void readsAJarBehindALaunchScript() throws IOException {
        Path library = library("tool.jar", Map.of("a.txt", "found"));
        Path scripted = Files.writeString(folder.resolve("scripted.jar"), "#!/bin/sh\n");
        Files.write(scripted, Files.readAllBytes(library), StandardOpenOption.APPEND);
        write(OUT, PackOptions.DEFAULT, scripted);
        assertThat(text("a.txt")).isEqualTo("found");
    }

    @Test
    void isTheSameEachTimeEvenInsideAFolderOnItsClassPath() throws IOException {
        Files.writeString(folder.resolve("data.txt"), "data");
        write(OUT, PackOptions.DEFAULT, folder);
        byte[] first = Files.readAllBytes(jar);
        write(OUT, PackOptions.DEFAULT, folder);
        assertThat(jar).hasBinaryContent(first);
        assertThat(text("data.txt")).isEqualTo("data");
    }

    @Test
    void aFailureLeavesThePreviousJarAndNothingElse() throws IOException {
        Path library = library("broken.jar", Map.of("a.txt", "text"));
        byte[] bytes = Files.readAllBytes(library);
        bytes[0] = 0;
        Files.write(library, bytes);
        Files.writeString(jar, "previous");
        assertThat(write(OUT, PackOptions.DEFAULT, library)).isFalse();
        assertThat(messages()).singleElement().asString().contains("broken.jar", "damaged");
        assertThat(jar).hasContent("previous");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("broken.jar", "out.jar");
    }

    @Test
    void noDamageToALibraryIsACrash() throws IOException {
        byte[] sound =
                Files.readAllBytes(library("sound.jar", Map.of(JarFile.MANIFEST_NAME, MULTI_RELEASE, "a.txt", "text")));
        Random random = new Random(2);
        for (int round = 0; round < 300; round++) {
            byte[] bytes = Arrays.copyOf(sound, round % 10 == 0 ? 1 + random.nextInt(sound.length) : sound.length);
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            write("app/Main", new PackOptions(Set.of(), "r.jar"), Files.write(folder.resolve("damaged.jar"), bytes));
        }
        assertThat(messages()).isNotEmpty().allMatch(message -> message.contains("damaged.jar"));
    }

    @Test
    void refusesPathsThatCannotBeWritten() throws IOException {
        Path library = library("library.jar", Map.of("a.txt", "text"));
        try (ClassPath classPath = open(library)) {
            Bundle bundle = bundle(OUT, PackOptions.DEFAULT, classPath);
            bundle.writeJar(folder, diagnostics);
            bundle.writeJar(folder.resolve("absent/out.jar"), diagnostics);
            bundle.writeFolder(library, diagnostics);
        }
        assertThat(messages())
                .map(message -> message.replace(folder.toString(), "").replace('\\', '/'))
                .containsExactly(
                        "cannot write : it is a folder",
                        "cannot write /absent/out.jar: there is no folder /absent",
                        "cannot write /library.jar: /library.jar is not a folder");
    }

    @Test
    void aFolderGetsAllButTheRuntime() {
        Path classes = folder.resolve("new/classes");
        try (ClassPath classPath = open()) {
            assertThat(bundle(OUT, PackOptions.DEFAULT, classPath).writeFolder(classes, diagnostics))
                    .isTrue();
        }
        assertThat(classes.toFile().list()).containsExactly("app");
        assertThat(classes.resolve("app/Main.class")).isNotEmptyFile();
    }

    private boolean write(String mentionedClass, PackOptions options, Path... libraries) {
        try (ClassPath classPath = open(libraries)) {
            return bundle(mentionedClass, options, classPath).writeJar(jar, diagnostics);
        }
    }

    private ClassPath open(Path... libraries) {
        return ClassPath.open(List.of(libraries), List.of(), new SourceFiles(), diagnostics);
    }

    private static Bundle bundle(String mentionedClass, PackOptions options, ClassPath classPath) {
        ClassWriter writer = new ClassWriter(0);
        writer.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, "app/Main", null, "java/lang/Object", null);
        writer.visitField(Opcodes.ACC_STATIC, "used", "[L" + mentionedClass + ";", null, 1L);
        return Bundle.of(Map.of("app/Main", writer.toByteArray()), "app.Main", Map.of(), classPath, options);
    }

    private Path library(String name, Map<String, String> files) throws IOException {
        Path library = folder.resolve(name);
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(library)))) {
            for (Map.Entry<String, String> file : new TreeMap<>(files).entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue().getBytes(UTF_8));
            }
        }
        return library;
    }

    private List<String> messages() {
        return diagnostics.all().stream().map(Diagnostic::text).toList();
    }

    private List<String> names() throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream()
                    .filter(entry -> !entry.isDirectory())
                    .map(ZipEntry::getName)
                    .toList();
        }
    }

    /** Reads from the start, as a stream, which also checks each local header and checksum. */
    private Manifest manifest() throws IOException {
        try (JarInputStream in = new JarInputStream(Files.newInputStream(jar))) {
            while (in.getNextEntry() != null) {
                in.readAllBytes();
            }
            return in.getManifest();
        }
    }

    private String text(String name) throws IOException {
        try (JarFile file = new JarFile(jar.toFile(), true, ZipFile.OPEN_READ, Runtime.version())) {
            return new String(file.getInputStream(file.getEntry(name)).readAllBytes(), UTF_8);
        }
    }
}
