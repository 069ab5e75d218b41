use super::*;
use crate::error::Error;
use crate::meter::measure;

/// Checks the tree's invariants, and returns the sizes of its levels from the root down.
fn levels<const WIDTH: usize>(rope: &Rope<u32, WIDTH>) -> Vec<usize> {
    let (tree, mut sizes) = (&rope.tree, Vec::new());
    let mut level = Vec::from_iter(tree.get(tree.root).map(|_| tree.root));
    let mut leaves = [NONE; 2];
    while !level.is_empty() {
        for (at, &number) in level.iter().enumerate() {
            let (node, neighbour) = (&tree[number], |at: usize| level.get(at).copied().unwrap_or(NONE));
            assert!((1..=WIDTH).contains(&node.values.len()) && node.values.capacity() == WIDTH);
            assert_eq!([node.previous, node.next], [neighbour(at.wrapping_sub(1)), neighbour(at + 1)]);
            assert!(tree.get(node.next).is_none_or(|next| node.values.len() + next.values.len() > WIDTH / 2));
            assert!(node.children.iter().all(|&child| tree[child].parent == number));
            let firsts = node.children.iter().map(|&child| &tree[child].values[0]);
            assert!(tree[level[0]].children.is_empty() || firsts.eq(&node.values));
        }
        sizes.push(level.len());
        leaves = [level[0], level[level.len() - 1]];
        level = level.iter().flat_map(|&node| tree[node].children.clone()).collect();
    }
    assert_eq!([tree.first_leaf, tree.last_leaf], leaves);
    sizes
}

/// Returns the greatest depth, and how many insertions failed.
fn follow_a_vector<const WIDTH: usize>(rounds: usize, longest: usize) -> (usize, usize) {
    let mut rng = fastrand::Rng::with_seed(7);
    let (mut rope, mut model, mut finger) = (Rope::<u32, WIDTH>::default(), Vec::new(), Cursor::default());
    let (mut depth, mut failures) = (0, 0);
    for round in 0..rounds {
        let (value, count) =
            (rng.u32(..1_000_000), if rng.u8(..20) == 0 { rng.usize(1..longest) } else { 1 });
        let at = model.partition_point(|&other| other < value);
        let place = rope.partition_point(|&other| other < value);
        assert_eq!(rope.partition_point_near(finger, |&other| other < value), place);
        assert_eq!(rope.around(place), [model.get(at.wrapping_sub(1)), model.get(at)]);
        let memory = (rng.u8(..4) == 0).then(|| rng.usize(..=count.min(12) + 2));
        if (8 * round / rounds) % 2 == usize::from(rng.u8(..10) == 0) {
            let values = vec![value; count];
            match measure(memory, || rope.insert(place, &values)).0 {
                Ok(next) => {
                    model.splice(at..at, values);
                    assert_eq!(rope.get(next), model.get(at + count));
                    finger = next;
                }
                Err(error) => {
                    assert_eq!(error, Error::Memory);
                    failures += 1;
                }
            }
        } else {
            let (next, usage) = measure(None, || rope.remove(place, count.min(model.len() - at)));
            model.drain(at..model.len().min(at + count));
            assert_eq!((rope.get(next), usage.allocations), (model.get(at), 0));
            measure(memory, || rope.shrink());
            assert!(memory.is_some() || !rope.tree.is_mostly_vacant());
            finger = next;
        }
        assert_eq!((rope.len(), rope.ends()), (model.len(), [model.first(), model.last()]));
        if round % (WIDTH / 2) == 0 {
            depth = depth.max(levels(&rope).len());
            assert!(rope.iter().eq(&model));
        }
    }
    (depth, failures)
}

#[test]
fn behaves_as_a_sorted_vector_whatever_allocations_fail() {
    for ((depth, failures), least_depth) in [
        (follow_a_vector::<4>(8000, 40), 6),
        (follow_a_vector::<6>(8000, 60), 5),
        (follow_a_vector::<128>(40_000, 400), 3),
    ] {
        assert!(depth >= least_depth && failures > 50, "{depth} levels, {failures} failures");
    }
}

#[test]
fn no_order_of_changes_makes_it_deep_or_wide() {
    const LEN: u32 = 1 << 21;
    let zigzag = |at: u32| if at.is_multiple_of(2) { at / 2 } else { LEN - at / 2 };
    for value in [|at| at, |at| LEN - at, zigzag] {
        let (mut rope, mut finger) = (Rope::<u32>::default(), Cursor::default());
        for value in (0..LEN).step_by(33).map(value) {
            finger = rope.partition_point_near(finger, |&other| other < value);
            finger = rope.insert(finger, &[value; 33]).unwrap();
        }
        assert!(levels(&rope).len() <= 4 && rope.iter().is_sorted());
        assert!((128..=512).contains(&rope.thinned(256).count()));
        rope.remove(rope.partition_point(|_| false), rope.len() - 100);
        assert!(levels(&rope).iter().sum::<usize>() <= 4);
    }
}
