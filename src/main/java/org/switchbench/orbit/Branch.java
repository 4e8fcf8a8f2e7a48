package org.switchbench.orbit;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.switchbench.result.Cycle;

/**
 * Orbits along a parameter. The first arc is that of the orbit that was found; each further one starts at a doubling.
 *
 * @param bifurcations in the order met
 * @param endings for each arc, a sentence on where it ends and why
 * @param unfollowed how many doublings have no arc
 * @param complete false if there was no orbit to start from, or an arc was lost or cancelled
 */
@API(status = INTERNAL)
public record Branch(
        List<Point> points, List<Bifurcation> bifurcations, List<String> endings, int unfollowed, boolean complete) {
    public record Point(int arc, double value, Seed seed, Cycle cycle) {}

    public Optional<Bifurcation> bifurcationAt(int point) {
        return bifurcations.stream().filter(one -> one.point() == point).findFirst();
    }
}
