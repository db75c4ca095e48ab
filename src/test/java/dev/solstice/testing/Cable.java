package dev.solstice.testing;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Passes connections on to a port of this machine, until it is pulled or goes silent. */
public final class Cable implements AutoCloseable {
    private final ServerSocket entrance = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Set<Socket> open = ConcurrentHashMap.newKeySet();
    private final Set<Socket> muted = ConcurrentHashMap.newKeySet();
    private volatile boolean pulled;
    private volatile boolean silent;

    public Cable(int port) throws IOException {
        threads.execute(() -> {
            try {
                while (true) {
                    join(entrance.accept(), port);
                }
            } catch (IOException closed) {
                threads.shutdown();
            }
        });
    }

    public int port() {
        return entrance.getLocalPort();
    }

    public void pull() throws IOException {
        pulled = true;
        for (Socket socket : open) {
            socket.close();
        }
    }

    /** Connections stay open and pass nothing on, as behind a firewall that drops packets. They never come back. */
    public void silence() {
        silent = true;
        muted.addAll(open);
    }

    public void plugIn() {
        silent = false;
        pulled = false;
    }

    @Override
    public void close() throws IOException {
        pull();
        entrance.close();
    }

    private void join(Socket caller, int port) throws IOException {
        if (pulled) {
            caller.close();
            return;
        }
        Socket callee = new Socket(InetAddress.getLoopbackAddress(), port);
        open.addAll(List.of(caller, callee));
        if (silent) {
            muted.addAll(List.of(caller, callee));
        }
        threads.execute(() -> copy(caller, callee));
        threads.execute(() -> copy(callee, caller));
    }

    private void copy(Socket from, Socket to) {
        try (from;
                to) {
            from.setTcpNoDelay(true);
            byte[] buffer = new byte[8192];
            for (int read; (read = from.getInputStream().read(buffer)) >= 0; ) {
                if (!muted.contains(from)) {
                    to.getOutputStream().write(buffer, 0, read);
                }
            }
        } catch (IOException cut) {
            open.remove(from);
        }
    }
}
