//! The crowding distances of Deb, Pratap, Agarwal and Meyarivan's NSGA-II.

use super::real::Real;
use crate::chain::Task;
use crate::error::Result;
use crate::geometry::{Coord, Item, Point, View};
use crate::maxima::for_each_ranked;
use crate::system::memory::{self, Grow};

/// A point with no equal of lower index.
struct Senior<T> {
    item: Item<T>,
    rank: usize,
}

/// What is known of a rank, by positions among the seniors.
#[derive(Clone, Copy)]
struct Rank {
    ends: [usize; 2],
    /// The last two that the second pass has met.
    behind: [usize; 2],
}

/// Stores for each point the gap between its neighbours in its rank, as a share of the rank's range, summed over both
/// axes. A skipped point gets NaN.
pub fn crowding_distances<T: Coord>(task: &Task, view: &View<'_, T>, distances: &mut [f64]) -> Result<()> {
    distances.fill(f64::NAN);
    let (mut seniors, mut ranks) = (memory::with_capacity::<Senior<T>>(view.len())?, Vec::<Rank>::new());
    for_each_ranked(task, view, |item, rank| {
        distances[item.index] = 0.0;
        if let Some(last) = seniors.last_mut().filter(|last| last.item.point == item.point) {
            last.item.index = last.item.index.min(item.index);
            return Ok(());
        }
        let position = seniors.len();
        seniors.push(Senior { item, rank });
        match ranks.get_mut(rank) {
            Some(rank) => rank.ends[1] = position,
            None => ranks.try_push(Rank { ends: [position; 2], behind: [position; 2] })?,
        }
        Ok(())
    })?;
    let point = |position: usize| seniors[position].item.point;
    for (position, Senior { item, rank }) in seniors.iter().enumerate() {
        let Rank { ends, behind: [earlier, last] } = ranks[*rank];
        if last != ends[0] {
            let (gap, range) = ([point(earlier), item.point], ends.map(point));
            distances[seniors[last].item.index] =
                share_of_x(gap, range) + share_of_x(gap.map(Point::transposed), range.map(Point::transposed));
        }
        if ends.contains(&position) {
            distances[item.index] = f64::INFINITY;
        }
        ranks[*rank].behind = [last, position];
    }
    Ok(())
}

/// Of an infinite range, the limit: finite values count as 0, and infinite ones as 1 or -1.
#[inline(always)]
fn share_of_x<T: Coord>(gap: [Point<T>; 2], range: [Point<T>; 2]) -> f64 {
    let limit = |point: Point<T>| if point.x.to_f64().is_finite() { 0.0 } else { point.x.to_f64().signum() };
    if range.map(limit) == [0.0; 2] {
        (Real::difference(gap[0].x, gap[1].x) / Real::difference(range[0].x, range[1].x)).rounded()
    } else {
        (limit(gap[1]) - limit(gap[0])) / (limit(range[1]) - limit(range[0]))
    }
}
