# Finds the two columns of some points. Doubles and integers stay where they are.
#
# Points are a list of `columns`, which are x and y or else one matrix; their `count`; the `names` of their axes, if
# any; the `subjects` that messages call those; and, if some points were left out, the `rows` that remain.

# `need` is what the call needs of an axis: its "order", its "distances", or the "numbers" themselves. The caller's own
# arguments `x` and `y` give two vectors their names.
read_points <- function(x, y, need, na.rm, argument = "x") {
  points <- if (is.null(y)) columns_in(x, argument) else columns_of(x, y, substitute(list(x, y), parent.frame()))
  if (length(points$columns) == 2L) {
    points$columns <- Map(checked_axis, points$columns, points$subjects, need)
    counts <- vapply(points$columns, NROW, 0)
    if (counts[[1L]] != counts[[2L]]) fail(paste(points$subjects, "has", plain(counts), "values", collapse = ", but "))
  }
  points$count <- NROW(points$columns[[1L]])
  without_gaps(points, check_flag(na.rm, "na.rm"))
}

is_table <- function(x) {
  is.matrix(x) && ncol(x) != 1L || is.data.frame(x) || is.list(x) && !is.object(x)
}

# Whether `y` stands for the argument after it, since `x` holds both axes.
comes_second <- function(x, y) {
  is_table(x) && !is.null(y)
}

columns_of <- function(x, y, call) {
  if (is_table(x)) fail("`x` holds both axes, so there can be no `y`: give the other arguments by name")
  list(columns = list(x, y), names = c(name_in(call[[2L]]), name_in(call[[3L]])), subjects = c("`x`", "`y`"))
}

# Of `cost` or `offers$cost`.
name_in <- function(expression) {
  if (is.call(expression) && identical(expression[[1L]], quote(`$`))) expression <- expression[[3L]]
  if (is.name(expression)) as.character(expression) else ""
}

columns_in <- function(table, argument) {
  subject <- paste0("`", argument, "`")
  if (!is_table(table)) {
    fail(subject, " must be a matrix or a data frame of two columns", if (argument == "x") ", or come with a `y`")
  }
  if (inherits(table, "sf")) fail(subject, " holds geometries: give sf::st_coordinates(", argument, ")[, 1:2]")
  if (is_xy_list(table)) table <- table[c("x", "y")]
  width <- if (is.matrix(table)) ncol(table) else length(table)
  if (width != 2L) fail(subject, " must have 2 columns, not ", width, ": choose those of x and y")
  names <- if (is.matrix(table)) colnames(table) else names(table)
  titles <- if (is.null(names) || !all(nzchar(names))) 1:2 else paste0("`", names, "`")
  subjects <- paste0("column ", titles, if (argument != "x") paste0(" of ", subject))
  list(columns = columns_of_table(table), names = names, subjects = subjects)
}

# Such as xy.coords() reads by name.
is_xy_list <- function(table) {
  is.list(table) && !is.object(table) && all(c("x", "y") %in% names(table))
}

columns_of_table <- function(table) {
  if (!is.matrix(table)) return(list(table[[1L]], table[[2L]]))
  if (is.numeric(table) && !is.object(table)) return(list(table))
  lapply(0:1 * nrow(table), function(before) take(table, before + seq_len(nrow(table))))
}

# x and y, also of a matrix.
axes_of <- function(points) {
  columns <- points$columns
  if (length(columns) == 1L) list(columns[[1L]][, 1L], columns[[1L]][, 2L]) else columns
}

# The library finds a missing double by itself, which spares a pass. It would take any other NA for a number.
without_gaps <- function(points, na.rm) {
  to_scan <- if (na.rm) points$columns else Filter(Negate(is_double), points$columns)
  if (!any(vapply(to_scan, function(column) anyNA(as_number(column)), TRUE))) return(points)
  if (!na.rm) refuse_unusable(points, takes_infinity = TRUE)
  axes <- axes_of(points)
  points$rows <- which(!is.na(as_number(axes[[1L]])) & !is.na(as_number(axes[[2L]])), useNames = FALSE)
  points$columns <- lapply(axes, take, points$rows)
  points
}

# Stops at the first row that the library cannot take, if there is one.
refuse_unusable <- function(points, takes_infinity) {
  axes <- lapply(axes_of(points), as_number)
  firsts <- vapply(axes, function(axis) match(TRUE, if (takes_infinity) is.na(axis) else !is.finite(axis)), 0)
  axis <- which.min(firsts)
  if (length(axis) == 0L) return(invisible())
  value <- axes[[axis]][[firsts[[axis]]]]
  cure <- if (is.na(value)) "pass na.rm = TRUE to leave such rows out" else "a hull needs finite coordinates"
  fail(points$subjects[[axis]], " is ", value, " in row ", plain(given_rows(points, firsts[[axis]])), ": ", cure)
}

# The library's answer, which is NULL if it refused a coordinate.
accepted <- function(answer, points, takes_infinity) {
  if (!is.null(answer)) return(answer)
  refuse_unusable(points, takes_infinity)
  fail("a member of the front is infinite, so it has no convex part")
}

given_rows <- function(points, places) {
  if (is.null(points$rows)) places else points$rows[places]
}

# One answer for each row that was given.
spread <- function(points, answers, if_left_out) {
  if (is.null(points$rows)) answers else replace(rep(if_left_out, points$count), points$rows, answers)
}

plain <- function(number) {
  format(number, scientific = FALSE, trim = TRUE)
}
