package org.accrue.pipeline.input;

/**
 * Which file a result came from.
 *
 * @param role what the file was used as, such as {@code tree}, {@code profiles} or {@code pairs}
 * @param path the path as given
 * @param sha256 the hash of the file as stored, in hexadecimal
 */
public record Provenance(String role, String path, String sha256) {}
