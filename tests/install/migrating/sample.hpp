#pragma once

#include <synhull.hpp>

#include <algorithm>
#include <cmath>
#include <random>

#include "../../../bindings/cpp/tests/check.hpp"

// Seeded points of a small grid, which is full of duplicates and of points on edges.
template <class Point> std::vector<Point> sample(unsigned seed) {
    std::mt19937 random(seed);
    std::vector<Point> points;
    for (int i = 0; i < 60; i++) {
        const auto x = random() % 9, y = random() % 9;
        points.push_back(Point(x, y));
    }
    return points;
}

// Whether two open rings are the same but for where they start.
template <class Point> bool same_ring(std::vector<Point> a, const std::vector<Point> &b) {
    std::rotate(a.begin(), std::find(a.begin(), a.end(), b.front()), a.end());
    return a == b;
}

template <class Point, class Indices> std::vector<Point> pick(const std::vector<Point> &points, const Indices &indices) {
    std::vector<Point> picked;
    for (auto i : indices) picked.push_back(points[i]);
    return picked;
}

inline bool agree(double a, double b, double tolerance) { return std::abs(a - b) <= tolerance; }

constexpr unsigned samples = 200;
