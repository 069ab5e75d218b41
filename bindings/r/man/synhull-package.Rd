\name{synhull-package}
\alias{synhull-package}
\alias{synhull}
\docType{package}
\title{Exact Convex Hulls and Pareto Fronts of Planar Points}
\description{
Every result is the exact one for the numbers as they are stored. Start with \code{\link{convex_hull}}, \code{\link{measure_hulls}} and \code{\link{is_maximal}}.
}
\section{Points}{
Points are two vectors of one length, or a matrix, a data frame or a list of two columns, of which the first is x. A plain list with \code{x} and \code{y} is read by those names. Nothing is recycled or rounded.

\describe{
  \item{Doubles and integers}{are read where they are. If one axis has each, the integers are copied.}
  \item{\code{integer64}}{is exact over its whole range. Values that doubles would round can only meet whole numbers.}
  \item{Dates, times and time differences}{serve as axes of a front, of its ranks and of its crowding distances.}
  \item{Ordered factors}{serve as axes of a front and of its ranks.}
  \item{Plain factors, strings, logicals, and numbers with units}{are an error.}
  \item{\code{NA} and \code{NaN}}{are an error that names the row, unless \code{na.rm = TRUE}.}
  \item{Infinities}{are an error in a hull, and ordinary values in a front.}
}

Indices, ranks and layers count from 1. They are integers, or doubles if there are 2^31 points or more.
}
\references{
Jérémy Barbay and Carlos Ochoa, \dQuote{Synergistic Computation of Planar Maxima and Convex Hull}.
}
\examples{
convex_hull(c(0, 4, 2, 4, 0), c(0, 0, 1, 3, 5))
}
