package dev.solstice.mail;

import org.springframework.stereotype.Service;

/** What it takes to write and send a letter. */
@Service
public record MailServices(MailViews views, MailComposer composer, PublicAttachments files, Mailer mailer) {}
