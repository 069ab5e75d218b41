x <- c(0, 0, 4, 2, 0, 0, 9)
y <- c(0, 0, 0, 0, 3, 1, 9)
codes <- c(2L, 1L, 2L, 1L, 2L, 1L, 3L)

test_that("each label gets a row, in sorted order, and keeps its type", {
  kinds <- list(
    c("a", "b", "c"), c(-5L, 0L, 7L), c(-0.5, 0.25, Inf), as.Date("2020-01-01") + 1:3,
    factor(c("z", "y", "w"), c("z", "y", "x", "w")), addNA(factor(c("a", "b", NA))),
    bit64::as.integer64(c("-3", "9007199254740992", "9007199254740993"))
  )
  for (labels in kinds) {
    found <- measure_hulls(x, y, labels[codes], measures = "area")
    expect_identical(found, data.frame(label = labels, area = c(1, 6, 0)))
  }
  expect_identical(measure_hulls(x, y, codes == 1)$label, c(FALSE, TRUE))
  expect_identical(dim(measure_hulls(numeric(), numeric(), character(), c("area", "centroid"))), c(0L, 4L))
})

test_that("many groups are measured as if alone", {
  sets <- Filter(nrow, tied_sets(100, seed = 4))
  labels <- rep(seq_along(sets), vapply(sets, nrow, 0))
  rows <- sample(length(labels))
  every <- names(measure_parts)
  found <- measure_hulls(do.call(rbind, sets)[rows, ], groups = labels[rows], measures = every, threads = 2)
  expect_identical(found[-1], do.call(rbind, lapply(sets, measure_hulls, measures = every)))
})

test_that("each column has its measure", {
  found <- measure_hulls(c(0, 6, 6, 0), c(0, 0, 8, 8), measures = names(measure_parts))
  expect_identical(unlist(found), c(
    area = 48, perimeter = 28, centroid_x = 3, centroid_y = 4, diameter = 10,
    width = 6, width_direction_x = 1, width_direction_y = 0,
    rectangle_1_x = 0, rectangle_1_y = 0, rectangle_2_x = 6, rectangle_2_y = 0,
    rectangle_3_x = 6, rectangle_3_y = 8, rectangle_4_x = 0, rectangle_4_y = 8,
    rectangle_area = 48, rectangle_sides_long = 8, rectangle_sides_short = 6, rectangle_angle = pi / 2,
    circle_center_x = 3, circle_center_y = 4, circle_radius = 5,
    second_moments_xx = 144, second_moments_yy = 256, second_moments_xy = 0
  ))
})

test_that("a missing label is an error, or leaves its row out", {
  for (groups in list(codes, codes + 0, letters[codes], factor(codes), bit64::as.integer64(codes))) {
    groups[c(3, 7)] <- NA
    expect_error(measure_hulls(x, y, groups), "`groups` is NA in row 3")
    expect_identical(measure_hulls(x, y, groups, na.rm = TRUE)$perimeter[2], 6)
    expect_identical(measure_hulls(replace(x, 2, NA), y, groups, na.rm = TRUE)$diameter, c(sqrt(5), 3))
  }
  expect_identical(nrow(measure_hulls(x, y, rep(NA, 7), na.rm = TRUE)), 0L)
})

test_that("a label stays if its points are left out", {
  found <- measure_hulls(replace(x, codes == 2, NA), y, codes, na.rm = TRUE)
  expect_identical(found[c("label", "area")], data.frame(label = 1:3, area = c(1, 0, 0)))
  expect_identical(found$centroid_x[2:3], c(NaN, 9))
})

test_that("several columns of labels stay apart, and keep their names", {
  keys <- data.frame(site = c(1.5, 1, 1.5, 1, 1.5, 1, 1), depth = c(2, 5.2, 2, 5.2, 2, 5.2, 0), kind = factor("a"))
  right <- data.frame(site = c(1, 1, 1.5), depth = c(0, 5.2, 2), kind = factor("a"), area = c(0, 1, 6))
  expect_identical(measure_hulls(x, y, keys, "area"), right)
  keys$depth[7] <- NA
  expect_error(measure_hulls(x, y, keys), "`groups` is NA in row 7")
  expect_identical(measure_hulls(x, y, as.list(keys), "area", na.rm = TRUE)$area, c(1, 6))
})

test_that("labels are vectors, as long as the points", {
  expect_error(measure_hulls(x, y, 1:2), "2 labels for 7 points")
  expect_error(measure_hulls(x, y, NULL), "`groups` is NULL")
  expect_error(measure_hulls(x, y, list(codes, codes)), "a named list")
  expect_error(measure_hulls(x, y, cbind(codes, codes)), "must hold vectors")
  expect_error(measure_hulls(x, y, list(area = codes)), "two columns `area`")
  expect_error(measure_hulls(c(1, Inf, 3, Inf), 1:4, c(1, NA, 2, 1), na.rm = TRUE), "`x` is Inf in row 4")
})
