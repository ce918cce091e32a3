//! Turns a set of problems into the files of a report.
//!
//! `outline` orders and numbers the set. `body` and `notebook` render each problem or notebook through the
//! `templates`, which read the types in `view`. `pages` puts those bodies on pages, and a `format` makes each page a
//! file. `writer` runs the whole.
//!
//! Everything is worked out before a template sees it. Templates lay out; they do not calculate.

mod answer_form;
mod answers;
mod assets;
mod body;
#[cfg(feature = "pdf")]
mod browser;
mod cells;
mod choices;
mod dollars;
mod edition;
#[cfg(feature = "engine")]
mod excerpt;
mod facts;
mod file;
mod file_names;
mod font;
mod format;
#[cfg(any(feature = "cli", test))]
pub(crate) mod gallery;
#[cfg(test)]
mod gallery_page;
mod gathered;
mod givens;
mod handout_facts;
mod homework;
mod markup;
mod mathml;
mod notebook;
#[cfg(feature = "serve")]
mod notice;
mod outline;
mod own_table;
#[cfg(feature = "pdf")]
mod page_numbers;
mod pages;
mod paper;
mod phrase;
mod pictures;
mod plan;
#[cfg(feature = "engine")]
mod practice;
mod problem_view;
mod prose;
mod quotes;
mod remarks;
mod sanitize;
#[cfg(feature = "kernel")]
mod session;
mod splice;
mod standing;
#[cfg(feature = "serve")]
mod styles;
mod table_form;
mod templates;
mod view;
mod working;
mod writer;

pub use choices::Report;
pub use edition::Edition;
pub use file::OutputFile;
pub use format::Format;
pub use paper::Paper;
pub use writer::Rendered;

// What the kinds of problem write their working with.
#[cfg(feature = "engine")]
pub(crate) use excerpt::Excerpt;
pub(crate) use markup::{Escaped, Markup};
pub(crate) use problem_view::PlaceFigure;

#[cfg(any(feature = "engine", feature = "grading"))]
pub(crate) use remarks::Remarks;
pub(crate) use view::{Equation, StepView};
pub(crate) use working::{
    Column, Derivation, Entry, ExplainKind, MOST_ROWS_WORKED, TableStyle, TableWorking, TurnedAxes,
    Working,
};

#[cfg(feature = "serve")]
pub(crate) use {
    answer_form::HANDOUT_SCRIPT, notice::error_notice, phrase::plain_text,
    pictures::pictures_named_in, styles::report_styles,
};
#[cfg(feature = "engine")]
pub(crate) use {
    answer_form::set_key,
    practice::{HandoutItem, handout_items, item_keys, solution_html},
    view::State,
};
#[cfg(feature = "cli")]
pub(crate) use {answers::verdict_symbol, templates::built_in_templates};
#[cfg(feature = "kernel")]
pub(crate) use {
    cells::{CellOutput, language_info},
    session::{CellRun, Session},
};
#[cfg(feature = "grading")]
pub(crate) use {
    file_names::FileNames, font::font_file, problem_view::worked_solution, templates::Templates,
};
#[cfg(any(feature = "engine", feature = "grading"))]
pub(crate) use {own_table::OwnTableView, view::AnswerView};
