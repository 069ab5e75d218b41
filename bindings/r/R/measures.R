# In the order of their numbers in synhull.h, each with what the names of its columns end in.
measure_parts <- list(
  area = "",
  perimeter = "",
  centroid = c("_x", "_y"),
  diameter = "",
  width = "",
  width_direction = c("_x", "_y"),
  rectangle = paste0("_", rep(1:4, each = 2L), c("_x", "_y")),
  rectangle_area = "",
  rectangle_sides = c("_long", "_short"),
  rectangle_angle = "",
  circle_center = c("_x", "_y"),
  circle_radius = "",
  second_moments = c("_xx", "_yy", "_xy")
)

measure_hulls <- function(x, y = NULL, groups, measures = NULL, na.rm = FALSE, threads = 1L) {
  parts <- chosen_measures(measures)
  points <- read_points(x, y, "numbers", na.rm)
  sets <- if (missing(groups)) one_set(points) else sets_by_label(points, keys_in(groups, points$count), na.rm)
  numbers <- match(names(parts), names(measure_parts)) - 1L
  values <- .Call(
    c_measure, columns_of_one(sets), settings_of(threads = threads), as.double(sets$offsets), numbers, lengths(parts)
  )
  values <- accepted(values, sets, takes_infinity = FALSE)
  columns <- c(list(), sets$labels, do.call(c, Map(split_up, values, parts, names(parts))))
  twice <- names(columns)[duplicated(names(columns))]
  if (length(twice) > 0L) fail("the result would have two columns `", twice[[1L]], "`: rename that of `groups`")
  structure(columns, class = "data.frame", row.names = .set_row_names(length(sets$offsets) - 1L))
}

chosen_measures <- function(measures) {
  if (is.null(measures)) return(measure_parts[!names(measure_parts) %in% c("rectangle", "second_moments")])
  if (!is.character(measures) || !all(measures %in% names(measure_parts))) {
    fail("`measures` must be some of ", toString(dQuote(names(measure_parts), FALSE)))
  }
  measure_parts[unique(measures)]
}

# The library gives a measure's values set after set.
split_up <- function(values, parts, name) {
  dim(values) <- c(length(parts), length(values) / length(parts))
  structure(lapply(seq_along(parts), function(part) values[part, ]), names = paste0(name, parts))
}

one_set <- function(points) {
  c(points, list(offsets = c(0, NROW(points$columns[[1L]]))))
}

# The points label after label, with the `labels` and the `offsets` at which each starts. A label stays even if all its
# points are left out.
sets_by_label <- function(points, keys, na.rm) {
  codes <- Reduce(joined_codes, lapply(keys, codes_of))
  sets <- .Call(c_group, codes)
  if (anyNA(as_number(codes))) {
    if (!na.rm) {
      row <- plain(match(TRUE, is.na(as_number(codes))))
      fail("`groups` is NA in row ", row, ": pass na.rm = TRUE to leave such rows out, or use addNA()")
    }
    # NA is the least of the codes.
    sets <- list(rows = sets$rows[-seq_len(sets$offsets[[2L]])], offsets = sets$offsets[-1L] - sets$offsets[[2L]])
  }
  firsts <- sets$rows[sets$offsets[-length(sets$offsets)] + 1L]
  sets$labels <- lapply(keys, function(key) unname(take(key, firsts)))
  places <- sets$rows
  if (!is.null(points$rows)) {
    places <- spread(points, seq_along(points$rows), NA)[places]
    sets$offsets <- c(0, cumsum(!is.na(places)))[sets$offsets + 1L]
    places <- places[!is.na(places)]
    sets$rows <- points$rows[places]
  }
  c(sets, list(columns = lapply(axes_of(points), take, places), subjects = points$subjects))
}

# The vectors of labels, by the names of their columns in the result.
keys_in <- function(groups, count) {
  keys <- if (is.list(groups) && !inherits(groups, "POSIXlt")) as.list(groups) else list(label = groups)
  if (length(keys) == 0L || is.null(names(keys)) || !all(nzchar(names(keys)))) {
    fail("`groups` must be a vector of labels, or a data frame or a named list of such")
  }
  lapply(keys, checked_key, count)
}

checked_key <- function(key, count) {
  if (inherits(key, "POSIXlt")) key <- as.POSIXct(key)
  if (is.null(key)) fail("`groups` is NULL: check the name of its column")
  if (!is.atomic(key) || length(key) != NROW(key)) fail("`groups` must hold vectors, not a ", class(key)[[1L]])
  if (length(key) != count) fail("`groups` has ", plain(length(key)), " labels for ", plain(count), " points")
  key
}

# Integers or integer64 that sort as the labels do.
codes_of <- function(key) {
  if (typeof(key) == "integer" || is_integer64(key)) key else match(unclass(key), sort(unique(unclass(key))))
}

# Codes that sort by the first, and then by the second.
joined_codes <- function(first, second) {
  ranks <- lapply(list(first, second), function(codes) {
    sets <- .Call(c_group, codes)
    sizes <- diff(sets$offsets)
    replace(replace(integer(length(codes)), sets$rows, rep(seq_along(sizes), sizes)), is.na(as_number(codes)), NA)
  })
  rows <- order(ranks[[1L]], ranks[[2L]], na.last = NA)
  is_new <- diff(c(0L, ranks[[1L]][rows])) != 0L | diff(c(0L, ranks[[2L]][rows])) != 0L
  replace(rep(NA_integer_, length(first)), rows, cumsum(is_new))
}
