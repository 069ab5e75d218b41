convex_hull <- function(x, y = NULL, clockwise = FALSE, keep_collinear = FALSE, upper = FALSE, lower = FALSE,
                        na.rm = FALSE, method = "auto", threads = 1L) {
  flags <- list(clockwise = clockwise, keep_collinear = keep_collinear, upper = upper, lower = lower)
  settings <- settings_of(flags, method, threads)
  if (clockwise + upper + lower > 1L) fail("only one of `clockwise`, `upper` and `lower` can be TRUE")
  points <- read_points(x, y, "numbers", na.rm)
  corners <- .Call(c_solve, TRUE, columns_of_one(points), settings)
  given_rows(points, accepted(corners, points, takes_infinity = FALSE))
}

convex_layers <- function(x, y = NULL, na.rm = FALSE) {
  points <- read_points(x, y, "numbers", na.rm)
  layers <- .Call(c_peel, TRUE, columns_of_one(points), settings_of())
  spread(points, accepted(layers, points, takes_infinity = FALSE), NA_integer_)
}

in_hull <- function(x, y = NULL, hull, na.rm = FALSE) {
  if (missing(hull) && comes_second(x, y)) return(in_hull(x, hull = y, na.rm = na.rm))
  points <- read_points(x, y, "numbers", na.rm)
  outline <- read_points(hull, NULL, "numbers", na.rm, "hull")
  if (is_swapped(outline$names, points)) {
    outline$columns <- rev(axes_of(outline))
    outline$subjects <- rev(outline$subjects)
  }
  columns <- columns_for(list(outline, points))
  is_inside <- .Call(c_contains, columns[[1L]], columns[[2L]])
  if (is.null(is_inside)) refuse_unusable(outline, takes_infinity = FALSE)
  spread(points, accepted(is_inside, points, takes_infinity = FALSE), NA)
}
