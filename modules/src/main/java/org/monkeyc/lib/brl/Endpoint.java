package org.monkeyc.lib.brl;

import java.io.IOException;
import java.net.SocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.ByteChannel;
import java.nio.channels.DatagramChannel;
import java.nio.channels.NetworkChannel;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.channels.UnsupportedAddressTypeException;
import org.jspecify.annotations.Nullable;
import org.monkeyc.runtime.Stop;

/**
 * The system's side of a Socket. Every call waits, and failure is a result. One thread may send while another
 * receives, and closing ends both. A call in the wrong state, which Java answers with IllegalStateException, fails too.
 */
public final class Endpoint {
    private static final int CONNECT_MILLISECONDS = 30_000;
    private static final int BACKLOG = 128;

    private volatile NetworkChannel channel;
    private volatile boolean closed;
    private volatile Address sender = Address.of(null);

    private Endpoint(NetworkChannel channel) {
        this.channel = channel;
    }

    public static Endpoint open(String protocol) {
        try {
            return new Endpoint(
                    switch (protocol) {
                        case "stream" -> prompt(SocketChannel.open());
                        case "server" -> ServerSocketChannel.open();
                        case "datagram" -> DatagramChannel.open().setOption(StandardSocketOptions.SO_BROADCAST, true);
                        default ->
                            throw new Stop(
                                    "Unknown socket protocol '" + protocol + "': use 'stream', 'server' or 'datagram'");
                    });
        } catch (IOException e) {
            throw new Stop("Failed to open a socket: " + e.getMessage());
        }
    }

    private static SocketChannel prompt(SocketChannel stream) throws IOException {
        return stream.setOption(StandardSocketOptions.TCP_NODELAY, true);
    }

    /** Returns whether the socket closed cleanly. */
    public synchronized boolean close() {
        closed = true;
        try {
            channel.close();
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    public boolean bind(String host, int port) {
        try {
            SocketAddress address = Address.of(host, port).socketAddress();
            if (channel instanceof ServerSocketChannel server) {
                server.bind(address, BACKLOG);
            } else {
                channel.bind(address);
            }
            return true;
        } catch (IOException | IllegalStateException | UnsupportedAddressTypeException e) {
            return false;
        }
    }

    public boolean connect(String host, int port) {
        try {
            SocketAddress address = Address.of(host, port).socketAddress();
            if (channel instanceof SocketChannel stream) {
                connect(stream, address);
            } else if (channel instanceof DatagramChannel datagrams) {
                datagrams.connect(address);
            }
            return !(channel instanceof ServerSocketChannel);
        } catch (IOException | IllegalStateException | UnsupportedAddressTypeException e) {
            return false;
        }
    }

    /** A failure closes Java's channel, but the program may try again. */
    private void connect(SocketChannel stream, SocketAddress address) throws IOException {
        SocketAddress bound = stream.getLocalAddress();
        try {
            stream.socket().connect(address, CONNECT_MILLISECONDS);
        } finally {
            reopenIfLost(bound);
        }
    }

    private synchronized void reopenIfLost(@Nullable SocketAddress bound) throws IOException {
        if (!closed && !channel.isOpen()) {
            channel = prompt(SocketChannel.open());
            if (bound != null) {
                channel.bind(bound);
            }
        }
    }

    public @Nullable Endpoint accept() {
        try {
            return channel instanceof ServerSocketChannel server ? new Endpoint(prompt(server.accept())) : null;
        } catch (IOException | IllegalStateException e) {
            return null;
        }
    }

    public int send(Memory memory, int offset, int count) {
        try {
            return channel instanceof ByteChannel bytes ? bytes.write(memory.window(offset, count)) : 0;
        } catch (IOException | IllegalStateException e) {
            return 0;
        }
    }

    public int receive(Memory memory, int offset, int count) {
        try {
            return channel instanceof ByteChannel bytes ? Math.max(0, bytes.read(memory.window(offset, count))) : 0;
        } catch (IOException | IllegalStateException e) {
            return 0;
        }
    }

    public int sendTo(Memory memory, int offset, int count, Address address) {
        try {
            return channel instanceof DatagramChannel datagrams
                    ? datagrams.send(memory.window(offset, count), address.socketAddress())
                    : 0;
        } catch (IOException | IllegalStateException | UnsupportedAddressTypeException e) {
            return 0;
        }
    }

    /** Afterwards, {@link #sender} tells where the datagram came from. */
    public int receiveFrom(Memory memory, int offset, int count) {
        ByteBuffer window = memory.window(offset, count);
        try {
            if (channel instanceof DatagramChannel datagrams) {
                sender = Address.of(datagrams.receive(window));
            }
            return window.position();
        } catch (IOException | IllegalStateException e) {
            return 0;
        }
    }

    public Address sender() {
        return sender;
    }

    public Address local() {
        try {
            return Address.of(channel.getLocalAddress());
        } catch (IOException e) {
            return Address.of(null);
        }
    }

    public Address remote() {
        try {
            if (channel instanceof SocketChannel stream) {
                return Address.of(stream.getRemoteAddress());
            }
            return Address.of(channel instanceof DatagramChannel datagrams ? datagrams.getRemoteAddress() : null);
        } catch (IOException e) {
            return Address.of(null);
        }
    }
}
