package dev.tardif.persistence.access;

/** What every colleague may know of a user. */
public record Person(long id, String login, String name) {}
