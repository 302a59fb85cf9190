//! The multiplication table as CSV and as LaTeX. Generators count from 1, as on the page.

use voxcup_core::{
    Result,
    report::{Equation, Generator, Named, Summand, equations},
};

use super::Origin;

/// A square table wider than this would not fit a page.
const MOST_COLUMNS: usize = 8;
const TERMS_A_LINE: usize = 8;

/// A space's products, with the names of the Greek letters that stand for each degree.
pub struct Table<'a> {
    equations: Vec<Equation>,
    betti: Vec<usize>,
    hb1: usize,
    letters: &'a [String],
}

impl<'a> Table<'a> {
    pub fn of(space: &impl Named, letters: &'a [String]) -> Result<Table<'a>> {
        Ok(Table {
            equations: equations(space)?,
            betti: space.betti(),
            hb1: space.cup_matrix()?.hb1,
            letters,
        })
    }

    /// One row for each non-zero coefficient: left ⌣ right contains coefficient × class. CSV has no
    /// comments, so the origin heads an empty column.
    pub fn csv(&self, origin: &Origin) -> String {
        let mut text =
            format!("left,right,class,coefficient,\"{}\"\r\n", origin.to_string().replace('"', "\"\""));
        for Equation { left, right, value, .. } in &self.equations {
            for term in value {
                let [left, right, class] = [*left, *right, class(term)].map(|generator| self.word(generator));
                text += &format!("{left},{right},{class},{},\r\n", term.coefficient);
            }
        }
        text
    }

    /// A fragment to `\input`.
    pub fn latex(&self, origin: &Origin) -> String {
        let betti: Vec<_> = self.betti.iter().map(usize::to_string).collect();
        let in_degree_one = self.equations.iter().all(|equation| equation.right.degree == 1);
        let body = if in_degree_one && (1..=MOST_COLUMNS).contains(&self.betti[1]) {
            self.square()
        } else if self.equations.is_empty() {
            r"\[ x \smile y = 0 \quad \text{for all classes $x$ and $y$ of positive degree} \]".into()
        } else {
            self.list()
        };
        // TeX reads ^^M as the end of a line.
        let origin = origin.to_string().replace('^', " ");
        format!(
            "% The cup product. Needs amsmath.\n% {origin}\n% Betti numbers {}. HB1 = {}.\n{body}\n",
            betti.join(", "),
            self.hb1
        )
    }

    fn square(&self) -> String {
        let size = self.betti[1];
        let mut cells = vec![vec!["0".to_string(); size]; size];
        for Equation { left, right, value, commuted, .. } in &self.equations {
            cells[right.index][left.index] = self.summands(commuted).join(" ");
            cells[left.index][right.index] = self.summands(value).join(" ");
        }
        let names: Vec<_> = (0..size).map(|index| self.symbol(Generator::new(1, index))).collect();
        let rows: Vec<_> =
            names.iter().zip(cells).map(|(name, row)| format!("{name} & {}", row.join(" & "))).collect();
        format!(
            "\\[\n\\begin{{array}}{{c|{}}}\n\\smile & {} \\\\ \\hline\n{}\n\\end{{array}}\n\\]",
            "c".repeat(size),
            names.join(" & "),
            rows.join(" \\\\\n")
        )
    }

    /// Each product is a display of its own, so that a list of any length breaks across pages.
    fn list(&self) -> String {
        let mut text =
            String::from("% Products that follow by graded commutativity, or are zero, are left out.");
        for Equation { left, right, value, .. } in &self.equations {
            let lines: Vec<_> =
                self.summands(value).chunks(TERMS_A_LINE).map(|line| line.join(" ")).collect();
            let (left, right, sum) = (self.symbol(*left), self.symbol(*right), lines.join(" \\\\\n&\\quad "));
            text += &format!("\n\\[ \\begin{{aligned}} {left} \\smile {right} &= {sum} \\end{{aligned}} \\]");
        }
        text
    }

    fn summands(&self, terms: &[Summand]) -> Vec<String> {
        let summand = |(position, term): (usize, &Summand)| {
            let sign = if term.coefficient < 0 {
                "-"
            } else if position > 0 {
                "+"
            } else {
                ""
            };
            match term.coefficient.abs() {
                1 => format!("{sign}{}", self.symbol(class(term))),
                size => format!("{sign}{size}{}", self.symbol(class(term))),
            }
        };
        terms.iter().enumerate().map(summand).collect()
    }

    fn word(&self, Generator { degree, index, .. }: Generator) -> String {
        match self.letters.get(degree) {
            Some(letter) => format!("{letter}{}", index + 1),
            None => format!("omega{degree}_{}", index + 1),
        }
    }

    fn symbol(&self, Generator { degree, index, .. }: Generator) -> String {
        match self.letters.get(degree) {
            Some(letter) => format!("\\{letter}_{{{}}}", index + 1),
            None => format!("\\omega_{{{degree},{}}}", index + 1),
        }
    }
}

fn class(term: &Summand) -> Generator {
    Generator::new(term.degree, term.index)
}
