#pragma once

#include <chrono>

template <class Work>
double seconds_for(Work work) {
    using Clock = std::chrono::steady_clock;
    const auto before = Clock::now();
    work();
    return std::chrono::duration<double>(Clock::now() - before).count();
}
