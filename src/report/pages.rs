//! Puts rendered problems and notebooks into one document, or into a folder of pages with an index.

use std::path::Path;

use bytes::Bytes;

use super::answer_form::{self, HANDOUT_SCRIPT, HandInView};
use super::edition::Edition;
use super::file::OutputFile;
use super::font::{self, PageFont};
use super::gathered::Gathered;
use super::markup::{Escaped, Markup};
use super::outline::{INDEX_STEM, NumberedItem, ReportItem, chapter_title, in_chapters};
use super::paper::{Paper, RunningHeads};
use super::phrase::plain_text;
use super::plan::{PageLayout, PagePlan};
use super::splice::Splice;
use super::templates::Templates;
use super::view::{Chapter, ChapterEntry, Contents, ContentsEntry, Links, Page, SetView};
use crate::diagnostic::Diagnostic;
use crate::figure::DARK_THEME_CSS;
use crate::parallel;
use crate::problem::{Problem, Settings};
use crate::wording::counted;

/// A problem or a notebook that is ready to go on a page.
pub(super) struct WrittenItem<'a> {
    pub numbered: &'a NumberedItem<'a>,
    pub entry: ContentsEntry,
    /// Without markup, for a browser's tab.
    pub page_title: String,
    pub body: Bytes,
}

/// What a page holds.
enum PagePurpose<'a> {
    /// One problem or notebook. In a folder it has links to the pages around it.
    Item(&'a WrittenItem<'a>, Option<Links>),
    /// The contents, and in a manual every item after them.
    Contents,
}

/// What the pages of a report are made from.
pub(super) struct PageAssembler<'a> {
    plan: &'a PagePlan<'a>,
    templates: &'a Templates,
    /// In order, and never empty.
    written: &'a [WrittenItem<'a>],
    gathered: &'a Gathered,
    markup: Markup,
    set_view: SetView,
    /// What a browser keeps the typed answers under. None where the pages have no inputs.
    set_key: Option<String>,
}

impl<'a> PageAssembler<'a> {
    pub fn new(
        plan: &'a PagePlan<'a>,
        templates: &'a Templates,
        written: &'a [WrittenItem<'a>],
        gathered: &'a Gathered,
    ) -> Self {
        let bodies = || written.iter().map(|item| &item.body[..]);
        let has_inputs = plan.report.collects_answers() && bodies().any(answer_form::has_inputs);
        Self {
            set_key: has_inputs.then(|| answer_form::set_key(plan.set, bodies())),
            plan,
            templates,
            written,
            gathered,
            markup: plan.format().markup(),
            set_view: set_view(plan),
        }
    }

    /// The document or the index comes first.
    pub fn files(&self) -> Result<Vec<OutputFile>, Diagnostic> {
        let PageLayout::Document(name) = &self.plan.layout else {
            return self.folder();
        };
        let purpose = match self.written {
            [only] if !self.plan.is_manual() => PagePurpose::Item(only, None),
            _ => PagePurpose::Contents,
        };
        Ok(vec![self.page(name, purpose)?])
    }

    fn folder(&self) -> Result<Vec<OutputFile>, Diagnostic> {
        let mut files = vec![self.page(&self.plan.first_page(), PagePurpose::Contents)?];
        let positions = Vec::from_iter(0..self.written.len());
        files.extend(parallel::try_map(&positions, |&at| self.linked_page(at))?);
        if self.plan.shares_font() {
            files.push(font::font_file());
        }
        Ok(files)
    }

    /// The page of the item in position `at`.
    fn linked_page(&self, at: usize) -> Result<OutputFile, Diagnostic> {
        let item = &self.written[at];
        let previous = self.written[..at].last();
        let next = self.written.get(at + 1);
        let links = Links {
            index: Escaped::trusted(self.plan.page_name(INDEX_STEM)),
            previous: previous.map(|other| other.entry.href.clone()),
            next: next.map(|other| other.entry.href.clone()),
        };
        let name = self.plan.page_name(&item.numbered.file_stem);
        self.page(Path::new(&name), PagePurpose::Item(item, Some(links)))
    }

    fn page(&self, path: &Path, purpose: PagePurpose<'_>) -> Result<OutputFile, Diagnostic> {
        let plan = self.plan;
        let pieces = if plan.carries_font() {
            self.pieces_with_font(&purpose)?
        } else {
            self.pieces(&purpose, &PageFont::Beside)?
        };
        let file = OutputFile::of_pieces(path, pieces);
        plan.format()
            .finish(file, &self.gathered.inserts, plan.destination(path))
    }

    /// Only the finished page shows which symbols it has. The few that have rare ones are laid out again.
    fn pieces_with_font(&self, purpose: &PagePurpose<'_>) -> Result<Vec<Bytes>, Diagnostic> {
        let pieces = self.pieces(purpose, &PageFont::Common)?;
        let html = pieces.iter().flat_map(|piece| str::from_utf8(piece));
        let needed = PageFont::needed_by(html);
        if needed == PageFont::Common {
            return Ok(pieces);
        }
        self.pieces(purpose, &needed)
    }

    /// The text of a page, end to end.
    fn pieces(&self, purpose: &PagePurpose<'_>, font: &PageFont) -> Result<Vec<Bytes>, Diagnostic> {
        let plan = self.plan;
        let mut splice = match plan.report.templates {
            Some(_) => Splice::off(),
            None => Splice::on(),
        };
        let mut page = Page {
            edition: plan.report.edition,
            page_title: self.markup.text(&self.page_title(purpose)),
            set: &self.set_view,
            font_url: splice.stand_in(font.url().into()),
            font_css: splice.stand_in(font.css().into()),
            figure_css: DARK_THEME_CSS,
            page_css: self.page_css(purpose),
            contents: None,
            links: None,
            body: None,
            hand_in: self.hand_in()?,
        };
        match purpose {
            PagePurpose::Item(item, links) => {
                page.links = links.clone();
                page.body = Some(splice.stand_in(item.body.clone()));
            }
            PagePurpose::Contents => page.contents = Some(self.contents(&mut splice)),
        }
        let mut text = self.templates.render("page", &page)?;
        // An author's own page may be older than `page_css`, and is still to have the paper that was asked for.
        if let Some(rule) = plan.report.paper.map(Paper::css)
            && self.markup == Markup::Html
            && !text.as_str().contains(rule)
        {
            text = Escaped::joined(
                [text, Escaped::trusted(format!("<style>{rule}</style>"))],
                "",
            );
        }
        if let Some(hand_in) = &page.hand_in {
            text = answer_form::with_hand_in(text, hand_in);
        }
        Ok(splice.finish(text))
    }

    fn hand_in(&self) -> Result<Option<Escaped>, Diagnostic> {
        let Some(set_key) = &self.set_key else {
            return Ok(None);
        };
        let view = HandInView {
            set_key,
            student: self.set_view.student.as_ref(),
            is_drawn: self.plan.set.problems.iter().any(Problem::is_drawn),
            script: &HANDOUT_SCRIPT,
        };
        self.templates.render("hand_in", &view).map(Some)
    }

    /// Without markup.
    fn page_title(&self, purpose: &PagePurpose<'_>) -> String {
        match (purpose, &self.plan.set.settings.title) {
            (PagePurpose::Item(item, _), _) => item.page_title.clone(),
            (PagePurpose::Contents, Some(title)) => plain_text(title),
            (PagePurpose::Contents, None) => default_title(self.plan).into(),
        }
    }

    /// The title runs on the left. On the right runs the student, or else the chapter, or else the course.
    fn page_css(&self, purpose: &PagePurpose<'_>) -> Escaped {
        let plan = self.plan;
        let right = student(plan).or(heading_settings(plan).course.as_ref());
        let mut heads = RunningHeads {
            left: self.page_title(purpose),
            right: right.cloned().unwrap_or_default(),
            chapters: Vec::new(),
        };
        if plan.is_manual() && student(plan).is_none() {
            for members in self.chapters() {
                heads
                    .chapters
                    .push(chapter_title(members[0].numbered.item.chapter()));
            }
        }
        let size = plan.report.paper.map(Paper::css).unwrap_or_default();
        let mut css = heads.css() + size;
        if self.set_key.is_some() {
            css += &answer_form::CSS;
        }
        Escaped::trusted(css)
    }

    /// The items of each chapter. None is empty.
    fn chapters(&self) -> Vec<Vec<&'a WrittenItem<'a>>> {
        let items = Vec::from_iter(self.written);
        in_chapters(items, |written| written.numbered.item.chapter())
    }

    fn contents(&self, splice: &mut Splice) -> Contents<'a> {
        let mut chapters = Vec::new();
        for members in self.chapters() {
            chapters.push(self.chapter(&members, splice));
        }
        let mut attention = Vec::new();
        for item in self.written {
            if !item.entry.concerns.is_empty() {
                attention.push(&item.entry);
            }
        }
        let mut errors = Vec::new();
        // An error quotes the source, which only a solution may show.
        if self.plan.report.shows_check() {
            for error in &self.gathered.errors {
                errors.push(self.markup.message(&error.to_string()));
            }
        }
        let mut summary = counted(self.gathered.problems, "problem");
        if !attention.is_empty() {
            summary += &format!(", {} flagged", attention.len());
        }
        Contents {
            chapters,
            attention,
            errors,
            summary,
            is_manual: self.plan.is_manual(),
        }
    }

    /// In a manual each entry has its body too, which goes through `splice`.
    fn chapter(&self, members: &[&'a WrittenItem<'a>], splice: &mut Splice) -> Chapter<'a> {
        let title = match members[0].numbered.item.chapter() {
            [] => None,
            folders => Some(self.markup.text(&chapter_title(folders))),
        };
        let mut entries = Vec::new();
        for item in members {
            let body = if self.plan.is_manual() {
                Some(splice.stand_in(item.body.clone()))
            } else {
                None
            };
            entries.push(ChapterEntry {
                entry: &item.entry,
                body,
            });
        }
        Chapter { title, entries }
    }
}

/// Those that head the report. A notebook that stands alone is headed by its own front matter.
fn heading_settings<'a>(plan: &PagePlan<'a>) -> &'a Settings {
    if let [only] = &plan.items[..]
        && let ReportItem::Notebook(notebook, _) = only.item
    {
        return &notebook.settings;
    }
    &plan.set.settings
}

fn set_view(plan: &PagePlan<'_>) -> SetView {
    let settings = heading_settings(plan);
    let markup = plan.format().markup();
    SetView {
        title: markup.phrase(settings.title.as_deref().unwrap_or(default_title(plan))),
        author: settings.author.as_ref().map(|text| markup.text(text)),
        course: settings.course.as_ref().map(|text| markup.text(text)),
        date: settings.date.as_ref().map(|text| markup.text(text)),
        student: student(plan).map(|text| markup.text(text)),
    }
}

fn default_title(plan: &PagePlan<'_>) -> &'static str {
    match plan.report.edition {
        Edition::Solutions if student(plan).is_some() => "Homework",
        Edition::Solutions => "Solutions",
        Edition::Handout => "Problems",
        Edition::Key => "Answer key",
        Edition::Homework => "Homework",
    }
}

/// The student whom the report is for, or else the one whom every problem names.
fn student<'a>(plan: &PagePlan<'a>) -> Option<&'a String> {
    if let Some(student) = &plan.report.student {
        return Some(student);
    }
    let (first, others) = plan.set.problems.split_first()?;
    let student = first.student.as_ref()?;
    if others.iter().any(|other| other.student != first.student) {
        return None;
    }
    Some(student)
}
