# The right answers, by their definitions. They are exact on small whole numbers, and on gmp's rationals.

tied_sets <- function(count, seed) {
  set.seed(seed)
  lapply(seq_len(count), function(set) matrix(sample(-3:3, 2 * (set %% 14), TRUE), ncol = 2))
}

turn <- function(x, y, a, b, c) {
  as.numeric(sign((x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a])))
}

# Gift wrapping, which takes the furthest of collinear points.
true_hull <- function(x, y) {
  rows <- order(as.numeric(x), as.numeric(y))
  rows <- rows[!duplicated(cbind(as.numeric(x), as.numeric(y))[rows, , drop = FALSE])]
  reach <- function(a, b) (x[a] - x[b])^2 + (y[a] - y[b])^2
  ring <- head(rows, 1)
  while (length(rows) > 1) {
    last <- ring[[length(ring)]]
    better <- function(best, row) {
      side <- turn(x, y, last, best, row)
      if (side < 0 || side == 0 && reach(last, row) > reach(last, best)) row else best
    }
    following <- Reduce(better, setdiff(rows, last))
    if (following == ring[[1]]) break
    ring <- c(ring, following)
  }
  ring
}

true_dominated <- function(x, y) {
  vapply(seq_along(x), function(at) any(x >= x[at] & y >= y[at] & (x > x[at] | y > y[at])), TRUE)
}

on_boundary <- function(x, y) {
  ring <- true_hull(x, y)
  vapply(seq_along(x), function(at) any(turn(x, y, ring, c(ring[-1], ring[1]), at) == 0), TRUE)
}

peeled <- function(x, y, is_outermost) {
  depths <- integer(length(x))
  while (any(depths == 0L)) {
    rest <- which(depths == 0L)
    depths[rest[is_outermost(x[rest], y[rest])]] <- max(depths) + 1L
  }
  depths
}

true_area <- function(x, y) {
  ring <- true_hull(x, y)
  following <- c(ring[-1], head(ring, 1))
  sum(x[ring] * y[following] - x[following] * y[ring]) / 2
}

# Of maximised points with the reference (-4, -4), by counting cells.
true_volume <- function(x, y) {
  cells <- expand.grid(x = -3:3, y = -3:3)
  sum(mapply(function(a, b) any(x >= a & y >= b), cells$x, cells$y))
}
