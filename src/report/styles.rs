//! The reports' look, for pages that are not reports but show pieces of them.

use super::font::PageFont;
use crate::figure::DARK_THEME_CSS;

/// The stylesheet of a report, with the figures' rules and the maths font.
pub(crate) fn report_styles() -> String {
    let sheet = include_str!("../../templates/style.css");
    // Which formulas such a page will come to show is not known.
    let font = PageFont::Whole.css();
    format!("{sheet}\n{DARK_THEME_CSS}\n{font}\n")
}
