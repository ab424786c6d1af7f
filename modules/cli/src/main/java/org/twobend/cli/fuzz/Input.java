package org.twobend.cli.fuzz;

import org.twobend.generate.Sample;

/**
 * What a run is to draw.
 *
 * @param origin the family that the graph comes from
 * @param domain what it may shrink to
 */
record Input(String origin, Sample sample, Sample.Domain domain) {}
