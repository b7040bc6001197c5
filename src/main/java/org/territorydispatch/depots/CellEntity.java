package org.territorydispatch.depots;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.SequenceGenerator;
import jakarta.persistence.Table;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.cells.Shape;
import org.territorydispatch.engine.travel.Point;

@Entity
@Table(name = "cell")
class CellEntity {
    @Id
    @GeneratedValue(generator = "cell_seq")
    @SequenceGenerator(name = "cell_seq", allocationSize = 500)
    private @Nullable Long id;

    @Column(updatable = false)
    private String depotId;

    private String cellId;

    @Enumerated(EnumType.STRING)
    private DepotCell.Origin origin;

    private double lat;
    private double lon;
    private byte @Nullable [] polygon;
    private @Nullable Double meanStops;
    private @Nullable Double stdDevStops;
    private @Nullable Double minutesPerStop;

    protected CellEntity() {}

    CellEntity(String depotId, DepotCell cell, DepotCell.Origin origin) {
        this.depotId = depotId;
        this.origin = origin;
        cellId = cell.id();
        moveTo(cell.location());
        polygon = cell.shape() == null ? null : cell.shape().toBytes();
        meanStops = cell.meanStops();
        stdDevStops = cell.stdDevStops();
        minutesPerStop = cell.minutesPerStop();
    }

    String cellId() {
        return cellId;
    }

    DepotCell.Origin origin() {
        return origin;
    }

    Point location() {
        return new Point(lat, lon);
    }

    void moveTo(Point place) {
        lat = place.lat();
        lon = place.lon();
    }

    /** Keeps its location, and adds the other's polygon and posted demand. Their days are taken as independent. */
    void absorb(CellEntity other) {
        polygon = Shape.union(Stream.concat(Stream.ofNullable(polygon), Stream.ofNullable(other.polygon))
                        .map(Shape::fromBytes)
                        .toList())
                .map(Shape::toBytes)
                .orElse(null);
        meanStops = combined(meanStops, other.meanStops, Double::sum);
        stdDevStops = combined(stdDevStops, other.stdDevStops, Math::hypot);
        minutesPerStop = minutesPerStop == null ? other.minutesPerStop : minutesPerStop;
    }

    DepotCell cell() {
        Shape shape = polygon == null ? null : Shape.fromBytes(polygon);
        return new DepotCell(cellId, location(), shape, meanStops, stdDevStops, minutesPerStop);
    }

    private static @Nullable Double combined(
            @Nullable Double one, @Nullable Double other, BinaryOperator<Double> rule) {
        return Stream.concat(Stream.ofNullable(one), Stream.ofNullable(other))
                .reduce(rule)
                .orElse(null);
    }
}
