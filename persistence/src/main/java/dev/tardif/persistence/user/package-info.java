/**
 * Accounts and what administrators set: {@link dev.tardif.persistence.user.Users}, their {@link
 * dev.tardif.persistence.user.Logins} and {@link dev.tardif.persistence.user.Tokens}, restricted {@link
 * dev.tardif.persistence.user.Segments}, and {@link dev.tardif.persistence.user.Settings}. The other services ask only
 * for a user, not for how that user was recognised, so an identity provider can stand beside passwords and tokens.
 */
package dev.tardif.persistence.user;
