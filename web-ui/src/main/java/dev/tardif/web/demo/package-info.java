/**
 * The demo: {@link dev.tardif.web.demo.DemoAccounts} with generated passwords, and {@link
 * dev.tardif.web.demo.DemoStudies}, which those users work through as people would, following the {@code Script} in the
 * resource {@code demo/demo.json}.
 */
package dev.tardif.web.demo;
