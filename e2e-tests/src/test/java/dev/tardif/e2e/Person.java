package dev.tardif.e2e;

/** A user of a server under test. The name that pages show is the login. */
record Person(long id, String login, String password, Api api) {}
