package org.switchbench.plane;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;
import org.switchbench.model.View.Point;

/**
 * A part of a curve across which an event's condition changes.
 *
 * @param event the event's place in the project
 * @param function the switching function's index
 * @param trueAbove whether the condition holds on the positive side
 * @param fires whether the flow arrives here from the side on which the condition is false
 */
@API(status = INTERNAL)
public record Guard(int event, int function, boolean trueAbove, boolean fires, List<Point> points) {}
