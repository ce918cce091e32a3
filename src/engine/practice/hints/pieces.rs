//! Hints about the table of parts: how to cut the figure, and what is known of each shape.

use super::shape_facts::{SHAPE_FACTS, ShapeFacts};
use super::{HintWriter, MARKUP};
use crate::check::{NamedPiece, PieceSite};
use crate::figure::diagnosed_figure;
use crate::quantity::{Centroid, Inertia, OwnInertia, Quantity};
use crate::report::Escaped;
use crate::solve::Row;
use crate::wording::counted;

/// More marks than this would bury the figure.
const MOST_PIECES_MARKED: usize = 6;

impl HintWriter<'_> {
    /// The first step of any work on a section, a wire or a body.
    pub(super) fn add_cut(&mut self, quantity: Quantity) {
        let solution = self.solution;
        if !solution.vocabulary(quantity.subject).has_centroid {
            return;
        }
        let rows = &solution.table(quantity.subject).rows;
        if rows.len() > 1 {
            let advice = "Cut the figure into pieces whose properties you know, and give each a row of a table.";
            self.add(None, MARKUP.text(advice));
            if let Some(hint) = self.add(None, MARKUP.text(&cut_in_words(rows)))
                && rows.len() <= MOST_PIECES_MARKED
            {
                let mut named = Vec::new();
                for at in 0..rows.len() {
                    named.push(NamedPiece {
                        subject: quantity.subject,
                        site: PieceSite::Rows(vec![at]),
                        words: format!("piece {}", at + 1),
                    });
                }
                let drawing = diagnosed_figure(solution, &named);
                hint.figure = drawing.map(|drawing| Escaped::trusted(drawing.svg()));
            }
        }
        if rows.iter().any(|row| row.piece.integration.is_some()) {
            let advice = "Where a curve gives the shape, each sum is an integral. Take one thin strip or slice, \
                write its size and its own centroid in one variable, and integrate between the ends.";
            self.add(None, MARKUP.text(advice));
        }
        if rows.iter().any(|row| row.piece.profile.is_some()) {
            let advice = "A rolled shape is one piece, with the properties that its table gives. \
                See which way it is turned: its strong and weak axes may have changed places.";
            self.add(None, MARKUP.text(advice));
        }
        let (vocabulary, table) = (
            solution.vocabulary(quantity.subject),
            solution.table(quantity.subject),
        );
        let mut ratios = table
            .parts
            .iter()
            .filter_map(|part| part.intensity.as_ref());
        if !vocabulary.is_spatial() && ratios.any(|ratio| ratio.value() != 1.0) {
            let advice = "There is more than one material. Multiply each piece's area and its own inertia by its modular ratio.";
            self.add(None, MARKUP.text(advice));
        }
    }

    /// What a table of shapes would say, for the pieces that a centroid or an inertia is made of.
    pub(super) fn facts_for(&self, quantity: Quantity) -> Vec<Escaped> {
        let solution = self.solution;
        let fact_of: fn(&ShapeFacts) -> &'static str = if quantity.is::<Centroid>() {
            |facts| facts.centroid
        } else if quantity.is::<Inertia>() || quantity.is::<OwnInertia>() {
            |facts| facts.inertia
        } else {
            return Vec::new();
        };
        // In symbols, one shape's formula may be just what is asked for.
        let mut asked = solution.questions().filter_map(|it| it.target?.quantity());
        let may_answer = |asked: Quantity| solution.rows_of(asked).len() < 2;
        if solution.problem.has_symbols()
            && (may_answer(quantity)
                || asked.any(|it| it.subject == quantity.subject && may_answer(it)))
        {
            return Vec::new();
        }
        let rows = solution.rows_of(quantity);
        let mut sentences = Vec::new();
        for facts in SHAPE_FACTS {
            let is_here = |row: &Row| {
                facts.shapes.contains(&row.piece.shape.as_ref())
                    && row.piece.is_solid() == facts.is_solid
            };
            if !fact_of(facts).is_empty() && rows.iter().any(is_here) {
                sentences.push(fact_of(facts));
            }
        }
        if sentences.is_empty() {
            return Vec::new();
        }
        vec![MARKUP.phrase(&sentences.join(" "))]
    }
}

/// "One way to cut it: 2 rectangles, 1 circle (taken away)."
fn cut_in_words(rows: &[Row]) -> String {
    let mut kinds: Vec<(&Row, usize)> = Vec::new();
    for row in rows {
        let is_alike = |other: &Row| other.piece.shape == row.piece.shape && other.hole == row.hole;
        match kinds.iter_mut().find(|(other, _)| is_alike(other)) {
            Some((_, count)) => *count += 1,
            None => kinds.push((row, 1)),
        }
    }
    let mut names = Vec::new();
    for (row, count) in kinds {
        let shape = &row.piece.shape;
        let takes_an_s =
            row.piece.profile.is_none() && !shape.ends_with(['s', 'x']) && !shape.contains(" of ");
        let mut name = if takes_an_s {
            counted(count, shape)
        } else {
            format!("{count} × {shape}")
        };
        if row.hole {
            name += " (taken away)";
        }
        names.push(name);
    }
    let mut words = format!("One way to cut it: {}.", names.join(", "));
    if rows.iter().any(|row| row.hole) {
        words += " What is taken away is negative in every sum.";
    }
    words
}
