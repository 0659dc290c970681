package org.monkeyc.testsuite.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.monkeyc.ship.SiteServer;
import org.monkeyc.testsuite.harness.Monkeyc;
import org.monkeyc.testsuite.harness.Run;

/** What can be told of {@code monkeyc web} without a browser. */
class WebCommandTest {
    @TempDir
    Path folder;

    @Test
    void replacesOnlyItsOwnSitesAndOnlyWhenWhole() throws IOException {
        Path site = folder.resolve("site");
        assertThat(web("Function Main()\nPrint 1\nEnd\n", site).status()).isZero();
        byte[] first = Files.readAllBytes(site.resolve("program.wasm"));
        assertThat(first.length + Files.size(site.resolve("program.js"))).isLessThan(20_000);

        Run refused = web("""
                Import os
                Import brl.socket
                Import brl.thread
                Class Work Extends Thread
                    Method Run__UNSAFE__:Void()
                    End
                End
                Function Main()
                    Local socket:=New Socket
                    New Work().Start()
                #If Not JVM_WEB
                    Execute "pwd"
                #End
                    Execute "ls"
                End
                """, site);
        assertThat(refused.status()).isEqualTo(1);
        assertThat(needs(refused)).containsExactly(":9:5: sockets", ":10:5: threads", ":14:5: other processes");
        assertThat(site.resolve("program.wasm")).hasBinaryContent(first);

        Files.writeString(site.resolve("diary.txt"), "mine");
        assertThat(web("Function Main()\nEnd\n", site).err())
                .contains("holds diary.txt, which monkeyc did not put there");
        assertThat(site.resolve("diary.txt")).hasContent("mine");
    }

    @Test
    void namesTheJavaThatTheProgramUsesAndTakesNothingFromTheJdk() throws IOException {
        Files.writeString(folder.resolve("Own.java"), """
                class Own {
                    static void digest() throws Exception { java.security.MessageDigest.getInstance("MD5"); }
                    static void fetch() throws Exception { new java.net.URL("http://127.0.0.1/").openStream(); }
                    static void peek() throws Exception { Own.class.getDeclaredField("secret"); }
                }
                """);
        Run refused = web("""
                Import "Own.java"
                Extern
                Function Digest:Void()="Own.digest"
                Function Fetch:Void()="Own.fetch"
                Function Peek:Void()="Own.peek"
                Public
                Function Main()
                    Digest
                    Fetch
                    Peek
                End
                """, folder.resolve("site"));
        assertThat(needs(refused))
                .containsExactly(
                        ":8:5: the Java class java.security.MessageDigest",
                        ":9:5: sockets",
                        ":10:5: Java's reflection");
    }

    @Test
    void servesItsFolderAndNothingElse() throws IOException {
        Path site = Files.createDirectory(folder.resolve("site"));
        Files.writeString(site.resolve("index.html"), "page");
        Files.writeString(site.resolve("program.wasm"), "code");
        Files.writeString(folder.resolve("outside.txt"), "outside");
        try (SiteServer server = new SiteServer(site, 0)) {
            assertThat(ask(server, "/", "localhost"))
                    .contains(" 200 ", "text/html")
                    .endsWith("page");
            assertThat(ask(server, "/program.wasm?1", "127.0.0.1:1"))
                    .contains("application/wasm")
                    .endsWith("code");
            for (String path :
                    List.of("/../outside.txt", "/%2e%2e/outside.txt", "/..%5coutside.txt", "/%00", "/absent")) {
                assertThat(ask(server, path, "localhost")).contains(" 404 ");
            }
            assertThat(ask(server, "/", "example.com")).contains(" 403 ");
        }
    }

    private Run web(String program, Path site) throws IOException {
        return Monkeyc.run("web", Files.writeString(folder.resolve("main.monkey"), program), "-o", site);
    }

    private static List<String> needs(Run refused) {
        return refused.err()
                .lines()
                .filter(line -> line.contains("error:"))
                .map(line -> line.replaceAll(".*main.monkey|error.*needs ", ""))
                .toList();
    }

    private static String ask(SiteServer server, String path, String host) throws IOException {
        try (Socket socket =
                new Socket(InetAddress.getLoopbackAddress(), server.address().getPort())) {
            socket.getOutputStream()
                    .write(("GET " + path + " HTTP/1.0\r\nHost: " + host + "\r\n\r\n")
                            .getBytes(StandardCharsets.UTF_8));
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
