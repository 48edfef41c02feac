/** The page on which a user lands: what waits for them, and the closings. */
package dev.tardif.web.ui.home;
