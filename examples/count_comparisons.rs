//! Prints, as CSV, the comparisons a point that each method makes on inputs of known difficulty.

#[allow(dead_code)]
#[path = "../tests/common/families.rs"]
mod families;

use synhull::{Method, Outline, Solver};

fn count<P: Copy>(problem: &str, solver: Solver<P>, curve: families::Curve) -> synhull::Result<()> {
    for power in (10..=18).step_by(2) {
        for (family, points) in families::for_methods(curve, 1 << power) {
            for method in [Method::Synergistic, Method::Order, Method::Structure, Method::Sort] {
                let analysis = solver.method(method).analyze(&points)?;
                println!(
                    "{problem},{family},{method:?},{power},{}",
                    analysis.comparisons as f64 / analysis.points as f64
                );
            }
        }
    }
    Ok(())
}

fn main() -> synhull::Result<()> {
    count("maxima", Solver::maxima(), families::LINE)?;
    count("upper hull", Solver::hull().outline(Outline::Upper), families::PARABOLA)
}
