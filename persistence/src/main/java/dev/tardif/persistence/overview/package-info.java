/** Views across studies: what waits for a user, and where a closing stands. They load no result and no file. */
package dev.tardif.persistence.overview;
