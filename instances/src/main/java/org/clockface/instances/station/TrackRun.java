package org.clockface.instances.station;

import org.clockface.model.station.Layout;

/**
 * One track, run in one direction. It keeps the names of what a train reserves there, which thousands of routes need.
 *
 * @param track which
 * @param forwards whether from its {@code from} to its {@code to}
 * @param trackBlock the name by which the track alone is reserved
 * @param fixedBlock the name of the fixed block that it belongs to
 * @param endBlock the name by which the node at its end is reserved
 */
record TrackRun(Layout.Track track, boolean forwards, String trackBlock, String fixedBlock, String endBlock) {

    TrackRun(Layout.Track track, boolean forwards) {
        this(
                track,
                forwards,
                "track " + track.id(),
                "block " + track.block(),
                SafetyRule.blockOfNode((forwards ? track.to() : track.from()).node()));
    }

    Layout.End start() {
        return forwards ? track.from() : track.to();
    }

    Layout.End end() {
        return forwards ? track.to() : track.from();
    }

    /** The vertex by which a train goes on: the partner of the one that it came in by. */
    Layout.End onward() {
        return new Layout.End(end().node(), end().side() == Layout.Side.LEFT ? Layout.Side.RIGHT : Layout.Side.LEFT);
    }
}
