//! How wide each character of DejaVu Serif is, as the build script read it from the fonts.

pub(super) static UPRIGHT: Widths = include!(concat!(env!("OUT_DIR"), "/upright_widths.rs"));
pub(super) static ITALIC: Widths = include!(concat!(env!("OUT_DIR"), "/italic_widths.rs"));

/// The widths of one face.
pub(super) struct Widths {
    units_per_em: u16,
    /// In the face's own units, and in the order of the characters.
    advances: &'static [(char, u16)],
}

impl Widths {
    /// As a multiple of the font size. None if the face lacks the character.
    pub fn of(&self, character: char) -> Option<f64> {
        let at = self
            .advances
            .binary_search_by_key(&character, |&(known, _)| known)
            .ok()?;
        let (_, units) = self.advances[at];
        Some(f64::from(units) / f64::from(self.units_per_em))
    }
}
