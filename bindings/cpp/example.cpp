#include <synhull.hpp>

#include <iostream>

struct Town {
    const char *name;
    double east, north;
};

int main() {
    const std::vector<Town> towns = {{"Ash", 0, 0}, {"Birch", 4, 0}, {"Cedar", 1, 1}, {"Dale", 0, 3}};
    const synhull::points view(towns, &Town::east, &Town::north);
    for (std::size_t corner : synhull::hull(view).value()) std::cout << towns[corner].name << ' ';

    auto region = synhull::live_hull<>::create().value();
    region.add(view).value();
    std::cout << "enclose " << region.measure().value().area << '\n';
}
