/** Present values of cash flows. The engine discounts every result with it, and a plugin may use it on flows of its own. */
package dev.tardif.numerics.discount;
