//! The fundamental groups of a space's pieces, as programs for GAP and for Sage.

use voxcup_core::invariants::higher::Group;

use super::Origin;

/// A program that makes `groups`, a list of finitely presented groups. Nothing if some relators were left out.
pub fn gap(groups: &[Group], origin: &Origin) -> Option<String> {
    let word = |word: &Vec<i32>| {
        let power = |run: &[i32]| match (run[0].abs(), run.len() as i32 * run[0].signum()) {
            (n, 1) => format!("F.{n}"),
            (n, exponent) => format!("F.{n}^{exponent}"),
        };
        Vec::from_iter(word.chunk_by(|a, b| a == b).map(power)).join("*")
    };
    let lines = |n, relators| format!("F := FreeGroup({n});;\nAdd(groups, F / [{relators}]);\n");
    program(groups, origin, "groups := [];;", word, lines)
}

/// The same for Sage.
pub fn sage(groups: &[Group], origin: &Origin) -> Option<String> {
    let lines = |n, relators| format!("F = FreeGroup({n})\ngroups.append(F / [{relators}])\n");
    program(groups, origin, "groups = []", |word| format!("F({word:?})"), lines)
}

fn program(
    groups: &[Group],
    origin: &Origin,
    start: &str,
    word: impl Fn(&Vec<i32>) -> String,
    lines: impl Fn(usize, String) -> String,
) -> Option<String> {
    // A file's name is in the origin. Python reads an encoding from the first two lines, and GAP joins a
    // line that ends in a backslash to the next, so it stands third, before an empty line.
    let mut program = format!("# The fundamental group of each piece, in order.\n#\n# {origin}\n\n{start}\n");
    for group in groups {
        let relators = Vec::from_iter(group.relators.as_ref()?.iter().map(&word));
        program += &lines(group.generators, relators.join(",\n    "));
    }
    Some(program)
}
