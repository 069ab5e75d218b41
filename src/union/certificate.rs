//! Certificates: the result of a merge, with a reason for every range of points that it leaves out.

/// Consecutive points of one part.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Block {
    /// The part's position among the parts.
    pub part: usize,
    /// Counted from that part's first point.
    pub start: usize,
    /// The number of points.
    pub length: usize,
}

/// One point of one part.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Witness {
    /// The part's position among the parts.
    pub part: usize,
    /// Counted from that part's first point.
    pub index: usize,
}

/// A ring is certified as two chains. A front or a single chain has only the first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Half {
    /// From a part's first point to its greatest (x, y).
    Outward,
    /// From its greatest point on to its last, and then its first again.
    Return,
}

/// Why a range is left out of its half. Where a witness equals a point of the range, it must come from
/// an earlier part.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Reason {
    /// Fronts: this point is at least as good as all of the range on both axes.
    Dominated(Witness),
    /// Hulls: the range is one point, and this one equals it or, in a single chain, has the same x and
    /// lies further out.
    Column(Witness),
    /// Hulls: the range lies between two points, and on their segment or on its inner side.
    Under {
        /// The end that comes first along the half.
        from: Witness,
        /// The other end.
        to: Witness,
        /// The index, in the range's part, of the range's outermost point as seen from the segment.
        peak: usize,
    },
    /// Rings: leaves nothing out, but names the part's greatest (x, y), where its halves meet.
    Rightmost,
}

impl Reason {
    /// Both witnesses, or the one twice.
    pub(crate) fn witnesses(self) -> Option<[Witness; 2]> {
        match self {
            Self::Dominated(witness) | Self::Column(witness) => Some([witness; 2]),
            Self::Under { from, to, .. } => Some([from, to]),
            Self::Rightmost => None,
        }
    }
}

/// One step of a certificate.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Argument {
    /// The points that it is about.
    pub range: Block,
    /// The chain that it is about.
    pub half: Half,
    /// What it claims.
    pub reason: Reason,
}

/// The result of a merge, its proof, and the paper's measures of both.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Certificate {
    /// The result.
    pub blocks: Vec<Block>,
    /// Those of one half of one part stand together, in the order in which the half meets their ranges.
    pub arguments: Vec<Argument>,
    /// The blocks that the parts are cut into: those of the result and the ranges left out.
    pub beta: usize,
    /// The certificate's length: the distinct points that are witnesses or ends of result blocks.
    pub delta: usize,
    /// The comparisons and turn tests that the merge made, not counting any check of the parts.
    pub comparisons: u64,
    /// How deep its recursion went.
    pub depth: usize,
}
