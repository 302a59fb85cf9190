//! A graph as few walks that use each link once.

/// The walks, as lists of nodes. A closed one ends with its first node.
pub(crate) fn trails(links: &[[usize; 2]], directed: bool) -> Vec<Vec<usize>> {
    let nodes = links.as_flattened().iter().max().map_or(0, |last| last + 1);
    let (mut exits, mut surplus) = (vec![Vec::new(); nodes], vec![0_i32; nodes]);
    for (link, &[from, to]) in links.iter().enumerate() {
        exits[from].push((link, to));
        if !directed {
            exits[to].push((link, from));
        }
        surplus[from] += 1;
        surplus[to] -= 1;
    }
    let is_loose_end = |&node: &usize| if directed { surplus[node] > 0 } else { surplus[node] % 2 != 0 };
    let (mut walks, mut used) = (Vec::new(), vec![false; links.len()]);
    for start in (0..nodes).filter(is_loose_end).chain(0..nodes) {
        while !exits[start].is_empty() {
            let (mut walk, mut here) = (vec![start], start);
            while let Some((link, next)) = exits[here].pop() {
                if !std::mem::replace(&mut used[link], true) {
                    walk.push(next);
                    here = next;
                }
            }
            walks.extend((walk.len() > 1).then_some(walk));
        }
    }
    walks
}
