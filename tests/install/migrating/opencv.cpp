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
        CHECK(synhull::hull(sample<cv::Point>(seed)).value() == after);
        CHECK(synhull::hull(sample<cv::Point2d>(seed)).value() == after);

        cv::convexHull(points, before, true);
        CHECK(same_ring(pick(points, before), pick(points, synhull::hull(points, synhull::flags::clockwise).value())));
    }
    CHECK(other_starts > 0 && other_copies > 0);
}
