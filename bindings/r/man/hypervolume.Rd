\name{hypervolume}
\alias{hypervolume}
\alias{hypervolume_contributions}
\title{The Area That a Front Dominates}
\description{
\code{hypervolume} is the area that the points dominate and that is better than a reference point on both axes. \code{hypervolume_contributions} is, for each point, what the front's area loses without it: 0 if it is dominated or has a copy. A dominated point does not take its place.
}
\usage{
hypervolume(x, y = NULL, reference, minimize = FALSE, na.rm = FALSE,
            threads = 1L)

hypervolume_contributions(x, y = NULL, reference, minimize = FALSE,
                          na.rm = FALSE, threads = 1L)
}
\arguments{
  \item{x, y}{The points: two vectors, or in \code{x} alone a matrix or a data frame of two columns. See \link{synhull} for the types.}
  \item{reference}{An x and a y, which are matched by name as those of \code{minimize} are. It may come second if there is no \code{y}.}
  \item{minimize}{Whether less is better: one value for both axes, or one for each. Two that have the names of the columns or vectors, or else x and y, are matched by name.}
  \item{na.rm}{Whether to leave out rows with an \code{NA} or a \code{NaN}, which are otherwise an error. They contribute 0.}
  \item{threads}{The most threads to use.}
}
\value{
One number, or one for each row. Each is within 4 units in its last place.
}
\seealso{
\code{\link{maxima}}
}
\examples{
costs <- cbind(c(1, 2, 3), c(3, 1, 3))
hypervolume(costs, reference = c(4, 4), minimize = TRUE)
hypervolume_contributions(costs, reference = c(4, 4), minimize = TRUE)
}
