# From arguments to the three integers of a synhull_options. The numbers are those of synhull.h.

flag_values <- c(
  clockwise = 1L, keep_collinear = 2L, upper = 4L, lower = 8L,
  minimize_x = 16L, minimize_y = 32L, keep_duplicates = 64L, convex = 512L
)
method_names <- c("auto", "synergistic", "order", "structure", "sort")

fail <- function(...) {
  stop(..., call. = FALSE)
}

check_flag <- function(value, name) {
  if (!isTRUE(value) && !isFALSE(value)) fail("`", name, "` must be TRUE or FALSE")
  value
}

settings_of <- function(flags = list(), method = "auto", threads = 1L) {
  bits <- 0L
  for (name in names(flags)) bits <- bits + check_flag(flags[[name]], name) * flag_values[[name]]
  if (!is.character(method) || length(method) != 1L || !method %in% method_names) {
    fail("`method` must be one of ", toString(dQuote(method_names, FALSE)))
  }
  if (!is_count(threads)) fail("`threads` must be a positive whole number")
  c(bits, match(method, method_names) - 1L, as.integer(min(threads, .Machine$integer.max)))
}

is_count <- function(value) {
  is.numeric(value) && length(value) == 1L && isTRUE(value >= 1 && value == round(value))
}

directions <- function(minimize, points) {
  if (!is.logical(minimize) || !length(minimize) %in% 1:2 || anyNA(minimize)) {
    fail("`minimize` must be TRUE or FALSE, or one of these for each of x and y")
  }
  if (length(minimize) == 1L && !is.null(names(minimize))) fail("`minimize` names one axis: name both, or neither")
  minimize <- if (is_swapped(names(minimize), points)) rev(minimize) else minimize
  list(minimize_x = minimize[[1L]], minimize_y = minimize[[length(minimize)]])
}

# Whether two names are those of the points' axes, or else x and y, the other way round. One of them is enough.
is_swapped <- function(names, points) {
  if (length(names) != 2L || identical(names, points$names)) return(FALSE)
  axes <- match(names, points$names, incomparables = "")
  if (all(is.na(axes))) axes <- match(names, c("x", "y"))
  if (isTRUE(axes[[1L]] == axes[[2L]])) fail("both names stand for one axis: ", toString(names))
  any(axes == 2:1, na.rm = TRUE)
}
