//! The reports' look, for pages that are not reports but show pieces of them.

use super::font;
use crate::figure::DARK_THEME_CSS;

/// The stylesheet of a report, with the figures' rules and the maths font.
pub(crate) fn report_styles() -> String {
    let sheet = include_str!("../../templates/style.css");
    let font = font::DATA_URL;
    format!(
        "{sheet}\n{DARK_THEME_CSS}\n@font-face {{ font-family: \"Gyrate Math\"; src: url({font}); }}\n"
    )
}
