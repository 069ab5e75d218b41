//! Merging hulls or fronts, with or without a certificate.

use super::{Method, Points, Settings, Solver, typed};
use crate::chain::{Listing, Shape};
use crate::error::{Error, Result};
use crate::geometry::{Coord, ScalarType, View};
use crate::system::memory;
use crate::union::{self, Argument, Block, Certificate, Mergeable, Strategy};

impl<P> Solver<P> {
    /// Lets a merge, a check or a batch of measures take its parts on trust. A merge then reads only what it searches.
    ///
    /// If they are not as promised, the answer may be wrong or an error, but it lies within the parts.
    pub fn trust_input(mut self, trust: bool) -> Self {
        self.settings.trust_input = trust;
        self
    }

    /// Merges parts that each hold the points which this solver lists for some set. The result is that of
    /// solving the parts laid end to end, as the fewest blocks.
    ///
    /// ```
    /// use synhull::{Block, Solver};
    ///
    /// let (left, right) = ([[0, 9], [1, 8], [2, 3]], [[3, 7], [4, 6]]);
    /// let blocks = Solver::maxima().merge(&[(&left).into(), (&right).into()])?;
    /// assert_eq!(blocks, [Block { part: 0, start: 0, length: 2 }, Block { part: 1, start: 0, length: 2 }]);
    /// # Ok::<(), synhull::Error>(())
    /// ```
    ///
    /// # Errors
    /// A part that is not a hull or a front; mixed scalar types; an option that keeps ties or skips NaN;
    /// a method other than `Auto`, `Synergistic` and, for fronts, `LeftToRight`; or no memory.
    pub fn merge(&self, parts: &[Points<'_>]) -> Result<Vec<Block>> {
        self.settings.merge(parts)
    }

    /// As [`merge`](Self::merge), with the proof of the result and its measures.
    ///
    /// ```
    /// let parts = [(&[[0, 0], [4, 0], [0, 4]]).into(), (&[[1, 1], [5, 5]]).into()];
    /// let solver = synhull::Solver::hull();
    /// let mut certificate = solver.certify(&parts)?;
    /// solver.check(&parts, &certificate.blocks, &certificate.arguments)?;
    ///
    /// certificate.blocks.pop();
    /// assert!(solver.check(&parts, &certificate.blocks, &certificate.arguments).is_err());
    /// # Ok::<(), synhull::Error>(())
    /// ```
    ///
    /// # Errors
    /// As [`merge`](Self::merge).
    pub fn certify(&self, parts: &[Points<'_>]) -> Result<Certificate> {
        self.settings.certify(parts)
    }

    /// Checks that the arguments prove `blocks` to be the merge of the parts. Neither is trusted.
    ///
    /// The parts must be hulls or fronts, which is checked first in linear time unless they are
    /// [trusted](Self::trust_input). The rest takes time in proportion to the parts, blocks and arguments.
    ///
    /// # Errors
    /// [`Error::Certificate`], which says what failed, or as [`merge`](Self::merge).
    pub fn check(&self, parts: &[Points<'_>], blocks: &[Block], arguments: &[Argument]) -> Result<()> {
        self.settings.check(parts, blocks, arguments)
    }
}

impl Settings {
    fn merge(&self, parts: &[Points<'_>]) -> Result<Vec<Block>> {
        fn merge_as<P: Mergeable, T: Coord>(settings: &Settings, parts: &[Points<'_>]) -> Result<Vec<Block>> {
            union::merge::<P, T>(settings.task.listing, settings.strategy()?, &settings.views::<P, T>(parts)?)
        }
        typed!(self.task.listing, common_scalar(parts)?, merge_as(self, parts))
    }

    fn certify(&self, parts: &[Points<'_>]) -> Result<Certificate> {
        fn certify_as<P: Mergeable, T: Coord>(
            settings: &Settings,
            parts: &[Points<'_>],
        ) -> Result<Certificate> {
            union::certify::<P, T>(
                settings.task.listing,
                settings.strategy()?,
                &settings.views::<P, T>(parts)?,
            )
        }
        typed!(self.task.listing, common_scalar(parts)?, certify_as(self, parts))
    }

    fn check(&self, parts: &[Points<'_>], blocks: &[Block], arguments: &[Argument]) -> Result<()> {
        fn check_as<P: Shape, T: Coord>(
            settings: &Settings,
            parts: &[Points<'_>],
            blocks: &[Block],
            arguments: &[Argument],
        ) -> Result<()> {
            settings.strategy()?;
            union::check(settings.task.listing, &settings.views::<P, T>(parts)?, blocks, arguments)
        }
        typed!(self.task.listing, common_scalar(parts)?, check_as(self, parts, blocks, arguments))
    }

    fn strategy(&self) -> Result<Strategy> {
        self.refuse_convex()?;
        match self.method {
            _ if self.task.keep_ties => {
                Err(Error::Argument("a merge cannot keep collinear points or duplicates"))
            }
            _ if self.task.skip_nan => Err(Error::Argument("a merge cannot skip NaN")),
            Method::Auto => Ok(Strategy::Fastest),
            Method::Synergistic => Ok(Strategy::QuickUnion),
            Method::LeftToRight if matches!(self.task.listing, Listing::Front { .. }) => {
                Ok(Strategy::LeftToRight)
            }
            _ => Err(Error::Argument(
                "a merge takes the method AUTO, SYNERGISTIC or, for maxima, LEFT_TO_RIGHT",
            )),
        }
    }

    fn views<'a, P: Shape, T: Coord>(&self, parts: &[Points<'a>]) -> Result<Vec<View<'a, T>>> {
        let views = memory::collect(parts.iter().map(|part| part.view(self.task.listing)))?;
        if !self.trust_input {
            union::validate::<P, T>(self.task.listing, &views)?;
        }
        Ok(views)
    }
}

fn common_scalar(parts: &[Points<'_>]) -> Result<ScalarType> {
    let scalar = parts.first().map_or(ScalarType::F64, Points::scalar);
    if parts.iter().all(|part| part.scalar() == scalar) {
        Ok(scalar)
    } else {
        Err(Error::Argument("the parts differ in scalar type"))
    }
}
