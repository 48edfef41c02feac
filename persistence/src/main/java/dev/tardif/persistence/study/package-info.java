/**
 * Studies, their versions and their comments. The other features reach a study through {@link
 * dev.tardif.persistence.study.OpenStudy}, which is the one place that hides restricted segments, freezes a submitted
 * version, opens a new one after a signature and notes who has edited.
 */
package dev.tardif.persistence.study;
