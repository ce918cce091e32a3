//! Sets out a whole problem: the question, what it is about, what to find, and the rest folded away.

use super::FormBuilder;
use crate::engine::workbench::declared::{Control, Slot, declared, kind_keys};
use crate::engine::workbench::edit::Edit;
use crate::engine::workbench::value::Value;
use crate::engine::workbench::widget::{Body, Icon, Look, Widget};
use crate::kinds::KINDS;
use crate::problem::KindKey;

/// Where a key's widget goes.
#[derive(PartialEq)]
enum Standing {
    /// Among the fields at the top.
    Opening,
    /// Under a heading of its own, in the order of the file.
    Written,
    /// A subject that an empty problem may begin with.
    Beginning,
    /// Folded, after its subject.
    Detail,
    Closing,
    Folded,
    /// Among the rare fields.
    Other,
    /// It cannot go with what the problem has.
    Hidden,
}

impl FormBuilder<'_> {
    fn has(&self, key: &str) -> bool {
        !self.at(&self.problem).field(key).is_blank()
    }

    fn subjects(&self) -> Vec<&'static KindKey> {
        Vec::from_iter(kind_keys().filter(|key| key.is_subject() && self.has(key.name)))
    }

    /// Whether the problem is yet to be given anything to solve, which is no mistake of its author's.
    pub fn is_unbegun(&self) -> bool {
        let problem = self.at(&self.problem);
        let slots = &declared().problem;
        let is_stranger = |key: &str| slots.iter().all(|slot| problem.spelling(&slot.key) != key);
        (problem.is_blank() || matches!(problem, Value::Map(_)))
            && self.subjects().is_empty()
            && !["derive", "solve", "answers"]
                .iter()
                .any(|key| self.has(key))
            && !problem.entries().iter().any(|(key, _)| is_stranger(key))
    }

    fn standing(&self, slot: &Slot) -> Standing {
        let is_collection = slot.controls.iter().any(Control::is_collection);
        let is_written = self.has(&slot.key);
        let subjects = self.subjects();
        for kind in KINDS {
            let Some(key) = kind.keys().iter().find(|key| key.name == slot.key) else {
                continue;
            };
            let goes_with = |other: &&KindKey| {
                key.goes_with.contains(&other.name) || other.goes_with.contains(&key.name)
            };
            let has_subject = kind
                .keys()
                .iter()
                .any(|it| it.is_subject() && self.has(it.name));
            return match key.is_subject() {
                _ if is_written && is_collection => Standing::Written,
                true if subjects.is_empty() => Standing::Beginning,
                true if subjects.iter().all(goes_with) => Standing::Folded,
                false if has_subject || is_written => Standing::Detail,
                true | false => Standing::Hidden,
            };
        }
        let is_record = matches!(slot.controls[..], [Control::Record(_)]);
        match is_collection {
            true if slot.words.last => Standing::Closing,
            // A table may be pasted as one text, and must not move while it is typed.
            true if is_written && slot.ways.is_empty() => Standing::Written,
            true => Standing::Folded,
            false if is_record => Standing::Folded,
            false if slot.words.rare => Standing::Other,
            false => Standing::Opening,
        }
    }

    pub(super) fn problem(&self) -> Vec<Widget> {
        let problem = self.at(&self.problem);
        if !problem.is_blank() && !matches!(problem, Value::Map(_)) {
            return vec![self.as_written("problem", "This problem", &self.problem)];
        }
        let builder = self.among_subjects();
        let slots = &declared().problem;
        let all = |standing: Standing| {
            Vec::from_iter(slots.iter().filter(|slot| self.standing(slot) == standing))
        };
        let field = |slot: &Slot| builder.field(slot, &self.path_to(&self.problem, &slot.key));
        let headed = |slot: &Slot, look| {
            let mut widget = field(slot);
            widget.about.clear();
            let widget = widget.looking(look, &slot.label).about(&slot.about);
            widget.open_if(self.has(&slot.key))
        };

        let opening = all(Standing::Opening).into_iter().map(field).collect();
        let mut form = vec![Widget::group(
            "opening",
            "The question",
            Look::Section,
            opening,
        )];
        let beginnings = Vec::from_iter(
            all(Standing::Beginning)
                .into_iter()
                .flat_map(|it| self.beginnings(it)),
        );
        if !beginnings.is_empty() {
            form.push(Widget::group(
                "begin",
                "What is it about?",
                Look::Section,
                beginnings,
            ));
        }
        let mut written = all(Standing::Written);
        written.sort_by_key(|slot| problem.position(&problem.spelling(&slot.key).into()));
        form.extend(written.into_iter().map(|slot| headed(slot, Look::Section)));
        form.extend(
            all(Standing::Detail)
                .into_iter()
                .map(|slot| headed(slot, Look::Fold)),
        );
        for slot in all(Standing::Closing) {
            let is_picked = matches!(slot.controls[..], [Control::Quantities]);
            if !self.is_unbegun() || self.has(&slot.key) {
                form.push(headed(
                    slot,
                    if is_picked { Look::Section } else { Look::Fold },
                ));
            }
        }
        let strangers = self.strangers(
            &self.problem,
            &Vec::from_iter(slots.iter().map(|it| it.key.as_str())),
        );
        if !strangers.is_empty() {
            form.push(Widget::group(
                "strangers",
                "Also in the file",
                Look::Section,
                strangers,
            ));
        }
        let mut more = Vec::from_iter(
            all(Standing::Folded)
                .into_iter()
                .map(|it| headed(it, Look::Fold)),
        );
        let others = all(Standing::Other);
        let has_other = others.iter().any(|slot| self.has(&slot.key));
        let others = others.into_iter().map(field).collect();
        more.push(
            Widget::group(
                "other",
                "Notes, tolerance and other details",
                Look::Fold,
                others,
            )
            .open_if(has_other),
        );
        form.push(Widget::group("more", "More", Look::Section, more));
        form
    }

    /// The buttons that give an empty problem the subject of `slot`.
    fn beginnings(&self, slot: &Slot) -> Vec<Widget> {
        let mut first = None;
        let mut list = self.field(slot, &self.path_to(&self.problem, &slot.key));
        list.visit(&mut |widget| {
            if let (Body::Button { picker, .. }, None) = (&mut widget.body, &first) {
                let body = Body::Button {
                    icon: Icon::Begin,
                    picker: picker.take(),
                };
                let mut button = Widget::new(&slot.key, &slot.label, body).about(&slot.about);
                button.edit = widget.edit.take();
                first = Some(button);
            }
        });
        let mut buttons = Vec::from_iter(first);
        for (label, about, yaml) in &slot.words.begin {
            let mut value = Value::parse(yaml);
            // One that brings its own units is in scale with those.
            if self.has("units") || !value.has("units") {
                value = self.load_scale.loads(&value);
            }
            let path = self.problem.clone();
            let edit = Edit::Merge { path, value };
            buttons.push(Widget::button(Icon::Begin, label, edit).about(about));
        }
        buttons
    }
}
