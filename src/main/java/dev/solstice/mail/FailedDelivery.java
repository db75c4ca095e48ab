package dev.solstice.mail;

import dev.solstice.config.Causes;
import dev.solstice.config.Database;
import jakarta.mail.Address;
import jakarta.mail.MessagingException;
import jakarta.mail.SendFailedException;
import jakarta.mail.internet.MimeMessage;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a transport's exception means for the recipients of a mail.
 *
 * @param unsent every recipient who did not get the mail
 * @param refused those among them for whom another try is of no use
 */
record FailedDelivery(List<Address> unsent, List<Address> refused, String reason) {
    static FailedDelivery of(Throwable failure, MimeMessage message) throws MessagingException {
        String reason = Database.describe(failure);
        SendFailedException details = Causes.of(failure)
                .filter(SendFailedException.class::isInstance)
                .map(SendFailedException.class::cast)
                .findFirst()
                .orElseGet(SendFailedException::new);
        List<Address> sent = listOf(details.getValidSentAddresses());
        List<Address> unsent = listOf(message.getAllRecipients()).stream()
                .filter(recipient -> !sent.contains(recipient))
                .distinct()
                .toList();
        return new FailedDelivery(unsent, listOf(details.getInvalidAddresses()), reason);
    }

    private static List<Address> listOf(Address @Nullable [] addresses) {
        return addresses == null ? List.of() : List.of(addresses);
    }
}
