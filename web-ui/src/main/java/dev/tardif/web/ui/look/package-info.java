/**
 * How one reader wants to see things. {@link dev.tardif.web.ui.look.Preferences} holds the language and the {@link
 * dev.tardif.web.ui.look.Scale} of amounts; {@link dev.tardif.web.ui.look.Words} and {@link
 * dev.tardif.web.ui.look.Formats} write texts, numbers and dates accordingly. The theme is the browser's affair alone.
 */
package dev.tardif.web.ui.look;
