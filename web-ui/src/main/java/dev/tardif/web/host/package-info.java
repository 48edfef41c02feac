/**
 * Gives the department's services what they need of a host, a database, the plugins and a queue of runs, and offers them
 * as beans to the pages and to REST.
 */
package dev.tardif.web.host;
