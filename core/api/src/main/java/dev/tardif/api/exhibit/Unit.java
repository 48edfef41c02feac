package dev.tardif.api.exhibit;

/** What a number is, which decides how it is written. */
public enum Unit {
    /** An amount of the result's measure. It follows the reader's choice of €, k€ or M€. */
    AMOUNT,
    /** A whole number of things, with its thousands grouped. */
    COUNT,
    /** A development factor or a like ratio, with four decimals. */
    FACTOR,
    /** A share or a rate, held as a decimal and written as a percentage. */
    PERCENT,
    /** Any other number, with about four significant digits. */
    NUMBER,
    /** A name rather than a quantity: words, or a number such as a year that is written as it is. */
    LABEL
}
