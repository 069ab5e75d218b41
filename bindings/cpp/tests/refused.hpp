#pragma once

#include <synhull.hpp>

#include <cstring>

template <class T> bool refused(const synhull::result<T> &outcome, synhull::status code, const char *text) {
    return !outcome.ok() && outcome.error().code() == code && std::strstr(outcome.error().what(), text);
}
