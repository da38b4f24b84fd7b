package org.hyperstat.app.platform.web;

/** A link in a bar of the layout, whose words are the message {@code layout.NAME}. A list of them is the model of {@code tabs.html}. */
public record Tab(String name, String path, boolean current) {}
