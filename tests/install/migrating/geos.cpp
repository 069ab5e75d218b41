#include <geos_c.h>

#include "sample.hpp"

using Point = std::pair<double, double>;

static std::vector<Point> ring_of(const GEOSGeometry *polygon) {
    const GEOSCoordSequence *ring = GEOSGeom_getCoordSeq(GEOSGetExteriorRing(polygon));
    std::vector<Point> points(GEOSGetNumCoordinates(polygon));
    for (unsigned i = 0; i < points.size(); i++) CHECK(GEOSCoordSeq_getXY(ring, i, &points[i].first, &points[i].second));
    return points;
}

static void figures(const std::vector<Point> &points, const GEOSGeometry *polygon) {
    auto hull = synhull::live_hull<>::create().value();
    hull.add(points).value();
    const auto [centroid] = hull.measure_columns<synhull::measure::centroid>().value();
    GEOSGeometry *middle = GEOSGetCentroid(polygon);
    double x, y, distance;
    CHECK(GEOSGeomGetX(middle, &x) && GEOSGeomGetY(middle, &y) && agree(x, centroid[0], 1e-12) && agree(y, centroid[1], 1e-12));
    GEOSGeom_destroy(middle);

    const std::vector<Point> queries = {{4, 4}, {0, 0}, {-3, 5}, {11, 12}};
    const auto distances = hull.distances(queries).value();
    for (std::size_t i = 0; i < queries.size(); i++) {
        GEOSGeometry *query = GEOSGeom_createPointFromXY(queries[i].first, queries[i].second);
        CHECK(GEOSDistance(polygon, query, &distance) && agree(distance, distances[i], 1e-12));
        GEOSGeom_destroy(query);
    }
}

int main() {
    initGEOS(nullptr, nullptr);
    for (unsigned seed = 0; seed < samples; seed++) {
        const auto points = sample<Point>(seed);
        const double *xy = &points[0].first;
        const size_t count = points.size();
        GEOSGeometry *geometry = GEOSGeom_createLineString(GEOSCoordSeq_copyFromBuffer(xy, count, 0, 0));
        synhull::indices after(count + 1);
        size_t *ring = after.data(), length;

        GEOSGeometry *polygon = GEOSConvexHull(geometry);
        /* becomes, with room in `ring` for count + 1 indices */
        synhull_points view = {xy, xy + 1, count, 2 * sizeof *xy, 2 * sizeof *xy, SYNHULL_F64};
        synhull_options options = {sizeof options, SYNHULL_CLOCKWISE, 0, 0};
        if (synhull_hull(&view, &options, ring, count, &length) != SYNHULL_OK) return 1;
        if (length >= 3) ring[length++] = ring[0];

        after.resize(length);
        auto theirs = ring_of(polygon), ours = pick(points, after);
        CHECK(theirs.front() == theirs.back() && ours.front() == ours.back());
        for (auto [x, y] : theirs) CHECK(Point(theirs[0].second, theirs[0].first) <= Point(y, x));
        theirs.pop_back(), ours.pop_back();
        CHECK(same_ring(theirs, ours));
        figures(points, polygon);
        GEOSGeom_destroy(polygon), GEOSGeom_destroy(geometry);
    }
    finishGEOS();
}
