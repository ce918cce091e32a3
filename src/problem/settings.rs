//! What `set.yaml` says, and the defaults where there is none.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use serde_json::{Value, json};

use super::deadline::{self, LatePenalty};
use super::fields::{self, Fields, peek};
use super::guesses::Respeller;
use super::keys::{AUTHOR, COURSE, CommonKey, DATE, FORMAT, STUDENT, TITLE, TOLERANCE, UNITS};
use super::practice::{PracticeSettings, practice_schema};
use super::questions::tolerance;
use super::schema::{self, value};
use super::units::unit_system;
use super::{Faults, Names, TermReader, Tolerance, doubts};
use crate::codes::{Slip, Verdict};
use crate::diagnostic::{Diagnostic, Fault, Result, Source};
use crate::expr::{DecimalMark, Digits, Need, UnitSystem};
use crate::input::{self, Moment, Node, Storage};
use crate::shapes::rolled::AuthorTables;
use crate::warning::PlacedWarning;
use crate::wording::shortened;

pub(super) const KEYS: &[CommonKey] = &[
    TITLE,
    AUTHOR,
    COURSE,
    DATE,
    UNITS,
    TOLERANCE,
    CommonKey::new("digits", "Significant digits to show.", digits_schema),
    CommonKey::new("decimal", "How to read 4,500.", decimal_schema),
    CommonKey::new(
        "tables",
        "CSV files of your own designations.",
        schema::value_list,
    ),
    CommonKey::new("seed", "Changes every student's numbers.", value),
    CommonKey::new(
        "credit",
        "The share of the points for a verdict or a slip.",
        credit_schema,
    ),
    CommonKey::new("due", "When work is due, such as 2026-10-05 23:59.", value),
    CommonKey::new(
        "late",
        "The share of the score that late work loses: per_day, and at most.",
        deadline::penalty_schema,
    ),
    CommonKey::new(
        "practice",
        "Whether practice pages give hints and solutions.",
        practice_schema,
    ),
    STUDENT,
    FORMAT,
];

const DECIMAL_MARKS: &[(&str, DecimalMark)] =
    &[("point", DecimalMark::Point), ("comma", DecimalMark::Comma)];
/// A float holds no more than this.
const MOST_DIGITS: u8 = 15;

#[derive(Debug, Clone, Default)]
pub(crate) struct Settings {
    pub title: Option<String>,
    pub author: Option<String>,
    pub course: Option<String>,
    pub date: Option<String>,
    pub student: Option<String>,
    pub units: UnitSystem,
    pub tolerance: Option<Tolerance>,
    /// Where that tolerance is typed, if it may be in another text than the problems. The message only names the cell.
    pub tolerance_place: Option<Diagnostic>,
    pub digits: Digits,
    pub decimal: DecimalMark,
    pub tables: Arc<AuthorTables>,
    pub table_files: Vec<PathBuf>,
    /// As it was typed.
    pub seed: String,
    pub credit: Credit,
    pub due: Option<Moment>,
    pub late: Option<LatePenalty>,
    pub practice: PracticeSettings,
    /// The files that these settings were read from.
    pub files: Vec<PathBuf>,
    /// Where those are, and the files that these settings govern.
    pub storage: Storage,
    /// What is doubtful in how they are typed.
    pub warnings: Vec<PlacedWarning>,
}

/// The shares of a question's points that the author has set.
#[derive(Debug, Clone, Default)]
pub(crate) struct Credit {
    pub verdicts: Vec<(Verdict, f64)>,
    pub slips: Vec<(Slip, f64)>,
}

pub(super) fn key_names() -> Vec<&'static str> {
    KEYS.iter().map(|key| key.name).collect()
}

impl Settings {
    /// The defaults, for files in `storage`.
    pub(super) fn within(storage: &Storage) -> Self {
        Self {
            storage: storage.clone(),
            ..Self::default()
        }
    }

    pub(super) fn read(storage: &Storage, path: &Path) -> Result<Self, Diagnostic> {
        let source = storage.read(path)?;
        let node = input::parse_yaml_file(&source)?;
        Self::within(storage).overridden(&source, &node, "`set.yaml`")
    }

    /// These settings with whatever the map `node` says instead. `what` names the map in messages.
    pub(super) fn overridden(
        &self,
        source: &Source,
        node: &Node,
        what: &str,
    ) -> Result<Self, Diagnostic> {
        let faults = Faults::new(&source.text);
        let cut_short = doubts::cut_short_at_top(node, source);
        let mut node = node.clone();
        let fields = self.fields(&mut node, what, &key_names(), &faults);
        let fields = fields.map_err(|fault| source.locate(fault))?;
        let mut settings = self.with_fields(&fields, &faults);
        if let Some(error) = faults.into_error(source) {
            return Err(error);
        }
        settings.files.push(source.path.clone());
        settings.warnings.extend(cut_short);
        if let Some(node) = fields.get("tolerance") {
            settings.tolerance_place = Some(source.locate(Fault::new(node.span, "")));
        }
        if let Some(tables) = fields.get("tables") {
            settings.read_tables(source, tables)?;
        }
        Ok(settings)
    }

    fn read_tables(&mut self, source: &Source, list: &Node) -> Result<(), Diagnostic> {
        let mut tables = AuthorTables::default();
        self.table_files.clear();
        for node in fields::items(list) {
            let path = table_path(&self.storage, &source.path, node)
                .map_err(|fault| source.locate(fault))?;
            tables.add(&self.storage, &path, self.units.length_symbol())?;
            self.table_files.push(path.clone());
            self.files.push(path);
        }
        self.tables = tables.into();
        Ok(())
    }

    /// The fields of a map of settings, in any of their spellings. Keys that are not `known` go to `faults`.
    pub(super) fn fields<'n>(
        &self,
        node: &'n mut Node,
        what: &str,
        known: &[&'static str],
        faults: &Faults<'_>,
    ) -> Result<Fields<'n>> {
        // Whatever else is strange in a file of a later format follows from that.
        if let Some(format) = peek(node, "format")
            && !fields::is_blank(format)
        {
            require_known_format(format)?;
        }
        let respeller = Respeller {
            shape_givens: &[],
            text: faults.text,
            settings: self,
            faults,
        };
        respeller.settings(node, what, known);
        Fields::read(node, faults.text, what, known)
    }

    /// These settings with whichever of their keys `fields` has, apart from `tables` and those that go to `faults`.
    pub(super) fn with_fields(&self, fields: &Fields<'_>, faults: &Faults<'_>) -> Self {
        let text = |key| faults.optional(fields.text(key));
        let mut settings = self.clone();
        settings.title = text("title").or(settings.title);
        settings.author = text("author").or(settings.author);
        settings.course = text("course").or(settings.course);
        settings.date = text("date").or(settings.date);
        settings.student = text("student").or(settings.student);
        settings.seed = text("seed").unwrap_or(settings.seed);
        settings.due = faults
            .optional(fields.read_with("due", deadline::due))
            .or(settings.due);
        settings.digits = faults
            .optional(fields.read_with("digits", digits))
            .unwrap_or(settings.digits);
        let practice = fields.read_with("practice", |node| self.practice.with(node, faults.text));
        settings.practice = faults.optional(practice).unwrap_or(settings.practice);
        let units = faults
            .recover(fields.read_with("units", |node| unit_system(node, faults.text, self.units)));
        let decimal = faults.recover(fields.read_with("decimal", decimal));
        let (Some(units), Some(decimal)) = (units, decimal) else {
            return settings;
        };
        settings.units = units.unwrap_or(settings.units);
        settings.decimal = decimal.unwrap_or(settings.decimal);

        // These are values, so they are read with the units and the decimal mark above.
        let no_names = Names::default();
        let reader = TermReader::new(faults.text, &settings, settings.units, &no_names);
        let tolerance = fields.read_with("tolerance", |node| tolerance(&reader, node));
        let credit = fields.read_with("credit", |node| credit(&reader, node));
        let has_due = settings.due.is_some() || fields.get("due").is_some();
        let late = fields.read_with("late", |node| deadline::penalty(&reader, node, has_due));
        if let Some(tolerance) = faults.optional(tolerance) {
            settings.tolerance = Some(tolerance);
            settings.tolerance_place = None;
        }
        settings.credit = faults.optional(credit).unwrap_or(settings.credit);
        settings.late = faults.optional(late).or(settings.late);
        settings
    }
}

/// The file that `node` names, from the folder of the file `beside`. Windows users type backslashes.
fn table_path(storage: &Storage, beside: &Path, node: &Node) -> Result<PathBuf> {
    let name = fields::word(node, "tables")?;
    let path = beside.with_file_name("").join(name.replace('\\', "/"));
    if !storage.is_file(&path) {
        return Err(Fault::new(
            node.span,
            format!("there is no table `{}`", shortened(name)),
        )
        .hint("name a CSV file, starting from the folder that this file is in"));
    }
    Ok(path)
}

pub(super) fn require_known_format(node: &Node) -> Result<()> {
    let format = fields::word(node, "format")?;
    if matches!(format, "1" | "1.0") {
        return Ok(());
    }
    Err(Fault::new(
        node.span,
        format!(
            "this version of gyrate reads format 1, not format {}",
            shortened(format)
        ),
    )
    .hint("update gyrate, or remove this line if the file is in format 1"))
}

fn digits(node: &Node) -> Result<Digits> {
    match fields::word(node, "digits")?.parse() {
        Ok(digits @ 1..=MOST_DIGITS) => Ok(Digits(digits)),
        _ => Err(Fault::new(
            node.span,
            format!("`digits` must be a whole number from 1 to {MOST_DIGITS}"),
        )),
    }
}

fn digits_schema() -> Value {
    json!({ "type": "integer", "minimum": 1, "maximum": MOST_DIGITS })
}

fn decimal(node: &Node) -> Result<DecimalMark> {
    fields::choice(node, "decimal", DECIMAL_MARKS)
}

fn decimal_schema() -> Value {
    schema::one_of(DECIMAL_MARKS)
}

/// The keys of `credit`.
fn credit_codes() -> Vec<&'static str> {
    let verdicts = Verdict::ALL.iter().copied().map(Verdict::code);
    verdicts
        .chain(Slip::ALL.iter().copied().map(Slip::code))
        .collect()
}

fn credit_schema() -> Value {
    schema::object(credit_codes().into_iter().map(|code| (code, value())))
}

fn credit(reader: &TermReader<'_>, node: &Node) -> Result<Credit> {
    let fields = Fields::read(node, reader.text, "`credit`", &credit_codes())?;
    let mut credit = Credit::default();
    for &verdict in Verdict::ALL {
        if let Some(node) = fields.get(verdict.code()) {
            credit
                .verdicts
                .push((verdict, share(reader, node, verdict.code())?));
        }
    }
    for &slip in Slip::ALL {
        if let Some(node) = fields.get(slip.code()) {
            credit.slips.push((slip, share(reader, node, slip.code())?));
        }
    }
    Ok(credit)
}

pub(super) fn share(reader: &TermReader<'_>, node: &Node, code: &str) -> Result<f64> {
    let share = reader.constant(node, code, Need::NUMBER)?.value;
    if share > 1.0 {
        return Err(
            Fault::new(node.span, "a share of the points cannot be more than 1")
                .hint("write half the points as `0.5` or `50%`"),
        );
    }
    Ok(share)
}
