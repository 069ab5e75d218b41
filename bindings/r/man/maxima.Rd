\name{maxima}
\alias{maxima}
\alias{is_maximal}
\title{The Pareto Front of Points}
\description{
Finds the points that no other distinct point equals or betters on both axes. Greater is better, unless an axis is minimised. An axis may hold dates, times or an ordered factor, and infinities are ordinary values.
}
\usage{
maxima(x, y = NULL, minimize = FALSE, keep_duplicates = FALSE,
       convex = FALSE, na.rm = FALSE, method = "auto", threads = 1L)

is_maximal(x, y = NULL, minimize = FALSE, convex = FALSE,
           na.rm = FALSE, method = "auto", threads = 1L)
}
\arguments{
  \item{x, y}{The points: two vectors, or in \code{x} alone a matrix or a data frame of two columns. See \link{synhull} for the types.}
  \item{minimize}{Whether less is better: one value for both axes, or one for each. Two that have the names of the columns or vectors, or else x and y, are matched by name.}
  \item{keep_duplicates}{List every copy of a maximal point, not only the first.}
  \item{convex}{Keep only the efficient frontier: those members that are corners of the hull on its better side. This takes no ordered factor and no infinite member.}
  \item{na.rm}{Whether to leave out rows with an \code{NA} or a \code{NaN}, which are otherwise an error. They are not maximal, and indices still count them.}
  \item{method}{\code{"auto"} is the fastest. \code{"synergistic"}, \code{"order"}, \code{"structure"} and \code{"sort"} give the same answer.}
  \item{threads}{The most threads to use.}
}
\value{
\code{maxima} gives the front's rows, in ascending x. \code{is_maximal} gives a logical for each row, which is true for every copy of a member.
}
\seealso{
\code{\link{pareto_ranks}}, \code{\link{hypervolume}}
}
\examples{
mtcars[maxima(mtcars$mpg, mtcars$hp), c("mpg", "hp")]

subset(mtcars, is_maximal(qsec, mpg, minimize = c(TRUE, FALSE)))
}
