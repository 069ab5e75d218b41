maxima <- function(x, y = NULL, minimize = FALSE, keep_duplicates = FALSE, convex = FALSE, na.rm = FALSE,
                   method = "auto", threads = 1L) {
  points <- read_points(x, y, if (isTRUE(convex)) "distances" else "order", na.rm)
  front_of(points, minimize, keep_duplicates, convex, method, threads)
}

is_maximal <- function(x, y = NULL, minimize = FALSE, convex = FALSE, na.rm = FALSE, method = "auto", threads = 1L) {
  points <- read_points(x, y, if (isTRUE(convex)) "distances" else "order", na.rm)
  replace(logical(points$count), front_of(points, minimize, keep_duplicates = TRUE, convex, method, threads), TRUE)
}

front_of <- function(points, minimize, keep_duplicates, convex, method, threads) {
  flags <- c(directions(minimize, points), list(keep_duplicates = keep_duplicates, convex = convex))
  members <- .Call(c_solve, FALSE, columns_of_one(points), settings_of(flags, method, threads))
  given_rows(points, accepted(members, points, takes_infinity = TRUE))
}

pareto_ranks <- function(x, y = NULL, minimize = FALSE, na.rm = FALSE) {
  points <- read_points(x, y, "order", na.rm)
  ranks <- .Call(c_peel, FALSE, columns_of_one(points), settings_of(directions(minimize, points)))
  spread(points, accepted(ranks, points, takes_infinity = TRUE), NA_integer_)
}

crowding_distances <- function(x, y = NULL, minimize = FALSE, na.rm = FALSE) {
  points <- read_points(x, y, "distances", na.rm)
  distances <- .Call(c_crowding, columns_of_one(points), settings_of(directions(minimize, points)))
  spread(points, accepted(distances, points, takes_infinity = TRUE), NA_real_)
}

hypervolume <- function(x, y = NULL, reference, minimize = FALSE, na.rm = FALSE, threads = 1L) {
  if (missing(reference) && comes_second(x, y)) return(hypervolume(x, NULL, y, minimize, na.rm, threads))
  volume_of(read_points(x, y, "numbers", na.rm), reference, minimize, threads, wants_each = FALSE)
}

hypervolume_contributions <- function(x, y = NULL, reference, minimize = FALSE, na.rm = FALSE, threads = 1L) {
  if (missing(reference) && comes_second(x, y)) return(hypervolume_contributions(x, NULL, y, minimize, na.rm, threads))
  points <- read_points(x, y, "numbers", na.rm)
  spread(points, volume_of(points, reference, minimize, threads, wants_each = TRUE), 0)
}

volume_of <- function(points, reference, minimize, threads, wants_each) {
  settings <- settings_of(directions(minimize, points), threads = threads)
  columns <- columns_for(list(points, read_reference(reference, points)))
  corner <- unlist(if (is_integer64(columns[[2L]][[1L]])) columns[[2L]] else lapply(columns[[2L]], as_doubles))
  accepted(.Call(c_volume, columns[[1L]], settings, corner, wants_each), points, takes_infinity = TRUE)
}

read_reference <- function(reference, points) {
  if (!is_table(reference) && length(reference) == 2L) {
    reference <- structure(lapply(1:2, take, values = reference), names = names(reference))
  }
  corner <- if (is_table(reference)) read_points(reference, NULL, "numbers", na.rm = TRUE, "reference")
  if (!isTRUE(corner$count == 1L) || !is.null(corner$rows)) fail("`reference` must be one x and one y, with no NA")
  corner$columns <- if (is_swapped(corner$names, points)) rev(axes_of(corner)) else axes_of(corner)
  corner
}
