package org.hyperstat.app.demo;

/**
 * A feature's share of the sample course. Every bean of this type is called once, in its {@code @Order}, in the
 * transaction that makes the course.
 */
public interface SampleData {
    void addTo(SampleCourse sample);
}
