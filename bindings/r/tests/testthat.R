library(testthat)
library(synhull)

test_check("synhull")
