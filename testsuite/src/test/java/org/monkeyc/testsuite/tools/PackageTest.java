package org.monkeyc.testsuite.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.monkeyc.testsuite.harness.Monkeyc;
import org.monkeyc.testsuite.harness.Run;

/** What packaging lays out and refuses, with stand-ins for runtimes. {@code .ci/packages} runs real ones. */
class PackageTest {
    private final Path folder;
    private final Path main;
    private final Path out;

    PackageTest(@TempDir Path folder) throws IOException {
        this.folder = folder;
        this.main = Files.writeString(folder.resolve("tool.monkey"), "Function Main()\nPrint 1\nEnd\n");
        this.out = folder.resolve("out");
    }

    @Test
    void aZipForMacOsHasABundleWhoseProgramsAreExecutable() throws IOException {
        ByteBuffer machO = header().putInt(0xFEEDFACF).putInt(0x0100000C);
        Path icon = folder.resolve("icon.png");
        ImageIO.write(new BufferedImage(256, 256, BufferedImage.TYPE_INT_ARGB), "png", icon.toFile());

        Run run = pack(runtime("java", machO, "17.0.1"), "--zip", "--name=R&D", "--app-version=2.5", "--icon", icon);

        assertThat(run.err()).contains("compiling for macos-arm64", "compressing");
        try (FileSystem zip =
                FileSystems.newFileSystem(folder.resolve("out.zip"), Map.of("enablePosixFileAttributes", true))) {
            Path contents = zip.getPath("R&D/R&D.app/Contents");
            assertThat(Stream.of("MacOS/R&D", "runtime/bin/java", "app/program.jar")
                            .filter(name -> isExecutable(contents.resolve(name))))
                    .containsExactly("MacOS/R&D", "runtime/bin/java");
            assertThat(Files.readString(contents.resolve("Info.plist"))).contains(">R&amp;D<", ">2.5<");
            assertThat(Files.readAllBytes(contents.resolve("Resources/R&D.icns")))
                    .startsWith('i', 'c', 'n', 's')
                    .endsWith(Files.readAllBytes(icon));
        }
    }

    @Test
    void aPackageIsReplacedOnlyByAWholeOneAndOnlyIfAllOfItIsOurs() throws IOException {
        Path runtime = windowsRuntime("17");
        assertThat(pack(runtime, "--name=first", "--zip").status()).isZero();
        assertThat(pack(runtime, "--name=second", "--zip").status()).isZero();
        assertThat(out.toFile().list()).containsOnly(".monkeyc-package", "second.cmd", "app", "runtime");

        Files.writeString(main, "Function Main()\nOops\nEnd\n");
        assertThat(pack(runtime).status()).isEqualTo(1);
        assertThat(out.resolve("second.cmd")).exists();

        Path notes = Files.writeString(out.resolve("app/notes.txt"), "mine");
        assertThat(pack(runtime).err()).contains("holds app/notes.txt, which monkeyc did not put there");
        assertThat(notes).hasContent("mine");
        assertThat(folder.toFile().list()).containsOnly("tool.monkey", "java", "out", "out.zip");
    }

    @ParameterizedTest
    @CsvSource({"out/mine, monkeyc did not make it", "out.zip, monkeyc did not make it", "out, is not a folder"})
    void nothingOfTheUsersIsReplaced(String name, String cause) throws IOException {
        Files.createDirectories(folder.resolve(name).resolveSibling(""));
        Path mine = Files.writeString(folder.resolve(name), "mine");

        Run run = pack(windowsRuntime("17"), "--zip");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains(cause);
        assertThat(mine).hasContent("mine");
    }

    @ParameterizedTest
    @CsvSource({
        "17, --name=../up, cannot name a launcher",
        "17, --name=nul, cannot name a launcher",
        "17, --app-version=beta, one to three numbers",
        "17, --icon=pom.xml, is not a square PNG",
        "17, --runtime=src, is not an unpacked Java runtime",
        "1.8.0_402, --zip, is too old"
    })
    void aBadRequestIsRefusedBeforeAnythingIsWritten(String java, String option, String cause) throws IOException {
        Run run = pack(windowsRuntime(java), option);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
        assertThat(folder.toFile().list()).containsOnly("tool.monkey", "java");
    }

    @Test
    void theZipIsNamedAsTheFolderWas() throws IOException {
        Run run = Monkeyc.process("package", main, "-o", "out/.", "--zip", "--runtime", windowsRuntime("17"))
                .in(folder)
                .run();

        assertThat(run.out()).contains(" and out.zip. ");
        assertThat(folder.resolve("out.zip")).isRegularFile();
    }

    private Run pack(Path runtime, Object... options) {
        return Monkeyc.run(
                Stream.concat(Stream.of("package", main, "-o", out, "--runtime", runtime), Arrays.stream(options))
                        .toArray());
    }

    private Path windowsRuntime(String version) throws IOException {
        ByteBuffer exe = header().put((byte) 'M').put((byte) 'Z').putInt(0x3C, 0x40);
        return runtime("java.exe", exe.putShort(0x44, (short) 0x8664), version);
    }

    private Path runtime(String program, ByteBuffer header, String version) throws IOException {
        Path home = folder.resolve("java");
        byte[] bytes = new byte[header.capacity()];
        header.get(0, bytes);
        Files.write(Files.createDirectories(home.resolve("bin")).resolve(program), bytes);
        Files.writeString(home.resolve("release"), "JAVA_VERSION=\"" + version + "\"\nMODULES=\"java.base\"\n");
        return home;
    }

    private static ByteBuffer header() {
        return ByteBuffer.allocate(128).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static boolean isExecutable(Path file) {
        try {
            return Files.getPosixFilePermissions(file).contains(PosixFilePermission.OTHERS_EXECUTE);
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }
}
