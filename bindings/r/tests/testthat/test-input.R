x <- c(1, 5, 3, 5, 1)
y <- c(1, 1, 2, 4, 6)
corners <- c(1L, 2L, 4L, 5L)
wide <- function(values) bit64::as.integer64(values)
far <- wide("4611686018427387905")
calls <- list(
  convex_hull, convex_layers, maxima, is_maximal, pareto_ranks, crowding_distances, measure_hulls,
  function(...) hypervolume(..., reference = c(0, 0)),
  function(...) hypervolume_contributions(..., reference = c(0, 0)),
  function(...) in_hull(..., hull = cbind(x, y))
)

test_that("every form gives the same answers", {
  forms <- list(
    list(cbind(x, y)), list(cbind(as.integer(x), as.integer(y))), list(data.frame(a = x, b = y)), list(list(x, y)),
    list(as.integer(x), y), list(matrix(x), I(y)), list(wide(x), y), list(as.integer(x), wide(y)),
    list(cbind(wide(x), wide(y))), list(ts(cbind(x, y))), list(list(y = y, x = x)), list(xy.coords(x, y))
  )
  for (call in calls) {
    for (form in forms) expect_identical(do.call(call, form), call(x, y))
    expect_identical(call(numeric(), integer()), call(matrix(0, 0, 2)))
  }
  expect_identical(convex_hull(1:5, 5:1), c(1L, 5L))
})

test_that("doubles and integers are not copied", {
  for (values in list(as.double(1:1e6) + 0, 1:1e6 + 0L)) {
    for (form in list(list(values, values), list(cbind(values, values)), list(data.frame(values, values)))) {
      before <- gc(reset = TRUE)["Vcells", "max used"]
      expect_identical(do.call(convex_hull, form), c(1L, 1000000L))
      expect_lt(gc()["Vcells", "max used"] - before, 2e5)
    }
  }
})

gaps <- list(c(y, NA), c(y, NaN), as.integer(c(y, NA)), wide(c(y, NA)))

test_that("each kind of NA is an error that names its row", {
  for (call in calls) {
    for (gappy in gaps) {
      expect_error(call(c(x, 9), gappy), "`y` is Na?[AN] in row 6: pass na.rm = TRUE")
      expect_error(call(data.frame(a = gappy, b = 1:6)), "column `a` is Na?[AN] in row 6")
    }
    expect_error(call(cbind(1:6, gaps[[3]])), "column 2 is NA in row 6")
    expect_error(call(far + 1:6, gaps[[1]]), "`y` is NA in row 6")
  }
  expect_error(in_hull(x, y, hull = cbind(1:6, gaps[[1]])), "column 2 of `hull` is NA in row 6")
  expect_error(convex_hull(c(seq_len(99999), NA), numeric(1e5)), "row 100000")
})

test_that("or is left out, and the rows still count it", {
  for (gappy in lapply(gaps, rev)) {
    given <- list(c(9, rev(x)), gappy, na.rm = TRUE)
    expect_identical(do.call(convex_hull, given), 7L - corners)
    expect_identical(do.call(maxima, given), 2:3)
    expect_identical(do.call(is_maximal, given), c(FALSE, TRUE, TRUE, FALSE, FALSE, FALSE))
    expect_identical(do.call(pareto_ranks, given), c(NA, 1L, 1L, 2L, 2L, 3L))
    expect_identical(do.call(convex_layers, given), c(NA, 1L, 1L, 2L, 1L, 1L))
    expect_identical(do.call(crowding_distances, given), c(NA, rep(Inf, 5)))
    expect_identical(do.call(hypervolume_contributions, c(given, list(reference = c(0, 0)))), c(0, 2, 16, 0, 0, 0))
    expect_identical(do.call(in_hull, c(given, list(hull = cbind(x, y)))), c(NA, rep(TRUE, 5)))
    expect_identical(do.call(measure_hulls, given)$area, 16)
  }
})

test_that("infinity is for fronts alone", {
  expect_error(convex_hull(c(NA, x, Inf), c(0, y, 0), na.rm = TRUE), "`x` is Inf in row 7: a hull needs finite")
  expect_error(measure_hulls(c(x, 0), c(y, -Inf), groups = 6:1), "`y` is -Inf in row 6")
  expect_error(in_hull(x, y, hull = cbind(0, Inf)), "column 2 of `hull` is Inf in row 1")
  expect_identical(maxima(c(x, Inf), c(y, 0)), c(5L, 4L, 6L))
  expect_error(maxima(c(x, Inf), c(y, 0), convex = TRUE), "infinite")
})

test_that("integer64 is exact over its whole range", {
  expect_identical(convex_hull(wide(x - 9), wide(y - 9)), corners)
  expect_identical(convex_hull(far + wide(x), y), corners)
  expect_identical(convex_hull(wide(x), y / 8), corners)
  expect_identical(maxima(c(wide(NA), -far + wide(x)), c(9L, as.integer(y)), na.rm = TRUE), 6:5)
  expect_identical(measure_hulls(far + wide(x), y, groups = rep(far, 5))$area, 16)
  expect_identical(hypervolume(far + wide(x), y, reference = c(far, wide(0))), 22)
  expect_identical(in_hull(far + wide(0:1), c(1, 1), hull = list(far + wide(x), y)), c(FALSE, TRUE))
  expect_identical(in_hull(2^62, 1, hull = list(far + wide(x - 1), y)), FALSE)
  expect_error(convex_hull(far + wide(x), y + c(0, 0.5, 0, 0, 0)), "`y` is 1.5 in row 2, which is no 64-bit integer")
})

test_that("times and ordered factors are axes of a front", {
  grades <- ordered(c("f", "b", "d", "b", "f"), c("f", "e", "d", "c", "b"))
  moments <- as.POSIXct("2020-01-01", tz = "UTC") + x / 1000
  for (axis in list(as.Date("1969-12-29") + x, moments, as.POSIXlt(moments), moments - moments[1], grades)) {
    expect_identical(maxima(axis, y), 5:4)
    expect_identical(pareto_ranks(data.frame(y = as.integer(y), axis)), c(3L, 2L, 2L, 1L, 1L))
    expect_error(maxima(axis[c(1, NA)], 1:2), "`x` is NA in row 2")
    expect_error(convex_hull(axis, y), "holds times|has no distances")
    expect_error(hypervolume(axis, y, reference = c(0, 0)), "holds times|has no distances")
  }
  expect_identical(crowding_distances(as.Date("2020-01-01") + c(0, 1, 4), c(4, 2, 0)), c(Inf, 2, Inf))
  expect_error(crowding_distances(grades, y), "has no distances")
  expect_error(maxima(grades, y, convex = TRUE), "has no distances")
  expect_error(maxima(addNA(grades[c(1, NA)]), 1:2), "`x` is NA in row 2")
})

test_that("nothing is coerced or recycled", {
  for (call in calls) {
    expect_error(call(factor(x), y), "`x` is a factor, with 1 in row 1: its levels have no order")
    expect_error(call(data.frame(x, y = c(NA, 1:3, "a"))), "column `y` is of class character, with a in row 5")
    expect_error(call(structure(x, class = "units"), y), "of class units: choose a unit")
    expect_error(call(asS4(x), y), "choose a unit")
    expect_error(call(x, rep(NA, 5)), "`y` is NA in row 1")
    expect_error(call(cbind(x, "a")), "column 1 is of class character")
    expect_error(call(x > 2, y), "of class logical")
    expect_error(call(x, 1), "`x` has 5 values, but `y` has 1 values")
    expect_error(call(x), "or come with a `y`")
    expect_error(call(cbind(x, y, y)), "must have 2 columns, not 3")
    expect_error(call(cbind(x, y), y), "give the other arguments by name")
    expect_error(call(x, cbind(y, y)), "`y` must be one vector")
    expect_error(call(x, as.list(y)), "`y` must be one vector")
    expect_error(call(NULL), "must be a matrix")
    expect_error(call(x, y, na.rm = NA), "`na.rm` must be TRUE or FALSE")
  }
})

test_that("the same two names are never swapped", {
  offers <- data.frame(price = x, quality = y)
  expect_identical(maxima(offers, minimize = c(quality = FALSE, price = TRUE)), 5L)
  for (minimize in list(c(quality = FALSE, price = TRUE), c(y = FALSE, x = TRUE), c(typo = FALSE, price = TRUE))) {
    expect_identical(with(offers, which(is_maximal(price, quality, minimize))), 5L)
    expect_identical(pareto_ranks(offers$price, offers$quality, minimize), c(2L, 3L, 2L, 2L, 1L))
  }
  expect_error(with(offers, maxima(price, quality, c(price = TRUE))), "names one axis")
  expect_error(maxima(offers, minimize = c(price = TRUE, price = FALSE)), "both names stand for one axis")
  expect_identical(with(offers, hypervolume(price, quality, c(quality = 3, price = 0))), 7)
  expect_identical(hypervolume_contributions(offers, c(y = 3, x = 0)), c(0, 0, 0, 4, 2))
  expect_identical(in_hull(1, 6, hull = data.frame(y, x)), TRUE)
  for (reference in list(c(quality = 3, price = 0), data.frame(quality = 3L, price = 0), cbind(0, 3), list(0L, 3L))) {
    expect_identical(hypervolume(offers, reference = reference), 7)
  }
  expect_identical(in_hull(data.frame(quality = 6, price = 1), offers), TRUE)
  expect_identical(in_hull(cbind(quality = 1, price = 6), as.matrix(offers)), FALSE)
})

test_that("options are checked", {
  expect_error(convex_hull(x, y, clockwise = "yes"), "`clockwise` must be TRUE or FALSE")
  expect_error(convex_hull(x, y, upper = TRUE, lower = TRUE), "only one of")
  expect_error(convex_hull(x, y, method = "quick"), "synergistic")
  for (threads in list(0, 1.5, NA, "2", 1:2)) expect_error(convex_hull(x, y, threads = threads), "positive whole")
  for (minimize in list(c(1, -1), "min", NA, logical(3))) expect_error(maxima(x, y, minimize), "`minimize` must be")
  for (reference in list(0, c(0, NA), c(0, 0, 0), cbind(x, y), NULL)) {
    expect_error(hypervolume(x, y, reference), "`reference` must be one x and one y")
  }
  expect_error(measure_hulls(x, y, measures = "volume"), "perimeter")
})
