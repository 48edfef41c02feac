/** The two pages that need no login: the login itself, and the one-time page that creates the first admin. */
package dev.tardif.web.login;
