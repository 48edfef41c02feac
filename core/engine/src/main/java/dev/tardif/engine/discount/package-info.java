/** Adds the discounted reserve, its sensitivities, the risk margin and the risk adjustment to any method's result. */
package dev.tardif.engine.discount;
