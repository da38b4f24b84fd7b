package org.hyperstat.exercise;

import java.util.List;
import java.util.Map;
import org.hyperstat.text.Text;

/**
 * Families that are taught together.
 *
 * @param problems the records that its families draw, by the name under which each is stored
 */
public record Topic(String id, Text title, List<Family> families, Map<String, Class<? extends Problem>> problems) {}
