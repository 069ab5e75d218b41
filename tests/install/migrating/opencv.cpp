#include <opencv2/imgproc.hpp>

#include "sample.hpp"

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

        CHECK(synhull::hull(sample<cv::Point>(seed)).value() == after);
        CHECK(synhull::hull(sample<cv::Point2d>(seed)).value() == after);

        cv::convexHull(points, before, true);
        CHECK(same_ring(pick(points, before), pick(points, synhull::hull(points, synhull::flags::clockwise).value())));
    }
    CHECK(other_starts > 0 && other_copies > 0);
}
