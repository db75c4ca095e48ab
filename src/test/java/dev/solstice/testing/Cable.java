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

/** Passes connections on to a port of this machine, until it is pulled. */
public final class Cable implements AutoCloseable {
    private final ServerSocket entrance = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Set<Socket> open = ConcurrentHashMap.newKeySet();
    private volatile boolean pulled;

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

    public void plugIn() {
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
        threads.execute(() -> copy(caller, callee));
        threads.execute(() -> copy(callee, caller));
    }

    private void copy(Socket from, Socket to) {
        try (from;
                to) {
            from.setTcpNoDelay(true);
            from.getInputStream().transferTo(to.getOutputStream());
        } catch (IOException cut) {
            open.remove(from);
        }
    }
}
