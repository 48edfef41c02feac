/**
 * The Data page. A file from the {@code DropZone} is a {@code Candidate}, which a {@code Review} reads and shows until
 * the user keeps it. A {@code DatasetView} shows one that is kept. Both draw it through {@code Previews}.
 */
package dev.tardif.web.ui.data;
