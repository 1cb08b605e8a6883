package io.sunfleet.io.internal.output;

import io.sunfleet.core.Location;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A ring as a flat map must draw it: with no jump at the 180th meridian, and closed along a pole that it holds. */
final class FlatRing {
    private final List<Position> positions;

    private FlatRing(List<Position> positions) {
        this.positions = positions;
    }

    /**
     * A corner on the map.
     *
     * @param east degrees of longitude, which may run on past 180
     * @param north degrees of latitude
     */
    record Position(double east, double north) {}

    /** Lays out an open ring with its west end less than one turn east of a longitude. */
    static FlatRing layOut(List<Location> ring, double westLimit) {
        List<Location> corners = new ArrayList<>(ring);
        double turnsRoundPole = turns(corners)[corners.size()];
        if (turnsRoundPole != 0) {
            if (turnsRoundPole < 0) {
                Collections.reverse(corners);
            }
            Location westmost = Collections.min(corners, Comparator.comparingDouble(Location::longitude));
            Collections.rotate(corners, -corners.indexOf(westmost));
        }
        double[] turns = turns(corners);
        double west = IntStream.range(0, corners.size())
                .mapToDouble(i -> corners.get(i).longitude() + 360 * turns[i])
                .min()
                .orElseThrow();
        double shift = Math.ceil((westLimit - west) / 360);
        List<Position> positions = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            Location corner = corners.get(i);
            positions.add(new Position(corner.longitude() + 360 * (turns[i] + shift), corner.latitude()));
        }
        if (turnsRoundPole != 0) {
            Position first = positions.get(0);
            double pole = Math.copySign(
                    90, corners.stream().mapToDouble(Location::latitude).sum());
            positions.add(new Position(first.east() + 360, first.north()));
            positions.add(new Position(first.east() + 360, pole));
            positions.add(new Position(first.east(), pole));
        }
        return new FlatRing(positions);
    }

    /** Counts eastward crossings of the 180th meridian up to each corner, and lastly back to the first. */
    private static double[] turns(List<Location> corners) {
        double[] turns = new double[corners.size() + 1];
        for (int i = 1; i < turns.length; i++) {
            double jump = corners.get(i - 1).longitude()
                    - corners.get(i % corners.size()).longitude();
            turns[i] = turns[i - 1] + Math.rint(jump / 360);
        }
        return turns;
    }

    double west() {
        return positions.stream().mapToDouble(Position::east).min().orElseThrow();
    }

    /** Returns the corners in one direction, with the first repeated at the end. */
    List<Position> closed(boolean anticlockwise) {
        Position first = positions.get(0);
        List<Position> closed = new ArrayList<>(positions);
        closed.add(first);
        double twiceArea = 0;
        for (int i = 1; i < closed.size(); i++) {
            Position from = closed.get(i - 1);
            Position to = closed.get(i);
            twiceArea += (from.east() - to.east()) * (from.north() + to.north() - 2 * first.north());
        }
        if ((twiceArea >= 0) != anticlockwise) {
            Collections.reverse(closed);
        }
        return closed;
    }
}
