# What an axis may hold, and how axes come to one type with nothing rounded.

checked_axis <- function(axis, subject, need) {
  if (inherits(axis, "POSIXlt")) axis <- as.POSIXct(axis)
  if (length(axis) != NROW(axis) || is.list(axis)) fail(subject, " must be one vector, not a ", class(axis)[[1L]])
  if (is_integer64(axis)) return(as_integer64(axis))
  # The numbers inside these are not all of their value.
  if (isS4(axis) || inherits(axis, "units")) {
    fail(subject, " is of class ", class(axis)[[1L]], ": choose a unit, and convert with as.numeric()")
  }
  if (is.numeric(axis)) axis else checked_other_axis(axis, subject, need)
}

checked_other_axis <- function(axis, subject, need) {
  if (is.logical(axis) && all(is.na(axis))) return(as.double(axis))
  if (inherits(axis, c("Date", "POSIXct", "difftime"))) {
    if (need != "numbers") return(axis)
    fail(subject, " holds times, and this needs numbers: choose a unit, and convert with as.numeric()")
  }
  if (!is.ordered(axis)) refuse_axis(axis, subject)
  if (need != "order") fail(subject, " is an ordered factor, which has no distances: give each level a number")
  if (anyNA(levels(axis))) factor(axis) else axis
}

refuse_axis <- function(axis, subject) {
  cure <- if (is.factor(axis)) {
    paste(
      "its levels have no order: use ordered(levels = ) with them from least to greatest,",
      "or as.numeric(as.character()) if they spell numbers"
    )
  } else {
    "convert it to numbers"
  }
  # Text that spells no number is why a column was read as text.
  is_cause <- !is.na(axis) & is.na(suppressWarnings(as.numeric(as.character(axis))))
  row <- match(TRUE, is_cause, nomatch = match(FALSE, is.na(axis), nomatch = 1L))
  example <- if (is.atomic(axis) && length(axis) > 0L) paste0(", with ", format(axis[row]), " in row ", plain(row))
  fail(subject, " is ", if (is.factor(axis)) "a factor" else paste("of class", class(axis)[[1L]]), example, ": ", cure)
}

# The bit64 package keeps 64-bit integers in the bits of doubles. It need not be loaded.
is_integer64 <- function(values) {
  inherits(values, "integer64")
}

as_integer64 <- function(bits) {
  attributes(bits) <- list(class = "integer64")
  bits
}

is_double <- function(values) {
  is.double(values) && !is_integer64(values)
}

# Only an integer64 can be rounded by this.
as_number <- function(values) {
  if (is_integer64(values)) .Call(c_rounded, values) else unclass(values)
}

take <- function(values, rows) {
  if (is_integer64(values)) as_integer64(.subset(values, rows)) else values[rows]
}

# Takes a list of points that are to meet, and gives the columns of each as the library can read them together.
columns_for <- function(all) {
  if (any(vapply(unlist(lapply(all, `[[`, "columns"), recursive = FALSE), is_integer64, TRUE))) {
    return(columns_beside_integer64(all))
  }
  lapply(all, function(points) {
    types <- vapply(points$columns, typeof, "")
    if (all(types == types[[1L]])) points$columns else lapply(points$columns, as_doubles)
  })
}

as_doubles <- function(values) {
  if (is_double(values)) values else as.double(as_number(values))
}

columns_beside_integer64 <- function(all) {
  axes <- lapply(all, axes_of)
  if (!any(vapply(unlist(axes, recursive = FALSE), is_rounded, TRUE))) return(lapply(axes, lapply, as_doubles))
  Map(function(points, axes) Map(widened, axes, points$subjects, list(points)), all, axes)
}

is_rounded <- function(axis) {
  is_integer64(axis) && !identical(.Call(c_widened, as_number(axis)), unclass(axis), num.eq = FALSE, single.NA = FALSE)
}

widened <- function(axis, subject, points) {
  if (is_integer64(axis)) return(axis)
  wide <- as_integer64(.Call(c_widened, as_doubles(axis)))
  row <- match(TRUE, is.na(as_number(wide)))
  if (is.na(row)) return(wide)
  refuse_unusable(points, takes_infinity = TRUE)
  fail(
    subject, " is ", as_number(axis)[[row]], " in row ", plain(given_rows(points, row)),
    ", which is no 64-bit integer, and doubles would round the integer64 that it meets: subtract an origin from that"
  )
}

columns_of_one <- function(points) {
  columns_for(list(points))[[1L]]
}
