//! `feedback.zip`: the feedback pages, under the names by which the service that the work came from takes them back.

use std::collections::BTreeMap;
use std::path::Path;

use super::class::Student;
use super::feedback::Feedback;
use super::services::{ReturnAddress, ReturnRoute};
use crate::diagnostic::Diagnostic;
use crate::input::ZipPacker;
use crate::parallel;
use crate::report::OutputFile;
use crate::wording::{counted, listed, shortened};

pub(super) const FILE_NAME: &str = "feedback.zip";
/// How many pages are held at once before they are packed.
const BATCH: usize = 256;
/// In one warning.
const MOST_NAMED: usize = 8;

const FROM_ELSEWHERE: &str = "their work is not from that download";
const NOT_ALIKE: &str =
    "their marks or comments differ within a group, and the whole group would see each page";

/// Empty where the work came from no service that is known to take feedback, or to refuse it.
#[derive(Default)]
pub(crate) struct FeedbackZip {
    /// None where no page can go back.
    pub file: Option<OutputFile>,
    /// What to do with it, or why there is none.
    pub summary: Option<String>,
    /// About the students whose pages are not in it.
    pub warnings: Vec<Diagnostic>,
}

/// One entry of the zip.
struct Parcel<'a> {
    name: &'a str,
    /// By their places in the class. A group has several.
    students: Vec<usize>,
}

/// The places of the students who are left out, by the reason.
type LeftOut = BTreeMap<&'static str, Vec<usize>>;

impl Feedback<'_> {
    /// Where there are downloads from several services, it is for the one that has most of the class.
    pub fn zip(&self) -> Result<FeedbackZip, Diagnostic> {
        let students = &self.class.students;
        let Some(route) = commonest_route(students) else {
            return Ok(FeedbackZip::default());
        };
        let (parcels, mut left_out) = parcels(students, route);
        if parcels.is_empty() {
            let why = left_out.keys().find(|why| **why != FROM_ELSEWHERE);
            return Ok(FeedbackZip {
                summary: why.map(|why| {
                    format!("There is no {FILE_NAME}, since {why}. The pages are in feedback/.")
                }),
                ..FeedbackZip::default()
            });
        }

        let mut packer = ZipPacker::new();
        let mut packed = 0;
        for batch in parcels.chunks(BATCH) {
            let pages = parallel::try_map(batch, |parcel| self.parcel_page(parcel, route))?;
            for (parcel, page) in batch.iter().zip(pages) {
                let Some(page) = page else {
                    let group = left_out.entry(NOT_ALIKE).or_default();
                    group.extend(&parcel.students);
                    continue;
                };
                packer.add(parcel.name, &page).map_err(cannot_pack)?;
                packed += parcel.students.len();
            }
        }
        let bytes = packer.finish().map_err(cannot_pack)?;
        let warnings = left_out
            .iter()
            .map(|(why, places)| warning(students, why, places));
        Ok(FeedbackZip {
            file: Some(OutputFile::new(FILE_NAME, bytes)),
            summary: Some(format!(
                "{FILE_NAME} has the feedback for {}. {}",
                counted(packed, "student"),
                route.instructions
            )),
            warnings: warnings.collect(),
        })
    }

    /// None where a group's members would not all get the same page.
    fn parcel_page(
        &self,
        parcel: &Parcel<'_>,
        route: &ReturnRoute,
    ) -> Result<Option<Vec<u8>>, Diagnostic> {
        let mut pages = Vec::new();
        for &at in &parcel.students {
            pages.push(
                self.render(at, &parcel.students, route.is_renamed)?
                    .into_bytes(),
            );
        }
        pages.dedup();
        Ok(if pages.len() == 1 { pages.pop() } else { None })
    }
}

fn commonest_route(students: &[Student]) -> Option<&'static ReturnRoute> {
    let mut counts: BTreeMap<&'static ReturnRoute, usize> = BTreeMap::new();
    for student in students {
        if let Some(address) = &student.identity.return_address {
            *counts.entry(address.route).or_default() += 1;
        }
    }
    let (route, _) = counts.into_iter().max_by_key(|(_, count)| *count)?;
    Some(route)
}

/// In the order of their names.
fn parcels<'a>(students: &'a [Student], route: &ReturnRoute) -> (Vec<Parcel<'a>>, LeftOut) {
    let mut by_name: BTreeMap<&str, Vec<usize>> = BTreeMap::new();
    let mut left_out = LeftOut::new();
    for (at, student) in students.iter().enumerate() {
        let places = match &student.identity.return_address {
            Some(ReturnAddress { route: own, entry }) if *own == route => match entry {
                Ok(name) => by_name.entry(name).or_default(),
                Err(why) => left_out.entry(why).or_default(),
            },
            _ => left_out.entry(FROM_ELSEWHERE).or_default(),
        };
        places.push(at);
    }
    let parcels = by_name
        .into_iter()
        .map(|(name, students)| Parcel { name, students });
    (parcels.collect(), left_out)
}

fn warning(students: &[Student], why: &str, places: &[usize]) -> Diagnostic {
    let mut ids = Vec::new();
    for &at in places.iter().take(MOST_NAMED) {
        ids.push(shortened(&students[at].id));
    }
    let mut who = listed(&ids);
    if places.len() > MOST_NAMED {
        who += &format!(", and {} more", places.len() - MOST_NAMED);
    }
    let message = format!("this has no page for {who}, since {why}");
    Diagnostic::of_file(Path::new(FILE_NAME), message).hint("send theirs from feedback/ yourself")
}

fn cannot_pack(error: zip::result::ZipError) -> Diagnostic {
    Diagnostic::of_file(
        Path::new(FILE_NAME),
        format!("this could not be packed: {error}"),
    )
}
