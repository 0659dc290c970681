package org.monkeyc.testsuite.modules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.monkeyc.testsuite.harness.Child;
import org.monkeyc.testsuite.harness.Display;
import org.monkeyc.testsuite.harness.Monkeyc;
import org.monkeyc.testsuite.harness.Run;

/** What a case cannot have: a certificate, and IPv6, which some machines lack. It all stays on the loopback. */
class NetworkTest {
    private static final String PASSWORD = "only-for-this-test";

    private static final String FETCHES_ITS_ARGUMENTS = """
            Import brl.httprequest
            Import brl.process

            Class Fetch Implements IOnHttpRequestComplete
                Field done:Bool

                Method OnHttpRequestComplete:Void( request:HttpRequest )
                    Print request.Status()+":"+request.ResponseText()
                    done=True
                End
            End

            Function Main()
                For Local url:=Eachin AppArgs()[1..]
                    Local fetch:=New Fetch
                    Local request:=New HttpRequest( "POST",url,fetch )
                    request.Send "ping"
                    While Not fetch.done
                        Sleep 5
                        UpdateAsyncEvents
                    Wend
                Next
            End
            """;

    private static final String TALKS_TO_ITSELF = """
            Import brl.socket

            Function Main()
                Local data:=New DataBuffer( 4 )
                Local server:=New Socket( "server" )
                server.Bind "::1",0
                Local client:=New Socket
                client.Connect "::1",server.LocalAddress.Port
                client.Send data,0,3
                Local peer:=server.Accept()
                Print peer.RemoteAddress.Host+" "+peer.ReceiveAll( data,0,3 )

                Local datagrams:=New Socket( "datagram" )
                datagrams.Bind "::1",0
                datagrams.SendTo data,0,2,datagrams.LocalAddress
                Local sender:=New SocketAddress
                Print datagrams.ReceiveFrom( data,0,4,sender )+" "+sender.Host
            End
            """;

    private final Path folder;

    NetworkTest(@TempDir Path folder) {
        this.folder = folder;
    }

    @Test
    void httpsNeedsATrustedCertificateForTheHost() throws IOException, GeneralSecurityException {
        Path jar = build(FETCHES_ITS_ARGUMENTS);
        Path keys = certifyLoopback();
        HttpsServer server = HttpsServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.setHttpsConfigurator(new HttpsConfigurator(serverContext(keys)));
        int port = startEcho(server);
        try {
            String certified = "https://127.0.0.1:" + port + "/safe";
            Child trusting = Child.java(
                    "-Djavax.net.ssl.trustStore=" + keys,
                    "-Djavax.net.ssl.trustStorePassword=" + PASSWORD,
                    "-jar",
                    jar);
            assertThat(trusting.arguments(certified, "https://localhost:" + port)
                            .run())
                    .isEqualTo(new Run(0, "200:/safe ping\n-1:\n", ""));
            assertThat(Child.java("-jar", jar, certified).run()).isEqualTo(new Run(0, "-1:\n", ""));
        } finally {
            server.stop(0);
        }
    }

    @Test
    void aUrlMayHaveAnIpv6Host() throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress(ipv6Loopback(), 0), 0);
        String host = "[::1]:" + startEcho(server);
        try {
            assertThat(Child.java("-jar", build(FETCHES_ITS_ARGUMENTS), "http://" + host + "/a[1]", host + "/b")
                            .run())
                    .isEqualTo(new Run(0, "200:/a[1] ping\n200:/b ping\n", ""));
        } finally {
            server.stop(0);
        }
    }

    @Test
    void socketsUseIpv6() throws IOException {
        String host = ipv6Loopback().getHostAddress();
        assertThat(Child.java("-jar", build(TALKS_TO_ITSELF)).run())
                .isEqualTo(new Run(0, host + " 3\n2 " + host + "\n", ""));
    }

    @Test
    void withoutIpv6ItsAddressesFailQuietly() throws IOException {
        Path jar = build("""
                Import brl.socket

                Function Main()
                    Local stream:=New Socket
                    Local datagrams:=New Socket( "datagram" )
                    Print Int( stream.Bind( "::1",0 ) )+" "+Int( stream.Connect( "::1",0 ) )
                    Print datagrams.SendTo( New DataBuffer( 1 ),0,1,New SocketAddress( "::1",0 ) )
                End
                """);
        assertThat(Child.java("-Djava.net.preferIPv4Stack=true", "-jar", jar).run())
                .isEqualTo(new Run(0, "0 0\n0\n", ""));
    }

    private static InetAddress ipv6Loopback() throws IOException {
        InetAddress loopback = InetAddress.getAllByName("::1")[0];
        if (NetworkInterface.getByInetAddress(loopback) == null) {
            Display.leaveOut("this test needs IPv6, and this machine has none");
        }
        return loopback;
    }

    private Path build(String source) throws IOException {
        return Monkeyc.build(Files.writeString(folder.resolve("main.monkey"), source), folder.resolve("main.jar"));
    }

    /** Gives the port. The answer to a request is its path and its body. */
    private static int startEcho(HttpServer server) {
        server.createContext("/", exchange -> {
            String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
            byte[] answer = (exchange.getRequestURI().getPath() + " " + body).getBytes(UTF_8);
            exchange.sendResponseHeaders(200, answer.length);
            exchange.getResponseBody().write(answer);
            exchange.close();
        });
        server.start();
        return server.getAddress().getPort();
    }

    private Path certifyLoopback() {
        Path keys = folder.resolve("keys.p12");
        Run made = Child.of(Path.of(System.getProperty("java.home"), "bin", "keytool"), "-genkeypair")
                .arguments("-keyalg", "EC", "-dname", "CN=test", "-ext", "san=ip:127.0.0.1")
                .arguments("-keystore", keys, "-storepass", PASSWORD)
                .run();
        assertThat(made.status()).as(made.err()).isZero();
        return keys;
    }

    private static SSLContext serverContext(Path keys) throws IOException, GeneralSecurityException {
        KeyManagerFactory managers = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        managers.init(KeyStore.getInstance(keys.toFile(), PASSWORD.toCharArray()), PASSWORD.toCharArray());
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(managers.getKeyManagers(), null, null);
        return context;
    }
}
