package dev.tardif.api.data;

/** Data that a method can take as an input. Later versions may add kinds. */
public sealed interface Dataset permits Triangle, Pyramid, Series, Curve, Records {}
