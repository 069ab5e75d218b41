\name{convex_hull}
\alias{convex_hull}
\title{The Convex Hull of Points}
\description{
Finds the corners of the convex hull, exactly. With \code{clockwise = TRUE} it runs as that of \code{\link[grDevices]{chull}} does, from another start.
}
\usage{
convex_hull(x, y = NULL, clockwise = FALSE, keep_collinear = FALSE,
            upper = FALSE, lower = FALSE, na.rm = FALSE, method = "auto",
            threads = 1L)
}
\arguments{
  \item{x, y}{The points: two vectors, or in \code{x} alone a matrix or a data frame of two columns. See \link{synhull} for the types.}
  \item{clockwise}{Go the other way round, from the same start.}
  \item{keep_collinear}{Also list each distinct point that lies on an edge.}
  \item{upper, lower}{List that chain alone, in ascending x.}
  \item{na.rm}{Whether to leave out rows with an \code{NA} or a \code{NaN}, which are otherwise an error. Indices still count them.}
  \item{method}{\code{"auto"} is the fastest. \code{"synergistic"}, \code{"order"}, \code{"structure"} and \code{"sort"} give the same answer.}
  \item{threads}{The most threads to use.}
}
\value{
The corners' rows, counter-clockwise from the least (x, y). The ring is not closed. Among equal points the first stands for all, and collinear points give their two ends.
}
\seealso{
\code{\link{measure_hulls}}, \code{\link{in_hull}}, \code{\link{convex_layers}}
}
\examples{
corners <- convex_hull(faithful)
plot(faithful)
polygon(faithful[corners, ])

convex_hull(c(0, 2, 4, 2), c(0, 0, 0, 3), keep_collinear = TRUE)
}
