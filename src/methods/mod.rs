//! The paper's methods, which decide by comparisons that can be counted, and the analysis that counts them.

mod analysis;
mod drivers;
mod stack;
mod textbook;

pub use analysis::{Analysis, analyze};
pub use drivers::{Adaptive, Method, distinct_neighbours, merge_and_list, solve};
pub use stack::{ChainStack, Stacks};
