#include <opencv2/imgproc.hpp>

#include "sample.hpp"

using synhull::measure;

// OpenCV works in floats, and pads its circle.
static void figures(const std::vector<cv::Point2f> &points) {
    const auto [rectangle_areas, centers, radii] =
        synhull::measure_hulls<measure::rectangle_area, measure::circle_center, measure::circle_radius>(points, {0, points.size()})
            .value();
    cv::Point2f center;
    float radius;
    cv::minEnclosingCircle(points, center, radius);
    CHECK(agree(radius, radii[0], 1e-3) && agree(center.x, centers[0][0], 1e-3) && agree(center.y, centers[0][1], 1e-3));
    CHECK(agree(cv::minAreaRect(points).size.area(), rectangle_areas[0], 1e-3));
}

// Sorted by their angle about a point within, the points are a contour that does not cross itself.
static void defects(std::vector<cv::Point> contour) {
    const auto angle = [](cv::Point point) { return std::atan2(point.y - 4.013, point.x - 4.1); };
    std::sort(contour.begin(), contour.end(), [&](auto a, auto b) { return angle(a) < angle(b); });
    contour.erase(std::unique(contour.begin(), contour.end()), contour.end());
    std::vector<int> corners;
    std::vector<cv::Vec4i> before;
    cv::convexHull(contour, corners);
    cv::convexityDefects(contour, corners, before);
    std::sort(before.begin(), before.end(), [](auto a, auto b) { return a[0] < b[0]; });
    const auto after = synhull::convexity_defects(contour).value();
    CHECK(after.size() == before.size());
    for (std::size_t i = 0; i < after.size(); i++) {
        CHECK(int(after[i].start) == before[i][0] && int(after[i].end) == before[i][1]);
        CHECK(agree(after[i].depth, before[i][3] / 256.0, 1 / 256.0));
    }
}

// With a copy that is moved so that no corner lies on the other's edge, which OpenCV can get wrong.
static void overlap(const std::vector<cv::Point2f> &ring) {
    std::vector<cv::Point2f> moved = ring, both = ring, shared;
    for (auto &corner : moved) both.push_back(corner += cv::Point2f(2.37f, 1.11f));
    const auto [areas] =
        synhull::measure_pairs<synhull::pair_measure::overlap_area>(both, {0, ring.size(), both.size()}, {{0, 1}}).value();
    CHECK(agree(cv::intersectConvexConvex(ring, moved, shared), areas[0], 1e-3));
    auto first = synhull::live_hull<>::create().value(), second = synhull::live_hull<>::create().value();
    CHECK(first.add(ring).ok() && second.add(moved).ok() && first.intersection(second).value().size() == shared.size());
}

int main() {
    unsigned other_starts = 0, other_copies = 0;
    for (unsigned seed = 0; seed < samples; seed++) {
        const auto points = sample<cv::Point2f>(seed);
        std::vector<int> before;

        cv::convexHull(points, before);
        // becomes
        const synhull::indices after = synhull::hull(points).value();

        CHECK(same_ring(pick(points, before), pick(points, after)));
        other_starts += points[before[0]] != points[after[0]];
        other_copies += !std::is_permutation(before.begin(), before.end(), after.begin());

        figures(points);
        defects(sample<cv::Point>(seed));
        overlap(pick(points, after));
        CHECK(synhull::hull(sample<cv::Point>(seed)).value() == after);
        CHECK(synhull::hull(sample<cv::Point2d>(seed)).value() == after);

        cv::convexHull(points, before, true);
        CHECK(same_ring(pick(points, before), pick(points, synhull::hull(points, synhull::flags::clockwise).value())));
    }
    CHECK(other_starts > 0 && other_copies > 0);
}
