/**
 * Who is using a browser. {@link dev.tardif.web.security.CurrentUser} keeps them in the servlet session, so nothing that
 * a browser holds is of use once that has ended; {@code SessionCheck} ends it when their credentials change. Passwords are
 * known only to {@code CurrentUser.signIn}: an identity provider would be a second caller of its {@code admit}.
 * {@code HttpGuard} protects every request. What a user may
 * do is for the department's services to say.
 */
package dev.tardif.web.security;
