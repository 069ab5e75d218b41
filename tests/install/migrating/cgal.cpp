#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/convex_hull_2.h>

#include "sample.hpp"

using Point = CGAL::Exact_predicates_inexact_constructions_kernel::Point_2;

int main() {
    for (unsigned seed = 0; seed < samples; seed++) {
        const auto points = sample<Point>(seed);
        std::vector<Point> before, after;

        CGAL::convex_hull_2(points.begin(), points.end(), std::back_inserter(before));
        // becomes
        for (std::size_t i : synhull::hull(points).value()) after.push_back(points[i]);

        CHECK(before == after);
    }
}
