/** Gives a method the datasets that it asks for, from those that the user has, as they stood at the valuation. */
package dev.tardif.engine.derive;
