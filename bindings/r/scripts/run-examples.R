# Usage: Rscript run-examples.R PAGE
# Runs the page's blocks of R in turn. Each must print just its `#>` lines. Pictures go to r-1.png and so on.

page <- readLines(commandArgs(trailingOnly = TRUE))
starts <- which(page == "```r")
stopifnot(length(starts) > 0)
png("r-%d.png", width = 900, height = 600, res = 130)
for (start in starts) {
  block <- page[start + seq_len(match("```", page[-seq_len(start)]) - 1)]
  printed <- capture.output(source(exprs = parse(text = block), print.eval = TRUE, echo = FALSE, spaced = FALSE))
  promised <- sub("^#> ?", "", grep("^#>", block, value = TRUE))
  if (!identical(trimws(printed, "right"), promised)) {
    stop("the block at line ", start, " prints:\n", paste(printed, collapse = "\n"))
  }
}
