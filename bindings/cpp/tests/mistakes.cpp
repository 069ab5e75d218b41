// Each macro chooses a mistake that must not compile.
#include <synhull.hpp>

#include <deque>

#ifdef EXPRESSION
#include <Eigen/Core>
#endif

using synhull::points;

points mistake() {
#if defined(DEQUE)
    return points::columns(std::vector<double>(), std::deque<double>());
#elif defined(EXPRESSION)
    const Eigen::VectorXd x;
    return points::columns(2 * x, x);
#elif defined(MIXED_COLUMNS)
    return points::columns(std::vector<double>(), std::vector<float>());
#elif defined(MIXED_PAIR)
    return std::vector<std::pair<int, double>>();
#elif defined(WIDE_GETTER)
    const auto wide = [](double value) -> long double { return value; };
    return {std::vector<double>(), wide, wide};
#elif defined(REAL_LABELS)
    const points none = synhull_points{};
    return synhull::group(none, std::vector<double>()).value(), none;
#elif defined(REFERENCE_FIRST)
    const points none = synhull_points{};
    return synhull::hypervolume_subset(none, 8.0, 8.0, 2).value(), none;
#elif defined(NO_MEASURE)
    const points none = synhull_points{};
    return synhull::measure_hulls(none, {}).value(), none;
#endif
}
