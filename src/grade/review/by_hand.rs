//! Students whose marks a person enters, as from a scan or from paper.

use std::collections::HashSet;

use super::ruling::Ruling;
use crate::diagnostic::Diagnostic;
use crate::grade::identify::{Directory, UnreadWork};
use crate::grade::merge::{self, Script};
use crate::grade::paper::Paper;
use crate::grade::roster::Roster;
use crate::solve::id_key;
use crate::wording::shortened;

impl Paper<'_> {
    /// Gives an empty script to each student on the roster who has marks only from `rulings`. What they handed in is
    /// taken out of `unread`, and says when it came and where its feedback goes.
    pub(super) fn add_scripts_marked_by_hand(
        &self,
        rulings: &[Ruling<'_>],
        roster: Option<&Roster>,
        scripts: &mut Vec<Script>,
        unread: &mut [UnreadWork],
        remarks: &mut Vec<Diagnostic>,
    ) {
        if rulings.is_empty() {
            return;
        }
        let directory = Directory::new(roster);
        let shown: HashSet<String> = scripts.iter().map(|script| id_key(&script.id)).collect();
        let on_roster = scripts
            .iter()
            .filter_map(|script| script.identity.roster_id.as_deref());
        let mut with_work: HashSet<String> = on_roster.map(id_key).collect();
        for Ruling { row, effect, .. } in rulings {
            let gives_marks = effect.answer.is_some() || effect.points.is_some();
            if gives_marks
                && row.cells.stated.is_empty()
                && !shown.contains(&id_key(&row.cells.student))
                && let Some(entry) = directory.find(row.cells.student.trim_start_matches('#'))
                && with_work.insert(id_key(&entry.id))
            {
                let mut handed_in = Vec::new();
                for work in unread.iter_mut() {
                    handed_in.extend(work.take_from(entry, &directory));
                }
                scripts.push(merge::empty_script(self, entry, handed_in));
                remarks.push(row.remark(format!(
                    "`{}` has no work that could be marked, so their score comes from the adjustments alone",
                    shortened(&entry.id)
                )));
            }
        }
        merge::sort(scripts);
    }
}
