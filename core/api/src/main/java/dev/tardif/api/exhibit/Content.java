package dev.tardif.api.exhibit;

/** What an exhibit shows. Later versions may add kinds. */
public sealed interface Content permits Table, HeatMap, Chart, Tree {}
