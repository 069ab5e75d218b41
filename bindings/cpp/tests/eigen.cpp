// Eigen's views have data() and a signed size(), but need not be contiguous.
#include <synhull.hpp>

#include "check.hpp"
#include "refused.hpp"

#include <Eigen/Core>

using synhull::indices, synhull::points, synhull::status;

static bool finds_corners(const points &view) { return synhull::hull(view).value() == indices{0, 1, 3, 4}; }

int main() {
    Eigen::Matrix2Xd wide(2, 5);
    wide << 0, 4, 2, 4, 0, 0, 0, 1, 3, 5;
    const Eigen::Matrix2Xd &fixed = wide;
    const Eigen::MatrixX2d tall = wide.transpose();
    const Eigen::Matrix<double, Eigen::Dynamic, 2, Eigen::RowMajor> by_rows = tall;

    CHECK(finds_corners(points::columns(wide.row(0), wide.row(1))));
    CHECK(finds_corners(points::columns(fixed.row(0), fixed.row(1))));
    CHECK(points::columns(fixed.row(0), fixed.row(1)).get()->y == &wide(1, 0));
    CHECK(finds_corners(points::columns(tall.col(0), tall.col(1))));
    CHECK(finds_corners(points::columns(by_rows.col(0), by_rows.col(1))));
    CHECK(finds_corners(points::columns(wide.row(0).array(), tall.col(1))));
    CHECK(synhull::hull(points::columns(wide.row(0).head(1), wide.row(1).head(1))).value() == indices{0});
    CHECK(synhull::hull(points::columns(wide.row(0).head(0), wide.row(1).head(0))).value().empty());

    // These are vectors only at run time.
    const Eigen::MatrixXd x = tall.col(0), y = wide.row(1), square = tall.col(1).asDiagonal();
    CHECK(finds_corners(points::columns(x, y)));
    CHECK(finds_corners(points::columns(x, square.diagonal())));
    CHECK(finds_corners(points::columns(wide.block(0, 0, 1, 5), wide.bottomRows(1))));
    CHECK(synhull::hull(points::columns(wide, wide)).value() == indices{0, 9});
    CHECK(refused(synhull::hull(points::columns(x.topRows(4), square.block(0, 0, 2, 2))), status::argument, "evenly"));

    Eigen::Matrix2Xcd plane = Eigen::Matrix2Xcd::Zero(2, 5);
    std::vector<Eigen::Vector2d> vectors;
    for (Eigen::Index i = 0; i < 5; i++) plane(1, i) = {x(i), y(i)}, vectors.push_back(wide.col(i));
    CHECK(finds_corners(plane.row(1)));
    CHECK(finds_corners(vectors) && points(vectors).get()->x == vectors[0].data());
}
