/**
 * Invented dommages-ouvrage books, for the demo, the benchmarks and tests. A {@link
 * dev.tardif.engine.synthetic.BookModel} holds the laws; {@link dev.tardif.engine.synthetic.SyntheticBook} draws from them
 * the whole life of each contract, shows what was known at the valuation, and keeps the rest as the {@link
 * dev.tardif.engine.synthetic.Future} against which a projection can be judged. No method shares code with this package.
 */
package dev.tardif.engine.synthetic;
