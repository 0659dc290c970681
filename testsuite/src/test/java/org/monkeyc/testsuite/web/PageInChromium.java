package org.monkeyc.testsuite.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.monkeyc.ship.SiteServer;
import org.monkeyc.testsuite.harness.Monkeyc;
import org.monkeyc.testsuite.harness.Run;
import org.monkeyc.testsuite.harness.Sites;
import org.monkeyc.testsuite.harness.Tab;

/** What the page around a program does. */
class PageInChromium {
    private static final String HELLO = "Function Main()\nPrint \"<b>&amp;\"\nEnd\n";

    @AutoClose
    static final Sites SITES = new Sites("--disable-gpu");

    @TempDir
    Path folder;

    @Test
    void titleAndOutputStayTextInAFrameAtAnyPath() throws IOException {
        String title = "</title><b>&amp; @BYTES@";
        build("main.monkey", "#GLFW_WINDOW_TITLE=\"" + title + "\"\n" + HELLO);
        Files.writeString(folder.resolve("index.html"), "<iframe src='my%20site/index.html?x#y'></iframe>");
        try (SiteServer server = new SiteServer(folder, 0);
                Tab tab = SITES.browser().newTab().open(server.address())) {
            tab.await("frames[0]?.document.documentElement?.dataset.status");
            assertThat(tab.evaluate("frames[0].document.body.innerText").getAsString())
                    .isEqualTo("<b>&amp;\n");
            assertThat(tab.evaluate("frames[0].document.title").getAsString()).isEqualTo(title);
        }
    }

    @Test
    void saysPlainlyWhyItCannotStart() throws IOException {
        Path site = build("main.monkey", HELLO);
        try (Tab tab = SITES.browser().newTab().open(site.resolve("index.html").toUri())) {
            assertThat(tab.awaitEnd().err()).contains("only from a web server");
        }
        try (SiteServer server = new SiteServer(site, 0);
                Tab tab = SITES.browser().newTab().prepare("WebAssembly.validate = () => false")) {
            assertThat(tab.open(server.address()).awaitEnd().err()).contains("This browser is too old");
        }
        Files.writeString(site.resolve("program.wasm"), "cut short");
        assertThat(SITES.run(site).err()).contains("some of its files are damaged");
        Files.delete(site.resolve("program.wasm"));
        assertThat(SITES.run(site))
                .isEqualTo(new Run(1, "", "program.wasm could not be downloaded: the server answered 404.\n"));
    }

    @Test
    void runsInASandboxIfItsServerAllowsAndOtherwiseSaysWhy() throws IOException {
        Path site = build("main.monkey", HELLO);
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            String[] path = exchange.getRequestURI().getPath().split("/");
            exchange.getResponseHeaders().set("Content-Security-Policy", "sandbox allow-scripts");
            if (path[1].equals("open")) {
                exchange.getResponseHeaders().set("Access-Control-Allow-Origin", "*");
            }
            exchange.sendResponseHeaders(200, 0);
            Files.copy(site.resolve(path[2]), exchange.getResponseBody());
            exchange.close();
        });
        server.start();
        URI root = URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/");
        try (Tab open = SITES.browser().newTab().open(root.resolve("open/index.html"));
                Tab closed = SITES.browser().newTab().open(root.resolve("closed/index.html"))) {
            assertThat(open.awaitEnd()).isEqualTo(new Run(0, "<b>&amp;\n", ""));
            assertThat(closed.awaitEnd().err()).contains("sandbox needs allow-same-origin");
        } finally {
            server.stop(0);
        }
    }

    @Test
    void theCauseOfAnErrorIsInViewInASmallPage() throws IOException {
        Path site = build("main.monkey", "Function Main()\nPrint \"1~n2~n3\"\nError \"cause~n2~n3~n4\"\nEnd\n");
        try (SiteServer server = new SiteServer(site, 0);
                Tab tab = SITES.browser().newTab().resize(300, 50, 1).open(server.address())) {
            tab.awaitEnd();
            assertThat(tab.evaluate("document.querySelector('.error').getBoundingClientRect().top")
                            .getAsDouble())
                    .isBetween(-1.0, 10.0);
        }
    }

    @Test
    void sameInputGivesSameBytes() throws IOException {
        Path source = Path.of("../examples/afterglow/afterglow.monkey");
        for (String site : List.of("one", "two")) {
            assertThat(Monkeyc.run("web", source, "-o", folder.resolve(site)).status())
                    .isZero();
        }
        // The page holds a checksum of each other file.
        assertThat(folder.resolve("one/index.html")).hasSameBinaryContentAs(folder.resolve("two/index.html"));
        assertThat(Files.size(folder.resolve("one/program.wasm")) + Files.size(folder.resolve("one/program.js")))
                .isLessThan(150_000);
    }

    @Test
    void dataOfAnyNameIsThereAndFilesCanBeWritten() throws IOException {
        List<String> names = List.of("a b.txt", "#1.txt", "50%.txt", "why?.txt", "case.txt", "CASE.txt");
        StringBuilder program = new StringBuilder("Import os\nImport brl.filestream\n");
        for (String name : names) {
            Files.writeString(folder.resolve(name), name);
            program.append("Include \"").append(name).append("\"\n");
        }
        program.append("Function Main()\n");
        names.forEach(
                name -> program.append("Print LoadString( \"").append(name).append("\" )\n"));
        program.append("""
                Local file:=FileStream.Open( "./a b.txt","r" )
                file.Seek 2
                Print file.ReadString()+FileSize( "#1.txt" )+FileType( "absent" )+SaveString( "x","new.txt" )
                Print LoadString( "/new.txt" )
                ExitApp 3
                End
                """);
        assertThat(SITES.run(build("main.cxs", program.toString())))
                .isEqualTo(new Run(3, String.join("\n", names) + "\nb.txt600\nx\n", ""));
    }

    @Test
    void aReleaseBuildNamesTheCauseOfATrap() throws IOException {
        Path site = build("main.monkey", """
                Class Box
                    Field value
                End
                Global boxes:=[New Box,Null]
                Function Descend( n )
                    Return Descend( n+1 )+Descend( n+2 )
                End
                Function Main()
                    Local choice:=Mode()
                    If choice=3 Descend 0
                    If choice=4 Throw New Throwable
                    Print boxes[choice].value/choice
                End
                Extern
                Function Mode()="java.lang.System.currentTimeMillis"
                """);
        List<String> causes = List.of(
                "division by zero", "null access", "an index is out of range", "stack overflow", "uncaught Throwable");
        try (SiteServer server = new SiteServer(site, 0)) {
            for (String cause : causes) {
                try (Tab tab = SITES.browser().newTab().prepare("Date.now = () => " + causes.indexOf(cause))) {
                    assertThat(tab.open(server.address()).awaitEnd().err()).startsWith("runtime error: " + cause);
                }
            }
        }
    }

    @Test
    void aProgramThatWaitsInALoopGetsItsResponse() throws IOException {
        HttpServer echo = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        echo.createContext("/", exchange -> {
            byte[] body = exchange.getRequestBody().readAllBytes();
            exchange.getResponseHeaders().set("Access-Control-Allow-Origin", "*");
            exchange.sendResponseHeaders(201, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
        echo.start();
        try {
            Path site = build("main.monkey", """
                    Import brl.httprequest
                    Class Waiter Implements IOnHttpRequestComplete
                        Field done:Bool
                        Method OnHttpRequestComplete:Void( request:HttpRequest )
                            Print request.Status()+" "+request.ResponseText()+" "+request.BytesReceived()
                            done=True
                        End
                    End
                    Function Main()
                        For Local url:=Eachin ["127.0.0.1:%d/echo","absent.txt","http://["]
                            Local waiter:=New Waiter
                            New HttpRequest( "POST",url,waiter ).Send( "caf~u00e9" )
                            While Not waiter.done
                                UpdateAsyncEvents
                            Wend
                        Next
                    End
                    """.formatted(echo.getAddress().getPort()));
            assertThat(SITES.run(site)).isEqualTo(new Run(0, "201 caf\u00e9 5\n405  0\n-1  0\n", ""));
        } finally {
            echo.stop(0);
        }
    }

    private Path build(String name, String program) throws IOException {
        Path site = folder.resolve("my site");
        Run build = Monkeyc.run("web", Files.writeString(folder.resolve(name), program), "-o", site);
        assertThat(build.status()).as(build.err()).isZero();
        return site;
    }
}
