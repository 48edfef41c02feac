/** The administrator's pages, one for each {@code Section}. */
package dev.tardif.web.ui.admin;
