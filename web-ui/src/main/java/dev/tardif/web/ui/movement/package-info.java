/** The page that explains how a study's reserve has moved since it was last signed. */
package dev.tardif.web.ui.movement;
