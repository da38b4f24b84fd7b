package org.hyperstat.app.paper.pdf;

/**
 * What stands at the top of every page of a sheet. What does not apply is empty.
 *
 * @param link the content of the QR code
 */
public record SheetLabel(int number, String group, String name, String studentId, String link) {}
