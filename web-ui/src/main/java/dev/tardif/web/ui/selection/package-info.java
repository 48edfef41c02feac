/**
 * The page on which a study's reserve is chosen. A {@code Draft} holds what is typed, valid or not, until it is saved;
 * the services work out what it gives at each change.
 */
package dev.tardif.web.ui.selection;
