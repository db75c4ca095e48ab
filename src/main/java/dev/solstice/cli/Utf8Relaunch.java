package dev.solstice.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Starts Java again in a UTF-8 locale, if it was started in another.
 *
 * <p>On Linux, Java reads file names, arguments and variables in the encoding of the locale, and no option changes that.
 * Under cron or {@code LANG=C} the encoding is ASCII, in which {@code Müller.jpg} can be neither listed nor opened.
 */
public final class Utf8Relaunch {
    private static final Path COMMAND_LINE = Path.of("/proc/self/cmdline");
    private static final Path VARIABLES = Path.of("/proc/self/environ");
    /** Holds the first process's id in the second. */
    private static final String PARENT_VARIABLE = "SOLSTICE_RELAUNCHED_BY";

    private static final String LOCALE = "C.UTF-8";
    private static final Duration PARENT_CHECK_INTERVAL = Duration.ofMillis(50);
    private static final Pattern NOT_ASCII = Pattern.compile("[^\\p{ASCII}]+");
    /** Options that may open a port, which two processes cannot share. */
    private static final Pattern AGENT =
            Pattern.compile("-javaagent:|-agentlib:|-agentpath:|-Xrunjdwp|-Dcom\\.sun\\.management\\.jmxremote");

    private Utf8Relaunch() {}

    /** The exit status of the second process, or empty if this process should do the work itself. */
    public static OptionalInt runIfNeeded() {
        String parent = System.getenv(PARENT_VARIABLE);
        if (parent != null) {
            haltWhenOrphaned(Long.parseLong(parent));
        }
        if (fileNameEncoding().equals("UTF-8") || !Files.exists(COMMAND_LINE)) {
            return OptionalInt.empty();
        }
        if (parent != null) {
            return goOnWithWarning("this system has no locale " + LOCALE);
        }
        try {
            List<String> arguments = rawWords(COMMAND_LINE).stream().skip(1).toList();
            if (AGENT.matcher(arguments + " " + System.getenv("JAVA_TOOL_OPTIONS") + System.getenv("JDK_JAVA_OPTIONS"))
                    .find()) {
                return goOnWithWarning("Java cannot be started again while it has an agent");
            }
            return OptionalInt.of(run(arguments));
        } catch (IOException e) {
            return goOnWithWarning("Java could not be started again: " + e.getMessage());
        }
    }

    private static String fileNameEncoding() {
        return System.getProperty("sun.jnu.encoding", "UTF-8");
    }

    private static int run(List<String> arguments) throws IOException {
        ProcessBuilder command = new ProcessBuilder(commandFor(arguments)).inheritIO();
        command.environment().put("LC_ALL", LOCALE);
        command.environment()
                .put(PARENT_VARIABLE, Long.toString(ProcessHandle.current().pid()));
        Process child = command.start();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            child.destroy();
            child.onExit().join();
        }));
        return child.onExit().join().exitValue();
    }

    /** This process can pass on only ASCII, so a shell makes any other bytes. */
    private static List<String> commandFor(List<String> arguments) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> words = Stream.concat(Stream.of(java), arguments.stream()).toList();
        if (words.stream().noneMatch(NOT_ASCII.asPredicate())) {
            return words;
        }
        // A shell drops variables with names such as server.port, so env sets them again.
        Stream<String> variables =
                rawWords(VARIABLES).stream().filter(variable -> variable.matches("(?s)\\w+[^\\w=].*=.*"));
        String script = Stream.concat(variables, words.stream())
                .map(Utf8Relaunch::quoteForShell)
                .collect(Collectors.joining(" ", "exec env ", ""));
        return List.of("/bin/sh", "-c", script);
    }

    /** Each character is one byte, since Java's own copies of the arguments and variables have lost their accents. */
    private static List<String> rawWords(Path file) throws IOException {
        List<String> words = List.of(Files.readString(file, ISO_8859_1).split("\0", -1));
        return words.subList(0, words.size() - 1);
    }

    private static String quoteForShell(String bytes) {
        String escaped = NOT_ASCII.matcher(bytes.replace("'", "'\\''")).replaceAll(run -> {
            String octal = run.group()
                    .chars()
                    .mapToObj(value -> "\\" + Integer.toOctalString(value))
                    .collect(Collectors.joining());
            return Matcher.quoteReplacement("'\"$(printf '" + octal + "')\"'");
        });
        return "'" + escaped + "'";
    }

    /** The first process passes on SIGTERM. It cannot pass on SIGKILL, which must end the server too. */
    private static void haltWhenOrphaned(long parent) {
        Thread watcher = new Thread(
                () -> {
                    while (!isOrphaned(parent)) {
                        LockSupport.parkNanos(PARENT_CHECK_INTERVAL.toNanos());
                    }
                    Runtime.getRuntime().halt(1);
                },
                "parent-watcher");
        watcher.setDaemon(true);
        watcher.start();
    }

    /** The parent is unknown while this process has too many open files, which says nothing about it. */
    private static boolean isOrphaned(long parent) {
        return ProcessHandle.current()
                .parent()
                .map(now -> now.pid() != parent)
                .orElseGet(() -> Files.notExists(Path.of("/proc/" + parent)));
    }

    private static OptionalInt goOnWithWarning(String reason) {
        System.err.println("Files with accents or other scripts in their names cannot be used, because the locale's"
                + " encoding is " + fileNameEncoding() + " and " + reason
                + ". Set LC_ALL to a UTF-8 locale that \"locale -a\" lists.");
        return OptionalInt.empty();
    }
}
