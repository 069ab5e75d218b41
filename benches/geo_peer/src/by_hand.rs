//! What a programmer would write rather than take a dependency. The hulls use plain floating point, so are not exact.

pub type Point = [f64; 2];

fn is_before(a: &Point, b: &Point) -> std::cmp::Ordering {
    a.partial_cmp(b).unwrap_or(std::cmp::Ordering::Equal)
}

fn leftwards(from: Point, to: Point, point: Point) -> f64 {
    (to[0] - from[0]) * (point[1] - from[1]) - (to[1] - from[1]) * (point[0] - from[0])
}

/// The standard library's stable sort, which notices runs, and Andrew's scan.
pub fn hull_by_sorting(points: &mut [Point], hull: &mut Vec<Point>) {
    points.sort_by(is_before);
    for backwards in [false, true] {
        let start = hull.len();
        for step in 0..points.len() {
            let point = points[if backwards { points.len() - 1 - step } else { step }];
            while let [.., from, to] = hull[start..]
                && leftwards(from, to, point) <= 0.0
            {
                hull.pop();
            }
            hull.push(point);
        }
        hull.pop();
    }
}

pub fn hull_by_dividing(points: &mut [Point], hull: &mut Vec<Point>) {
    let (mut left, mut right) = (points[0], points[0]);
    for &point in &*points {
        (left, right) =
            (if point[0] < left[0] { point } else { left }, if point[0] > right[0] { point } else { right });
    }
    divide([left, right], points, hull);
    divide([right, left], points, hull);
}

/// Quickhull's recursion, with a partition that does not branch.
fn divide([from, to]: [Point; 2], points: &mut [Point], hull: &mut Vec<Point>) {
    let (mut beyond, mut peak, mut greatest) = (0, from, 0.0);
    for at in 0..points.len() {
        let height = leftwards(from, to, points[at]);
        if height > greatest {
            (peak, greatest) = (points[at], height);
        }
        points.swap(beyond, at);
        beyond += usize::from(height > 0.0);
    }
    if beyond == 0 {
        hull.push(to);
    } else {
        divide([from, peak], &mut points[..beyond], hull);
        divide([peak, to], &mut points[..beyond], hull);
    }
}

pub fn front_by_sorting(points: &mut [Point], front: &mut Vec<Point>) {
    points.sort_by(is_before);
    for &point in points.iter().rev() {
        if front.last().is_none_or(|member| point[1] > member[1]) {
            front.push(point);
        }
    }
}

/// First drops what lies below and left of the point that spans the most area with the least x and y.
pub fn front_by_pruning(points: &mut [Point], front: &mut Vec<Point>) {
    let [left, bottom] =
        points.iter().fold(points[0], |low, point| [low[0].min(point[0]), low[1].min(point[1])]);
    let (mut pivot, mut greatest, mut kept) = (points[0], 0.0, 0);
    for &point in &*points {
        let area = (point[0] - left) * (point[1] - bottom);
        if area > greatest {
            (pivot, greatest) = (point, area);
        }
    }
    for at in 0..points.len() {
        points[kept] = points[at];
        kept += usize::from((points[at][0] > pivot[0]) | (points[at][1] > pivot[1]));
    }
    points[kept] = pivot;
    front_by_sorting(&mut points[..=kept], front);
}
