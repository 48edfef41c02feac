/**
 * Starts the server. {@link dev.tardif.web.boot.Main} reads the options and settles what can go wrong, the port and the
 * database, before Quarkus starts, so that a fault is one plain sentence. {@code Server} then says where to log in.
 */
package dev.tardif.web.boot;
