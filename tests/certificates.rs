//! The checker against forgeries.

mod common;

use common::{Problem, oracle, pick, shapes, views};
use fastrand::Rng;
use std::collections::BTreeSet;
use synhull::{Argument, Block, ConvexHull, Error, Half, Maxima, Method, Place, Reason, Solver, Witness};

struct Claim {
    parts: Vec<Vec<[f64; 2]>>,
    blocks: Vec<Block>,
    arguments: Vec<Argument>,
}

fn nudge(rng: &mut Rng, value: &mut usize) {
    *value = if rng.u8(..40) == 0 { usize::MAX } else { value.wrapping_add_signed([-1, 1][rng.usize(..2)]) };
}

fn nudge_block(rng: &mut Rng, Block { part, start, length }: &mut Block) {
    let field = [part, start, length].into_iter().nth(rng.usize(..3)).unwrap();
    nudge(rng, field);
}

impl Claim {
    fn any_point(&self, rng: &mut Rng) -> Witness {
        let part = rng.usize(..self.parts.len());
        Witness { part, index: rng.usize(..self.parts[part].len().max(1)) }
    }

    fn any_reason(&self, rng: &mut Rng, range: Block) -> Reason {
        let (from, to) = (self.any_point(rng), self.any_point(rng));
        let peak = range.start.wrapping_add(rng.usize(..=range.length.min(9)));
        [
            Reason::Dominated(from),
            Reason::Column(from),
            Reason::Under { from, to, peak },
            Reason::Under { from, to, peak },
        ][rng.usize(..4)]
    }

    fn corrupt<P: Problem>(&mut self, rng: &mut Rng, form: usize) {
        let (block, argument) = (rng.choice(0..self.blocks.len()), rng.choice(0..self.arguments.len()));
        match (rng.u8(..11), block, argument) {
            (0, Some(at), _) => nudge_block(rng, &mut self.blocks[at]),
            (1, Some(at), _) => self.blocks.swap(0, at),
            (2, _, Some(at)) => nudge_block(rng, &mut self.arguments[at].range),
            (3 | 4, _, Some(at)) => {
                self.arguments[at].reason = self.any_reason(rng, self.arguments[at].range)
            }
            (5, _, Some(at)) => self.arguments.insert(rng.usize(..=at), self.arguments[at]),
            // A dropped range joins the output.
            (6, _, Some(at)) => {
                self.blocks.insert(rng.usize(..=self.blocks.len()), self.arguments.remove(at).range)
            }
            // A block leaves the output, with an invented reason.
            (7, Some(at), _) => {
                let (range, half) = (
                    self.blocks.remove(at),
                    [Half::Outward, Half::Return][usize::from(form < 2 && rng.bool())],
                );
                let key = |argument: &Argument| {
                    (
                        argument.reason != Reason::Rightmost,
                        argument.half,
                        argument.range.part,
                        argument.range.start,
                    )
                };
                let demoted = Argument { range, half, reason: self.any_reason(rng, range) };
                self.arguments
                    .insert(self.arguments.partition_point(|other| key(other) < key(&demoted)), demoted);
            }
            // A point moves, but its part stays valid.
            _ => {
                let Witness { part, index } = self.any_point(rng);
                let mut moved = self.parts[part].clone();
                moved
                    .iter_mut()
                    .skip(index)
                    .take(1)
                    .flatten()
                    .for_each(|value| *value += f64::from(rng.i8(-2..=2)));
                if P::expected(&moved, form, false).into_iter().eq(0..moved.len()) {
                    self.parts[part] = moved;
                }
            }
        }
    }
}

fn points_of(blocks: &[Block]) -> impl Iterator<Item = (usize, usize)> {
    blocks.iter().flat_map(|block| (block.start..block.start + block.length).map(|index| (block.part, index)))
}

fn forge<P: Problem>(rng: &mut Rng, causes: &mut BTreeSet<&'static str>) {
    let form = rng.usize(..4);
    let solver = P::solver(form, false).method(Method::Synergistic);
    let sets: Vec<_> = (0..rng.usize(1..5)).map(|_| shapes::grid(rng, 16)).collect();
    let parts: Vec<_> = sets.iter().map(|set| pick(set, &P::expected(set, form, false))).collect();
    let honest = solver.certify(&views(&parts)).unwrap();
    for _ in 0..40 {
        let mut claim = Claim {
            parts: parts.clone(),
            blocks: honest.blocks.clone(),
            arguments: honest.arguments.clone(),
        };
        (0..rng.usize(1..4)).for_each(|_| claim.corrupt::<P>(rng, form));
        match solver.check(&views(&claim.parts), &claim.blocks, &claim.arguments) {
            Err(Error::Certificate { cause, .. }) => drop(causes.insert(cause)),
            verdict => {
                let truth = oracle::blocks(&claim.parts, &P::expected(&claim.parts.concat(), form, false));
                assert!(
                    verdict.is_ok() && points_of(&claim.blocks).eq(points_of(&truth)),
                    "{form} {:?} {:?}",
                    claim.parts,
                    claim.blocks
                );
            }
        }
    }
}

/// Each check has a cause of its own, and each cause must turn up. So none can be taken out unnoticed.
#[test]
fn no_forgery_passes_and_every_check_catches_one() {
    let (mut rng, mut causes) = (Rng::with_seed(1), BTreeSet::new());
    for _ in 0..3000 {
        forge::<ConvexHull>(&mut rng, &mut causes);
        forge::<Maxima>(&mut rng, &mut causes);
    }
    let expected = BTreeSet::from([
        "it is surplus or out of order",
        "it is empty or lies outside the parts",
        "its range is empty or lies outside the parts",
        "a witness lies outside the parts",
        "a neighbour of that point is greater",
        "no argument names its rightmost point",
        "it does not begin where its part's earlier ranges end",
        "the blocks and arguments do not cover it exactly",
        "the result does not advance along x there",
        "the result is not a trade-off there",
        "the result does not turn strictly inwards there",
        "a witness equals a point of the range but is not from an earlier part",
        "its kind belongs to the other problem",
        "the range is better than the witness in x",
        "the range is better than the witness in y",
        "its range is more than one point",
        "the witness has another x",
        "the witness does not hide the point",
        "the range begins before the segment",
        "the range ends after the segment",
        "the peak is not in the range",
        "the peak lies outside the segment",
        "a neighbour of the peak lies further out",
    ]);
    assert_eq!(causes, expected);
}

#[test]
fn the_failing_argument_is_named() {
    let parts = [vec![[0, 9], [5, 5]], vec![[1, 1]], vec![[2, 2]]];
    let mut certificate = Solver::maxima().certify(&views(&parts)).unwrap();
    assert_eq!((certificate.beta, certificate.delta), (3, 2));
    certificate.arguments[1].reason = Reason::Dominated(Witness { part: 0, index: 0 });
    let error =
        Solver::maxima().check(&views(&parts), &certificate.blocks, &certificate.arguments).unwrap_err();
    assert!(matches!(error, Error::Certificate { place: Place::Argument(1), .. }));
    assert_eq!(
        error.to_string(),
        "the certificate fails at argument 1: the range is better than the witness in x"
    );
}
