package dev.solstice.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.icegreen.greenmail.util.DummySSLServerSocketFactory;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;

/** An SMTP server on the loopback interface whose replies a test chooses. It accepts whatever it is not told to refuse. */
final class ScriptedSmtpServer implements AutoCloseable {
    record Mail(String mailCommand, List<String> recipients, String text) {}

    /** A reply that ends with this resets the connection afterwards. By itself, it resets without a reply. */
    static final String RESET = "<reset>";

    final List<Mail> accepted = new CopyOnWriteArrayList<>();
    final List<String> commandsInClear = new CopyOnWriteArrayList<>();
    final List<String> commandsOverTls = new CopyOnWriteArrayList<>();

    private final Map<String, String> replies = new ConcurrentHashMap<>();
    private final List<String> extensions = new CopyOnWriteArrayList<>();
    private final ServerSocket listener;

    ScriptedSmtpServer() {
        try {
            listener = new ServerSocket(0, 10, InetAddress.getLoopbackAddress());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Thread thread = new Thread(this::serve, "scripted-smtp");
        thread.setDaemon(true);
        thread.start();
    }

    int port() {
        return listener.getLocalPort();
    }

    void forgetEverything() {
        List.of(accepted, commandsInClear, commandsOverTls, extensions).forEach(List::clear);
        replies.clear();
    }

    void offer(String extension) {
        extensions.add(extension);
    }

    /** The command is a whole line, or "." for the end of a mail's text. */
    void answer(String command, String reply) {
        replies.put(command, reply);
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }

    private void serve() {
        while (!listener.isClosed()) {
            try (Socket client = listener.accept()) {
                say(client, "220 ready");
                converse(client, commandsInClear);
            } catch (IOException | GeneralSecurityException ended) {
                // The client hung up or refused the certificate, or the listener was closed.
            }
        }
    }

    private void converse(Socket client, List<String> commands) throws IOException, GeneralSecurityException {
        BufferedReader in = new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8));
        String mailCommand = "";
        List<String> recipients = new ArrayList<>();
        for (String command = in.readLine(); command != null; command = in.readLine()) {
            commands.add(command);
            String reply = replies.getOrDefault(command, usualReply(command));
            if (command.startsWith("MAIL")) {
                mailCommand = command;
            } else if (command.startsWith("RCPT") && reply.startsWith("250")) {
                recipients.add(command.replaceAll(".*<|>.*", ""));
            } else if (reply.startsWith("354")) {
                say(client, reply);
                String text = readText(in);
                reply = replies.getOrDefault(".", "250 queued");
                if (reply.startsWith("250")) {
                    accepted.add(new Mail(mailCommand, List.copyOf(recipients), text));
                }
            }
            if (!reply.equals(RESET)) {
                say(client, reply.replace(RESET, ""));
            }
            if (reply.endsWith(RESET)) {
                client.setSoLinger(true, 0);
                return;
            }
            if (command.equals("STARTTLS")) {
                converse(encrypt(client), commandsOverTls);
                return;
            }
        }
    }

    private String usualReply(String command) {
        return switch (command.split(" ", 2)[0]) {
            case "EHLO" ->
                "250-hello\r\n"
                        + String.join(
                                "",
                                extensions.stream()
                                        .map(name -> "250-" + name + "\r\n")
                                        .toList()) + "250 AUTH PLAIN";
            case "STARTTLS" -> "220 go on";
            case "AUTH" -> "235 welcome";
            case "DATA" -> "354 go on";
            case "QUIT" -> "221 bye";
            default -> "250 ok";
        };
    }

    private static String readText(BufferedReader in) throws IOException {
        StringBuilder text = new StringBuilder();
        for (String line = in.readLine(); line != null && !line.equals("."); line = in.readLine()) {
            text.append(line).append('\n');
        }
        return text.toString();
    }

    private static void say(Socket client, String reply) throws IOException {
        client.getOutputStream().write((reply + "\r\n").getBytes(UTF_8));
    }

    /** Uses GreenMail's self-signed certificate. */
    private static Socket encrypt(Socket client) throws IOException, GeneralSecurityException {
        char[] password = "changeit".toCharArray();
        KeyStore keys = KeyStore.getInstance("PKCS12");
        try (InputStream file = DummySSLServerSocketFactory.class.getResourceAsStream("/greenmail.p12")) {
            keys.load(file, password);
        }
        KeyManagerFactory managers = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        managers.init(keys, password);
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(managers.getKeyManagers(), null, null);
        return (SSLSocket) tls.getSocketFactory().createSocket(client, null, true);
    }
}
