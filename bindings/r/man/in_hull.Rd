\name{in_hull}
\alias{in_hull}
\title{Whether Points Lie in a Hull}
\description{
Tells exactly which points lie inside the convex hull of some others, or on its boundary.
}
\usage{
in_hull(x, y = NULL, hull, na.rm = FALSE)
}
\arguments{
  \item{x, y}{The points: two vectors, or in \code{x} alone a matrix or a data frame of two columns. See \link{synhull} for the types.}
  \item{hull}{A matrix or a data frame of the points whose hull is meant, in any order. It may come second if there is no \code{y}. If its columns have the names of those of \code{x}, they are matched by name.}
  \item{na.rm}{Whether to leave out rows with an \code{NA} or a \code{NaN}, which are otherwise an error. In \code{x} they get \code{NA}.}
}
\value{
A logical for each row.
}
\seealso{
\code{\link{convex_hull}}
}
\examples{
setosa <- iris[iris$Species == "setosa", 1:2]
table(iris$Species, in_hull(iris[1:2], hull = setosa))
}
