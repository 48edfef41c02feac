/**
 * Tests of the product as it is installed. {@code Server} is one process of it, and {@code Team} a server's users, each
 * with an {@code Api} client. Most tests share {@code Team.shared()} and make closings of their own in it; those that
 * need a browser extend {@code BrowserTest}.
 */
package dev.tardif.e2e;
