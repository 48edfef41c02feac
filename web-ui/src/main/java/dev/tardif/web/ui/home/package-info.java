/** The page on which a user lands: the closings. */
package dev.tardif.web.ui.home;
