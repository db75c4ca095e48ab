package dev.solstice.mail;

import jakarta.mail.Address;
import jakarta.mail.SendFailedException;
import jakarta.mail.internet.InternetAddress;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Collects what became of each recipient of one mail. */
final class DeliveryReport {
    private final List<InternetAddress> delivered = new ArrayList<>();
    private final List<InternetAddress> deferred = new ArrayList<>();
    private final List<InternetAddress> refused = new ArrayList<>();
    private final Map<String, List<InternetAddress>> failuresByReason = new LinkedHashMap<>();

    void delivered(InternetAddress recipient) {
        delivered.add(recipient);
    }

    /** The recipient did not get the mail, but may get it on another try. */
    void deferred(InternetAddress recipient, String reason) {
        deferred.add(recipient);
        explain(recipient, reason);
    }

    /** The recipient did not get the mail, and another try would end the same way. */
    void refused(InternetAddress recipient, String reason) {
        refused.add(recipient);
        explain(recipient, reason);
    }

    /** Throws the exception that {@link MailTransport#deliver} describes, unless every recipient got the mail. */
    void throwIfIncomplete() throws SendFailedException {
        if (failuresByReason.isEmpty()) {
            return;
        }
        String failures = failuresByReason.entrySet().stream()
                .map(failure -> MailAddresses.describe(failure.getValue()) + ": " + failure.getKey())
                .collect(Collectors.joining("; "));
        throw new SendFailedException(
                delivered.isEmpty()
                        ? failures
                        : failures + " (it was sent to " + MailAddresses.describe(delivered) + ")",
                null,
                delivered.toArray(Address[]::new),
                deferred.toArray(Address[]::new),
                refused.toArray(Address[]::new));
    }

    private void explain(InternetAddress recipient, String reason) {
        failuresByReason
                .computeIfAbsent(reason.replace('\n', ' '), unused -> new ArrayList<>())
                .add(recipient);
    }
}
