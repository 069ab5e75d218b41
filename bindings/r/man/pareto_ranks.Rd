\name{pareto_ranks}
\alias{pareto_ranks}
\alias{crowding_distances}
\title{Non-Dominated Sorting and Crowding}
\description{
\code{pareto_ranks} gives each point's rank: 1 on the Pareto front, 2 on the front of the rest, and so on. Equal points share a rank.

\code{crowding_distances} gives those of NSGA-II. For each axis, the gap between a point's neighbours in its rank is divided by that rank's range, and the two shares are added. A rank's two ends get \code{Inf}. Of equal points the first counts, and the others get 0. It takes no ordered factor.
}
\usage{
pareto_ranks(x, y = NULL, minimize = FALSE, na.rm = FALSE)

crowding_distances(x, y = NULL, minimize = FALSE, na.rm = FALSE)
}
\arguments{
  \item{x, y}{The points: two vectors, or in \code{x} alone a matrix or a data frame of two columns. See \link{synhull} for the types.}
  \item{minimize}{Whether less is better: one value for both axes, or one for each. Two that have the names of the columns or vectors, or else x and y, are matched by name.}
  \item{na.rm}{Whether to leave out rows with an \code{NA} or a \code{NaN}, which are otherwise an error. They get \code{NA}.}
}
\value{
A number for each row.
}
\seealso{
\code{\link{maxima}}
}
\examples{
goals <- mtcars[c("mpg", "hp")]
best_first <- order(pareto_ranks(goals), -crowding_distances(goals))
head(goals[best_first, ])
}
