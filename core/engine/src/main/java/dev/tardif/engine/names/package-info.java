/** How names are spelt for users and scripts, and what is offered for one that is misspelt. */
package dev.tardif.engine.names;
