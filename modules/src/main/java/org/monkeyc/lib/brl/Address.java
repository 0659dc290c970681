package org.monkeyc.lib.brl;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.UnknownHostException;
import org.jspecify.annotations.Nullable;

/** An IP address and port, or none if the host was not found. It never changes, so threads may share it. */
public final class Address {
    private static final int HIGHEST_PORT = 0xffff;
    private static final String EVERY_INTERFACE = "0.0.0.0";

    private final @Nullable InetAddress host;
    private final int port;

    private Address(@Nullable InetAddress host, int port) {
        this.host = host;
        this.port = port;
    }

    /** Looks the host up; "" stands for every interface. Of a name's addresses, one of IPv4 is preferred. */
    public static Address of(String host, int port) {
        try {
            InetAddress[] all = InetAddress.getAllByName(host.isEmpty() ? EVERY_INTERFACE : host);
            for (InetAddress found : all) {
                if (found instanceof Inet4Address) {
                    return new Address(found, port);
                }
            }
            return new Address(all[0], port);
        } catch (UnknownHostException e) {
            return new Address(null, port);
        }
    }

    static Address of(@Nullable SocketAddress address) {
        return address instanceof InetSocketAddress known
                ? new Address(known.getAddress(), known.getPort())
                : of("", 0);
    }

    public String host() {
        if (host == null) {
            return "";
        }
        // Java spells this one as IPv6 does, on a system that has IPv6.
        return host.isAnyLocalAddress() ? EVERY_INTERFACE : host.getHostAddress();
    }

    public int port() {
        return port;
    }

    InetSocketAddress socketAddress() throws UnknownHostException {
        if (host == null || port < 0 || port > HIGHEST_PORT) {
            throw new UnknownHostException();
        }
        return new InetSocketAddress(host, port);
    }
}
