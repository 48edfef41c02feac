/**
 * The plain pieces of which pages are made: boxes, buttons, notices, cards, dialogs. Each takes its words as a {@link
 * dev.tardif.api.Text} and sets them as text, never as markup. {@code parts.css} gives them their look.
 */
package dev.tardif.web.ui.parts;
