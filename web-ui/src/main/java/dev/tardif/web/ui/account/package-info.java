/** Each user's own page: their password and their tokens. */
package dev.tardif.web.ui.account;
