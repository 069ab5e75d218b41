sets <- tied_sets(200, seed = 1)
each <- function(call) lapply(sets, call)
truths <- function(call) lapply(sets, function(set) call(set[, 1], set[, 2]))

test_that("hulls, layers and areas are those of the definitions", {
  hulls <- truths(true_hull)
  for (method in c("auto", "synergistic", "order", "structure", "sort")) {
    expect_identical(each(function(set) convex_hull(set, method = method)), hulls)
  }
  expect_identical(truths(function(x, y) convex_hull(x + 0, y, threads = 2)), hulls)
  expect_identical(
    each(function(set) convex_hull(set, clockwise = TRUE)),
    lapply(hulls, function(ring) c(head(ring, 1), rev(ring[-1])))
  )
  expect_identical(each(convex_layers), truths(function(x, y) peeled(x, y, on_boundary)))
  expect_identical(each(function(set) measure_hulls(set)$area), truths(true_area))
  expect_identical(convex_hull(c(0, 2, 4, 2), c(0, 0, 0, 3), keep_collinear = TRUE, lower = TRUE), 1:3)
  expect_identical(convex_hull(c(0, 2, 4, 2), c(0, 0, 0, 3), upper = TRUE), c(1L, 4L, 3L))
})

test_that("a hull is exact where doubles are not", {
  set.seed(2)
  for (round in 1:10) {
    x <- c(0.5 + sample(0:15, 8, TRUE) * 2^-53, 12, 24)
    y <- c(0.5 + sample(0:15, 8, TRUE) * 2^-53, 12, 24)
    expect_identical(convex_hull(x, y), true_hull(gmp::as.bigq(x), gmp::as.bigq(y)))
  }
})

test_that("a point is in a hull if it would be no new corner", {
  cells <- expand.grid(x = -3:3, y = -3:3)
  for (set in sets[1:30]) {
    is_new <- function(x, y) (nrow(set) + 1) %in% true_hull(c(set[, 1], x), c(set[, 2], y))
    expect_identical(in_hull(cells, hull = set), !mapply(is_new, cells$x, cells$y))
  }
})

test_that("fronts and ranks are those of the definitions, in each direction", {
  for (minimize in list(FALSE, TRUE, c(TRUE, FALSE), c(FALSE, TRUE))) {
    signs <- rep_len(ifelse(minimize, -1, 1), 2)
    is_best <- function(x, y) !true_dominated(signs[1] * x, signs[2] * y)
    copies <- function(x, y) intersect(order(x), which(is_best(x, y)))
    firsts <- function(x, y) copies(x, y)[!duplicated(x[copies(x, y)])]
    expect_identical(each(function(set) is_maximal(set, minimize = minimize)), truths(is_best))
    expect_identical(each(function(set) maxima(set, minimize = minimize)), truths(firsts))
    expect_identical(truths(function(x, y) maxima(x, y, minimize, keep_duplicates = TRUE)), truths(copies))
    expect_identical(truths(function(x, y) pareto_ranks(x, y, minimize)), truths(function(x, y) peeled(x, y, is_best)))
  }
  expect_identical(is_maximal(c(0, 1, 2, 4, 4), c(4, 3, 1, 0, 0), convex = TRUE), c(TRUE, FALSE, FALSE, TRUE, TRUE))
  expect_identical(crowding_distances(c(0, 1, 4, 1), c(4, 2, 0, 2)), c(Inf, 2, Inf, 0))
})

test_that("a hypervolume counts cells, and a contribution those that are lost", {
  expect_equal(each(function(set) hypervolume(set, reference = c(-4, -4))), truths(true_volume), tolerance = 0)
  for (set in sets[1:40]) {
    front <- which(is_maximal(set))
    volume_of <- function(rows) true_volume(set[rows, 1], set[rows, 2])
    lost <- function(at) volume_of(front) - volume_of(setdiff(front, at))
    found <- hypervolume_contributions(-set, reference = c(4L, 4L), minimize = TRUE)
    expect_identical(found, vapply(seq_len(nrow(set)), lost, 0))
  }
})

test_that("the peers agree on tame data", {
  set.seed(3)
  points <- data.frame(x = rnorm(3000), y = rnorm(3000))
  expect_setequal(convex_hull(points), chull(points))
  expect_identical(pareto_ranks(points, minimize = TRUE), as.integer(eaf::pareto_rank(as.matrix(points))))
  expect_equal(hypervolume(points, reference = c(5, 5), minimize = TRUE), eaf::hypervolume(as.matrix(points), c(5, 5)))
  labels <- sample(letters, 3000, TRUE)
  clouds <- lapply(split(points, labels), function(set) sf::st_multipoint(as.matrix(set)))
  shapes <- sf::st_convex_hull(sf::st_sfc(clouds))
  found <- measure_hulls(points, groups = labels)
  expect_equal(found$area, sf::st_area(shapes), ignore_attr = TRUE)
  centroids <- sf::st_coordinates(sf::st_centroid(shapes))
  expect_equal(cbind(found$centroid_x, found$centroid_y), centroids, ignore_attr = TRUE)
  inside <- lengths(sf::st_intersects(sf::st_as_sf(points, coords = 1:2), shapes[1])) > 0
  expect_identical(in_hull(points, points[labels == "a", ]), inside)
})
