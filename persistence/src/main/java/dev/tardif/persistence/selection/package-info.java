/** Keeps each study's selection, and works it out on the study's runs. The mathematics is the engine's. */
package dev.tardif.persistence.selection;
