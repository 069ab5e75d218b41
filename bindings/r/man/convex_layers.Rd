\name{convex_layers}
\alias{convex_layers}
\title{Peel Points Hull by Hull}
\description{
Gives each point's layer: 1 on the boundary of the hull, 2 on that of the rest, and so on. All points on a boundary share its layer, collinear and equal ones included.
}
\usage{
convex_layers(x, y = NULL, na.rm = FALSE)
}
\arguments{
  \item{x, y}{The points: two vectors, or in \code{x} alone a matrix or a data frame of two columns. See \link{synhull} for the types.}
  \item{na.rm}{Whether to leave out rows with an \code{NA} or a \code{NaN}, which are otherwise an error. They get \code{NA}.}
}
\value{
An integer for each row.
}
\seealso{
\code{\link{convex_hull}}, \code{\link{pareto_ranks}}
}
\examples{
layers <- convex_layers(faithful)
plot(faithful, col = ifelse(layers <= 2, "red", "grey"))
}
