/**
 * Starts the server. {@code ServeCommand} reads the options and settles what can go wrong, the port and the
 * database, before Quarkus starts, so that a fault is one plain sentence. {@code Server} then says where to log in.
 * {@code FileCommand} backs the database up and restores it.
 */
package dev.tardif.web.boot;
