package dev.solstice.account;

/** Published in the transaction that removes a user. */
public record UserRemoved(String login) {}
