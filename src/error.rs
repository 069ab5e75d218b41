//! Every way a call can fail. An error owns no memory, so it can be reported when none is left.

/// Why a call failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The arguments contradict each other or do not suit this call.
    #[error("{0}")]
    Argument(&'static str),
    /// An offset is less than the one before it, or lies past the last point.
    #[error("offset {index} is less than the offset before it or greater than the number of points")]
    Offset {
        /// Its position among the offsets.
        index: usize,
    },
    /// A pair names a set that is not there.
    #[error("pair {index} names set {set}, but the number of sets is {sets}")]
    Pair {
        /// Its position among the pairs.
        index: usize,
        /// The number that it names.
        set: usize,
        /// How many sets there are.
        sets: usize,
    },
    /// A coordinate is NaN.
    #[error("point {index}{} has a NaN coordinate", OfPart(*part))]
    NotANumber {
        /// The part that holds the point, in a merge.
        part: Option<usize>,
        /// The lowest index of an unusable point.
        index: usize,
    },
    /// A coordinate is infinite where only finite ones have a meaning, as in a hull.
    #[error("point {index}{} has an infinite coordinate", OfPart(*part))]
    Infinite {
        /// The part that holds the point, in a merge.
        part: Option<usize>,
        /// The lowest index of an unusable point.
        index: usize,
    },
    /// The caller's buffer is too short.
    #[error("the output needs a capacity of {needed}")]
    Capacity {
        /// The length of the result.
        needed: usize,
    },
    /// A part given to a merge is not a hull, or not a front.
    #[error("part {part} is not in the form that this merge takes: at position {position}, {cause}")]
    Sequence {
        /// The first such part.
        part: usize,
        /// Where in it the fault shows.
        position: usize,
        /// What is wrong there.
        cause: &'static str,
    },
    /// Input that the caller vouched for turned out not to be as promised.
    #[error("a part or chain that was taken on trust is not in the promised form")]
    BrokenPromise,
    /// A certificate does not prove its result.
    #[error("the certificate fails at {place}: {cause}")]
    Certificate {
        /// What failed.
        place: Place,
        /// Why it failed.
        cause: &'static str,
    },
    /// An allocation failed.
    #[error("out of memory")]
    Memory,
}

/// Where a certificate fails.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Place {
    /// The argument at this position.
    #[error("argument {0}")]
    Argument(usize),
    /// The output block at this position.
    #[error("block {0}")]
    Block(usize),
    /// This part, which the certificate does not account for.
    #[error("part {0}")]
    Part(usize),
}

/// The result of every call that can fail.
pub type Result<T, E = Error> = std::result::Result<T, E>;

struct OfPart(Option<usize>);

impl std::fmt::Display for OfPart {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.0.map_or(Ok(()), |part| write!(formatter, " of part {part}"))
    }
}

impl From<std::collections::TryReserveError> for Error {
    fn from(_: std::collections::TryReserveError) -> Self {
        Self::Memory
    }
}
