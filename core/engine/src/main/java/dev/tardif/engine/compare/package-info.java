/** Sets runs side by side, like with like. */
package dev.tardif.engine.compare;
