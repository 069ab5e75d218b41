\name{measure_hulls}
\alias{measure_hulls}
\title{Measure the Hull of Each Group}
\description{
Measures the convex hull of the points of each label, all in one call. Lengths and areas are planar, and in the units of the coordinates: project longitudes and latitudes first.
}
\usage{
measure_hulls(x, y = NULL, groups, measures = NULL,
              na.rm = FALSE, threads = 1L)
}
\arguments{
  \item{x, y}{The points: two vectors, or in \code{x} alone a matrix or a data frame of two columns. See \link{synhull} for the types.}
  \item{groups}{A label for each row, or a data frame or a named list of several. Without it, all the points are one group.}
  \item{measures}{The names of the measures to compute, from those below. Unless given, all but \code{"rectangle"} and \code{"second_moments"}.}
  \item{na.rm}{Whether to leave out rows with an \code{NA} or a \code{NaN}, which are otherwise an error. That goes for labels too. A label whose points are all left out keeps its row.}
  \item{threads}{The most threads to use.}
}
\value{
A data frame with one row for each label that occurs, in the order of \code{sort}. If there are groups, they come first: as \code{label}, or by their own names. The measures follow:
  \item{area, perimeter}{For two points, 0 and twice their distance.}
  \item{centroid}{The area's centre of mass, as \code{centroid_x} and \code{centroid_y}. \code{NaN} if there is no point.}
  \item{diameter}{The greatest distance between two points.}
  \item{width, width_direction}{The least distance between two parallel lines that enclose the hull, and the \code{_x} and \code{_y} of the unit vector across them.}
  \item{rectangle}{The corners of the enclosing rectangle of least area, from \code{rectangle_1_x} to \code{rectangle_4_y}.}
  \item{rectangle_area, rectangle_sides, rectangle_angle}{Its area, its \code{_long} and its \code{_short} side, and the radians from the x axis to the long one.}
  \item{circle_center, circle_radius}{Of the smallest enclosing circle.}
  \item{second_moments}{The integrals \code{_xx}, \code{_yy} and \code{_xy} over the area, about the centroid.}

Lengths and areas are within 8 units in their last place, however thin the hull and however far from the origin.
}
\seealso{
\code{\link{convex_hull}}
}
\examples{
measure_hulls(iris[1:2], groups = iris$Species, measures = c("area", "centroid"))
}
