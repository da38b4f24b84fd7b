package org.hyperstat.db.courses;

/** A roster file between its preview and its import. */
@SuppressWarnings("ArrayRecordComponent") // Uploads are never compared, and a copy of one would be up to 10 MB.
public record RosterUpload(String token, String fileName, byte[] content) {}
