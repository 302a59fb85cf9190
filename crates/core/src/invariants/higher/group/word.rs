//! Words in a free group.

/// Generator n is the letter n + 1, and its inverse is −(n + 1).
pub(crate) type Letter = i32;
pub(crate) type Word = Vec<Letter>;

pub(crate) fn letter(generator: usize) -> Letter {
    generator as Letter + 1
}

pub(crate) fn generator(letter: Letter) -> usize {
    letter.unsigned_abs() as usize - 1
}

pub(super) fn inverse(word: &[Letter]) -> impl DoubleEndedIterator<Item = Letter> + '_ {
    word.iter().rev().map(|x| -x)
}

/// Multiplies on the right, and cancels xx⁻¹.
pub(super) fn append(word: &mut Word, letters: impl IntoIterator<Item = Letter>) {
    for x in letters {
        if word.pop_if(|last| *last == -x).is_none() {
            word.push(x);
        }
    }
}

/// Multiplies on the right by a word if `sign` is positive, and otherwise by its inverse.
pub(super) fn append_signed(word: &mut Word, other: &[Letter], sign: Letter) {
    if sign > 0 { append(word, other.iter().copied()) } else { append(word, inverse(other)) }
}

/// Conjugates a reduced word until its ends do not cancel either.
pub(super) fn reduce_cyclically(word: &mut Word) {
    let cancelling = inverse(word).zip(&word[..word.len() / 2]).take_while(|(x, y)| x == *y).count();
    word.truncate(word.len() - cancelling);
    word.drain(..cancelling);
}

/// What a relator says its letter at `place` equals: the inverse of the rest, read round from there.
pub(super) fn solved(relator: &[Letter], place: usize) -> impl DoubleEndedIterator<Item = Letter> + '_ {
    inverse(&relator[..place]).chain(inverse(&relator[place + 1..]))
}

/// The place of a letter in the alphabet a, a⁻¹, b, b⁻¹, …
pub(super) fn rank(letter: Letter) -> usize {
    2 * generator(letter) + usize::from(letter < 0)
}

/// Of the rotations of a relator and of its inverse, the first in alphabetical order.
pub(super) fn normal_form(relator: &[Letter]) -> Word {
    let forms = [relator.to_vec(), inverse(relator).collect()].map(least_rotation);
    let [first, second] = forms;
    if first.iter().map(|&x| rank(x)).le(second.iter().map(|&x| rank(x))) { first } else { second }
}

/// Two starts race along the word. The one that loses rules out every start that it has passed.
fn least_rotation(mut word: Word) -> Word {
    let (n, mut starts, mut same) = (word.len(), [0, 1], 0);
    while starts[0].max(starts[1]).max(same) < n {
        let [x, y] = starts.map(|start| rank(word[(start + same) % n]));
        if x == y {
            same += 1;
            continue;
        }
        starts[usize::from(x < y)] += same + 1;
        starts[1] += usize::from(starts[0] == starts[1]);
        same = 0;
    }
    word.rotate_left(starts[0].min(starts[1]));
    word
}
