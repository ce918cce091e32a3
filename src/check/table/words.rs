//! Says what went wrong in a table, and where.

use super::places::{Place, Rows};
use super::sheet::{Deed, Kept, TableSheet, Way};
use crate::check::cuts::CutPiece;
use crate::check::{FlaggedCells, Mention, NamedPiece, PieceSite, Told};
use crate::codes::Slip;
use crate::expr::Notation;
use crate::quantity::{Inertia, Product, Target};
use crate::solve::Solution;

/// Where a slip is.
#[derive(Default)]
struct PlaceWords {
    /// The author's part, when it is in one only.
    part: Option<String>,
    /// None where it is in all of them.
    words: Option<String>,
}

impl From<Mention> for PlaceWords {
    fn from(mention: Mention) -> Self {
        Self {
            part: Some(mention.name),
            words: Some(mention.words),
        }
    }
}

impl TableSheet {
    pub fn words_for(
        &self,
        misstep: usize,
        twins: &[usize],
        solution: &Solution<'_>,
        asked: Target,
    ) -> Told {
        let letter = solution.vocabulary(self.subject).amount.letter;
        let asked = asked.quantity();
        let is_product = asked.is_some_and(|asked| asked.is::<Product>());
        let transfer = if is_product { "{A}x̄ȳ" } else { "{A}d²" };
        let fill = |text: &str| text.replace("{Ad²}", transfer).replace("{A}", letter);
        let (way, place, kept) = match self.deeds[misstep] {
            Deed::OnWhole(slip) => return Told::new(slip.code, fill(slip.how), fill(slip.advice)),
            Deed::InRows { way, place, kept } => (&self.ways[way], place, kept),
        };
        let fill = |text: &str| fill(&way.filled(text));

        let PlaceWords { part, mut words } = self.place_words(way, place, solution);
        let mut named = self.named(way, place, solution);
        for &twin in twins {
            if let (Deed::InRows { place, .. }, Some(words)) = (self.deeds[twin], &mut words)
                && let Some(other) = self.place_words(way, place, solution).words
            {
                *words += &format!(" or {other}");
                named.extend(self.named(way, place, solution));
            }
        }
        let rows = self.places[place].rows;
        let mut how = placed(&fill(way.slip.how), words, rows);
        if kept == Kept::Centroid {
            how += " in the table of inertia";
        }
        let mut told = Told::new(way.slip.code, how, fill(way.slip.advice));
        told.part = part;
        told.named = named;
        told.cells = self.cells(way, place);

        let is_sum = is_product || asked.is_some_and(|asked| asked.is::<Inertia>());
        match what_is_left(way.slip.code) {
            Some([what, advice]) if is_sum && rows == Rows::All => {
                told.or_alone(fill(what)).with_advice_alone(fill(advice))
            }
            _ => told,
        }
    }

    fn pieces(&self) -> Option<&[CutPiece]> {
        self.cut.as_ref().map(|(_, pieces)| &pieces[..])
    }

    /// None where some row is not in the author's table, which is the one in the report.
    fn cells(&self, way: &Way, place: usize) -> Option<FlaggedCells> {
        let mut rows = Vec::new();
        for row in way.rows_in(&self.places[place]) {
            rows.push(
                self.pieces()
                    .map_or(Some(row), |pieces| pieces[row].kept_row)?,
            );
        }
        Some(FlaggedCells {
            subject: self.subject,
            rows,
            column: way.slip.column,
        })
    }

    /// What the words for a place speak of. Nothing where they are of the whole figure.
    fn named(&self, way: &Way, place: usize, solution: &Solution<'_>) -> Vec<NamedPiece> {
        let piece = |rows: Vec<usize>, words: String| NamedPiece {
            subject: self.subject,
            site: match self.cut {
                Some(_) => PieceSite::InCut {
                    cut: self.cut_number,
                    rows,
                },
                None => PieceSite::Rows(rows),
            },
            words,
        };
        let Place { rows, has, .. } = &self.places[place];
        let words = match (rows, self.place_words(way, place, solution).words) {
            (Rows::Alike, _) => {
                let each = way.rows_in(&self.places[place]);
                return each
                    .map(|row| piece(vec![row], self.row_words(row, solution)))
                    .collect();
            }
            (_, Some(words)) => words,
            (Rows::Holes | Rows::AllCopies, None) => unnamed(*rows).into(),
            (Rows::All | Rows::Part(_) | Rows::Piece(_) | Rows::CopiesOf(_), None) => {
                return Vec::new();
            }
        };
        vec![piece(
            (0..has.len()).filter(|&row| has[row]).collect(),
            words,
        )]
    }

    fn place_words(&self, way: &Way, place: usize, solution: &Solution<'_>) -> PlaceWords {
        let names = &solution.problem.names.parts[self.subject];
        let table = solution.table(self.subject);
        let place = &self.places[place];
        match (place.rows, self.pieces()) {
            (Rows::Holes, Some(_)) => PlaceWords {
                part: None,
                words: Some("the gaps".into()),
            },
            (Rows::All | Rows::Holes | Rows::AllCopies, _) => PlaceWords::default(),
            (Rows::Alike, _) => {
                let each: Vec<String> = (way.rows_in(place))
                    .map(|row| self.row_words(row, solution))
                    .collect();
                PlaceWords {
                    part: None,
                    words: Some(each.join(" and ")),
                }
            }
            (Rows::Part(row) | Rows::Piece(row) | Rows::CopiesOf(row), Some(pieces)) => {
                let kept = pieces[row].kept_row.map(|row| table.rows[row].part);
                PlaceWords {
                    part: kept.map(|part| Mention::of(names, "part", part).name),
                    words: Some(pieces[row].words.clone()),
                }
            }
            (Rows::Part(_), None) if names.len() == 1 => PlaceWords::default(),
            (Rows::Part(part), None) => Mention::of(names, "part", part).into(),
            (Rows::Piece(row), None) => PlaceWords {
                part: Some(Mention::of(names, "part", table.rows[row].part).name),
                words: Some(self.row_words(row, solution)),
            },
            (Rows::CopiesOf(part), None) => {
                let Mention { name, words } = Mention::of(names, "part", part);
                let words = format!("a mirrored copy of {words}");
                Mention { name, words }.into()
            }
        }
    }

    fn row_words(&self, row: usize, solution: &Solution<'_>) -> String {
        if let Some(pieces) = self.pieces() {
            return pieces[row].words.clone();
        }
        let table = solution.table(self.subject);
        let (row, names) = (
            &table.rows[row],
            &solution.problem.names.parts[self.subject],
        );
        let mut words = Mention::of(names, "part", row.part).words;
        if row.is_copy() {
            words = format!("a mirrored copy of {words}");
        }
        if table.parts[row.part].rows_per_copy == 1 {
            return words;
        }
        let piece = row.role().unwrap_or(&row.piece.shape);
        format!("the {piece} of {words}")
    }
}

impl Way {
    fn filled(&self, text: &str) -> String {
        let formula = self.formula.as_ref();
        let formula = formula.map_or(String::new(), |formula| formula.print(Notation::Unicode));
        (text.replace("{remark}", self.remark)).replace("{formula}", &formula)
    }
}

/// `how` with the words for its place, which go in last since they hold the author's own text.
fn placed(how: &str, words: Option<String>, rows: Rows) -> String {
    if !how.contains("{place}") {
        return match words {
            Some(words) => format!("{how} for {words}"),
            None => how.trim_end_matches(',').into(),
        };
    }
    how.replace("{place}", words.as_deref().unwrap_or(unnamed(rows)))
}

/// The words for rows that have no name.
fn unnamed(rows: Rows) -> &'static str {
    match rows {
        Rows::AllCopies => "the mirrored copies",
        Rows::Part(_) => "the hole",
        Rows::All | Rows::Holes | Rows::Piece(_) | Rows::Alike | Rows::CopiesOf(_) => "the holes",
    }
}

/// What a sum is when a slip drops one whole column of it, and what is missing.
fn what_is_left(code: Slip) -> Option<[&'static str; 2]> {
    match code {
        Slip::NoTransfer => Some([
            "the sum of the parts' own Ī",
            "The transfer terms {Ad²} are missing.",
        ]),
        Slip::NoOwnInertia => Some([
            "the sum of the transfer terms {Ad²} alone",
            "The parts' own Ī are missing.",
        ]),
        _ => None,
    }
}
