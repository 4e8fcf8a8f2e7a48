package org.switchbench.figure.plane;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.dcs.FilippovSystem;
import org.switchbench.figure.Figure;
import org.switchbench.figure.Viewport;
import org.switchbench.model.View.Point;
import org.switchbench.plane.Cell;
import org.switchbench.plane.Clearing;
import org.switchbench.plane.Portrait;
import org.switchbench.plane.Slice;
import org.switchbench.plane.edit.Aim;

/**
 * What a drawn plane shows, and where. Its portrait may be that of an earlier system that looks the same.
 *
 * @param group the group whose regions are shaded; null if the model has no regions
 * @param clearings by region index, where each visible region of that group is named
 */
public record PlaneLayout(
        Viewport viewport, Portrait portrait, @Nullable FilippovSystem group, Map<Integer, Clearing> clearings) {
    private static final double BELOW_MIDDLE = 12;

    public Point2D pixel(Point point) {
        return new Point2D.Double(viewport.pixelX(point.x()), viewport.pixelY(point.y()));
    }

    public Point point(double pixelX, double pixelY) {
        return new Point(viewport.worldX(pixelX), viewport.worldY(pixelY));
    }

    public Optional<FilippovSystem.Part> region(Cell cell) {
        return group == null ? Optional.empty() : cell.region(group);
    }

    List<Point2D> pixels(List<Point> points) {
        return points.stream().map(this::pixel).toList();
    }

    /** A smooth copy of the graphics that draws inside the frame only. The caller disposes of it. */
    Graphics2D clipped(Graphics2D graphics) {
        Graphics2D inside = Figure.smooth(graphics);
        inside.clip(viewport.area());
        return inside;
    }

    /** The arrow that sets a region's field, if that is constant. It starts below the region's middle, which a circle's handle may have. */
    @API(status = INTERNAL)
    public Optional<Aim> aim(Slice slice, int region) {
        return Optional.ofNullable(clearings.get(region))
                .map(clearing -> new Point(clearing.at().x(), clearing.at().y() - BELOW_MIDDLE / viewport.scaleY()))
                .filter(tail -> region(slice.cellAt(tail))
                        .filter(part -> part.index() == region)
                        .isPresent())
                .map(tail -> new Aim(slice, slice.plane().system().regions().get(region), tail))
                .filter(Aim::constant);
    }
}
