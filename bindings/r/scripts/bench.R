# Usage: Rscript bench.R TABLE
# Times the package beside its peers, on different sets each round, and writes a Markdown table.

library(synhull)
set.seed(1)

seconds <- function(call, input) {
  gc()
  start <- Sys.time()
  answer <- call(input)
  list(time = as.numeric(Sys.time() - start, units = "secs"), answer = answer)
}

duration <- function(time) {
  paste(format(signif(1000 * time, 3), big.mark = ","), "ms")
}

# The median time of each call, taken in turns. `agree` takes the answers of ours and of a peer.
race <- function(task, make, ours, peers, agree, rounds = 7) {
  times <- replicate(rounds, {
    input <- make()
    runs <- lapply(c(ours, peers), seconds, input)
    for (run in runs[-1]) stopifnot(agree(runs[[1]]$answer, run$answer))
    vapply(runs, `[[`, 0, "time")
  })
  medians <- apply(times, 1, median)
  leads <- sprintf("%s %s (%.0f)", names(peers), vapply(medians[-1], duration, ""), medians[-1] / medians[1])
  sprintf("| %s | %s | %s |", task, duration(medians[1]), paste(leads, collapse = "; "))
}

cloud <- function(count, draw = runif) function() cbind(draw(count), draw(count))
equal <- function(a, b) isTRUE(all.equal(a, b, check.attributes = FALSE))

sort_and_sweep <- function(points) {
  rows <- order(points[, 1], points[, 2])
  rows[!duplicated(cummin(points[rows, 2]))]
}

plots <- function() {
  data.frame(x = runif(1e6), y = runif(1e6), plot = sample(rep(seq_len(1e5), 10)))
}

areas_by_sf <- function(points) {
  xy <- cbind(points$x, points$y)
  shapes <- lapply(split(seq_len(nrow(xy)), points$plot), function(rows) sf::st_multipoint(xy[rows, ]))
  sf::st_area(sf::st_convex_hull(sf::st_sfc(shapes)))
}

rows <- c(
  race("hull, 1,000,000 in a square", cloud(1e6), convex_hull, list(`chull` = chull), setequal),
  race("hull, 1,000,000 normal", cloud(1e6, rnorm), convex_hull, list(`chull` = chull), setequal),
  race(
    "front, 1,000,000 in a square", cloud(1e6), function(points) maxima(points, minimize = TRUE),
    list(eaf = function(points) which(eaf::is_nondominated(points)), `order and cummin` = sort_and_sweep), setequal
  ),
  race(
    "ranks, 20,000 in a square", cloud(2e4), function(points) pareto_ranks(points, minimize = TRUE),
    list(eaf = eaf::pareto_rank), equal
  ),
  race(
    "areas, 100,000 groups of 10, shuffled", plots,
    function(points) measure_hulls(points$x, points$y, points$plot, measures = "area")$area,
    list(sf = areas_by_sf), equal, rounds = 5
  )
)
versions <- sprintf("One thread; R %s, sf %s, eaf %s.", getRversion(), packageVersion("sf"), packageVersion("eaf"))
text <- c("| task | synhull | peers, and their time over synhull's |", "| --- | --: | --- |", rows, "", versions)
writeLines(text)
writeLines(text, commandArgs(trailingOnly = TRUE))
