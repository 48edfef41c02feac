/** Methods that project two triangles of the same shape together: paid with incurred, and amounts with counts. */
package dev.tardif.chainladder.paired;
