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

measure_hulls <- function(x, y = NULL, groups = NULL, measures = NULL, na.rm = FALSE, threads = 1L) {
  parts <- chosen_measures(measures)
  points <- read_points(x, y, "numbers", na.rm)
  sets <- if (is.null(groups)) one_set(points) else sets_by_label(points, groups, na.rm)
  numbers <- match(names(parts), names(measure_parts)) - 1L
  values <- .Call(
    c_measure, columns_of_one(sets), settings_of(threads = threads), as.double(sets$offsets), numbers, lengths(parts)
  )
  values <- accepted(values, points, takes_infinity = FALSE)
  columns <- c(if (!is.null(groups)) list(label = sets$labels), do.call(c, Map(split_up, values, parts, names(parts))))
  structure(as.list(columns), class = "data.frame", row.names = .set_row_names(length(sets$offsets) - 1L))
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
sets_by_label <- function(points, groups, na.rm) {
  codes <- codes_of(groups, points$count)
  sets <- .Call(c_group, codes)
  if (anyNA(as_number(codes))) {
    if (!na.rm) {
      row <- plain(match(TRUE, is.na(as_number(codes))))
      fail("`groups` is NA in row ", row, ": pass na.rm = TRUE to leave such rows out, or use addNA()")
    }
    # NA is the least of the codes.
    sets <- list(rows = sets$rows[-seq_len(sets$offsets[[2L]])], offsets = sets$offsets[-1L] - sets$offsets[[2L]])
  }
  sets$labels <- unname(take(groups, sets$rows[sets$offsets[-length(sets$offsets)] + 1L]))
  places <- sets$rows
  if (!is.null(points$rows)) {
    places <- spread(points, seq_along(points$rows), NA)[places]
    sets$offsets <- c(0, cumsum(!is.na(places)))[sets$offsets + 1L]
    places <- places[!is.na(places)]
    sets$rows <- points$rows[places]
  }
  c(sets, list(columns = lapply(axes_of(points), take, places), subjects = points$subjects))
}

# Integers or integer64 that sort as the labels do.
codes_of <- function(groups, count) {
  if (!is.atomic(groups) || length(groups) != NROW(groups)) {
    fail("`groups` must be one vector of labels: join several with interaction()")
  }
  if (length(groups) != count) fail("`groups` has ", plain(length(groups)), " labels for ", plain(count), " points")
  if (typeof(groups) == "integer" || is_integer64(groups)) return(groups)
  match(unclass(groups), sort(unique(unclass(groups))))
}
