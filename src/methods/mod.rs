//! The paper's methods, which decide by comparisons that can be counted, and the analysis that counts them.

mod analysis;
mod drivers;
mod runs;
mod stack;
mod textbook;

pub use analysis::{Analysis, Runs, analyze};
pub use drivers::{Adaptive, Method, admitted, merge_and_list, solve};
pub use runs::{Pairing, RunFinder, stack_runs};
pub use stack::Stacks;
