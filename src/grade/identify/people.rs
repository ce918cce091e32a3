//! Sorts submissions by person: every id of one student comes together, and a mistyped id replaces nobody's work.

use std::collections::{BTreeMap, HashSet};

use super::directory::Directory;
use crate::diagnostic::Diagnostic;
use crate::grade::names::{names_agree, names_overlap};
use crate::grade::roster::RosterEntry;
use crate::grade::submission::{Author, IdSource, Submission};
use crate::solve::id_key;
use crate::wording::shortened;

/// One student, with all that they handed in.
pub(in crate::grade) struct Person<'r> {
    /// None if they are not on the roster, or there is none.
    pub entry: Option<&'r RosterEntry>,
    pub submissions: Vec<Submission>,
}

/// What tells one person from another.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum PersonKey {
    /// By the key of their id on the roster.
    Listed(String),
    Unlisted(String),
    /// Work that was kept from the student whose id it has.
    Apart(String),
}

/// A submission whose id is one student's, and whose email address or name is another's.
struct Dispute<'r> {
    submission: Submission,
    by_id: &'r RosterEntry,
    by_witness: &'r RosterEntry,
}

struct Sorter<'a, 'r> {
    directory: &'a Directory<'r>,
    people: BTreeMap<PersonKey, Person<'r>>,
    remarks: &'a mut Vec<Diagnostic>,
    /// What has been said, since a long table has many rows for one student.
    said: HashSet<String>,
}

/// Each submission must have an id. Whatever had to be decided is added to `remarks`.
pub(super) fn sort_by_person<'r>(
    directory: &Directory<'r>,
    submissions: Vec<Submission>,
    remarks: &mut Vec<Diagnostic>,
) -> Vec<Person<'r>> {
    let mut sorter = Sorter {
        directory,
        people: BTreeMap::new(),
        remarks,
        said: HashSet::new(),
    };
    let mut disputes = Vec::new();
    for submission in submissions {
        disputes.extend(sorter.add_unless_disputed(submission));
    }
    sorter.settle(disputes);
    sorter.part_strangers();
    sorter.place_the_anonymous();
    sorter.people.into_values().collect()
}

fn key_of(entry: &RosterEntry) -> PersonKey {
    PersonKey::Listed(id_key(&entry.id))
}

impl<'r> Sorter<'_, 'r> {
    fn add(&mut self, key: PersonKey, entry: Option<&'r RosterEntry>, submission: Submission) {
        let person = self.people.entry(key).or_insert(Person {
            entry,
            submissions: Vec::new(),
        });
        person.submissions.push(submission);
    }

    fn say(&mut self, submission: &Submission, message: String) {
        if self.said.insert(message.clone()) {
            let hint = "if that is wrong, correct the id and grade again";
            self.remarks.push(submission.remark(message).hint(hint));
        }
    }

    fn add_unless_disputed(&mut self, submission: Submission) -> Option<Dispute<'r>> {
        let author = &submission.author;
        let mut ids = author.id.iter().chain(&author.aliases);
        let found = match author.id_source {
            IdSource::Anonymous | IdSource::Account => None,
            IdSource::Typed
            | IdSource::Service
            | IdSource::ParticipantOrGroup
            | IdSource::UserOrGroup
            | IdSource::RunTogether => ids.find_map(|id| self.directory.find(id)),
        };
        let Some(entry) = found else {
            self.add(PersonKey::Unlisted(author.key()), None, submission);
            return None;
        };
        if author.id_source == IdSource::Typed {
            match self.witnessed(author, entry) {
                Some(other) if !other.is_same_student(entry) => {
                    return Some(Dispute {
                        submission,
                        by_id: entry,
                        by_witness: other,
                    });
                }
                Some(_) => {}
                None => self.check_for_shared_id(&submission, entry),
            }
        }
        self.add(key_of(entry), Some(entry), submission);
        None
    }

    /// Whose the email address is, or else the name.
    fn witnessed(&self, author: &Author, by_id: &'r RosterEntry) -> Option<&'r RosterEntry> {
        if let Some(entry) = author.email().and_then(|email| self.directory.find(email)) {
            return Some(entry);
        }
        let name = author.name.as_deref()?;
        if by_id
            .name
            .as_deref()
            .is_some_and(|own| names_agree(own, name))
        {
            return Some(by_id);
        }
        match self.directory.named(name) {
            [entry] => Some(entry),
            _ => None,
        }
    }

    fn check_for_shared_id(&mut self, submission: &Submission, entry: &RosterEntry) {
        let id = submission.author.id();
        if let Some(other) = self.directory.also_known_as(id, entry) {
            let (taken, other) = (described(entry), described(other));
            let message = format!(
                "the roster has `{id}` for both {taken} and {other}, and this is marked as the first's"
            );
            self.say(submission, message);
        }
    }

    /// Gives each to whichever of its two students has no other work. An id is the likelier to be mistyped.
    fn settle(&mut self, disputes: Vec<Dispute<'r>>) {
        let with_work: HashSet<PersonKey> = self.people.keys().cloned().collect();
        for dispute in disputes {
            let mut submission = dispute.submission;
            let clash = format!(
                "this has the id of {}, but `{}` is {}",
                described(dispute.by_id),
                witness(&submission.author),
                described(dispute.by_witness)
            );
            let candidates = [dispute.by_witness, dispute.by_id];
            let Some(entry) = candidates
                .into_iter()
                .find(|entry| !with_work.contains(&key_of(entry)))
            else {
                let ids = candidates.map(|entry| entry.draw_id.clone());
                submission.author.other_draw_ids.extend(ids);
                self.keep_apart(submission, &format!("{clash}, and both have other work"));
                continue;
            };
            self.say(
                &submission,
                format!("{clash}; it is marked as `{}`", entry.id),
            );
            submission.author.id = Some(entry.id.clone());
            self.add(key_of(entry), Some(entry), submission);
        }
    }

    fn keep_apart(&mut self, mut submission: Submission, why: &str) {
        let author = &mut submission.author;
        let own_id = format!("{} ({})", author.id(), witness(author));
        author
            .other_draw_ids
            .extend(author.id.replace(own_id.clone()));
        self.say(
            &submission,
            format!("{why}, so this is marked apart, as `{own_id}`"),
        );
        self.add(PersonKey::Apart(id_key(&own_id)), None, submission);
    }

    /// Takes from each person the work that has their id but plainly comes from someone else.
    fn part_strangers(&mut self) {
        let mut strangers = Vec::new();
        for person in self.people.values_mut() {
            let Some(holder) = holder_of_id(person).cloned() else {
                continue;
            };
            let entry = person.entry;
            let is_stranger = |other: &mut Submission| {
                are_strangers(&holder, other) && !has_listed_email(entry, &other.author)
            };
            for stranger in person.submissions.extract_if(.., is_stranger) {
                let why = format!(
                    "both `{}` and `{}` gave the id `{}`",
                    witness(&holder.author),
                    witness(&stranger.author),
                    shortened(stranger.author.id())
                );
                strangers.push((stranger, why));
            }
        }
        for (stranger, why) in strangers {
            self.keep_apart(stranger, &why);
        }
    }

    /// A roster has no anonymous ids, so the work's own word is taken, where nobody else claims the same row.
    fn place_the_anonymous(&mut self) {
        let mut claims: BTreeMap<PersonKey, Vec<(PersonKey, &'r RosterEntry)>> = BTreeMap::new();
        for (key, person) in &self.people {
            let authors = person
                .submissions
                .iter()
                .map(|submission| &submission.author);
            let mut anonymous = authors.filter(|author| author.id_source == IdSource::Anonymous);
            if let Some(entry) =
                anonymous.find_map(|author| self.directory.find(author.aliases.first()?))
            {
                claims
                    .entry(key_of(entry))
                    .or_default()
                    .push((key.clone(), entry));
            }
        }
        for (row, claimants) in claims {
            if let [(key, entry)] = &claimants[..]
                && !self.people.contains_key(&row)
                && let Some(person) = self.people.get_mut(key)
                && let Some(first) = person.submissions.first()
            {
                person.entry = Some(entry);
                let message = format!(
                    "this is anonymous, but says that it is by `{}`, who gets its marks",
                    entry.id
                );
                self.remarks.push(first.remark(message));
            }
        }
    }
}

/// Of the submissions with a typed id, the one with the best right to it: by its email address, its name, or its place.
fn holder_of_id<'p>(person: &'p Person<'_>) -> Option<&'p Submission> {
    if person.submissions.len() < 2 {
        return None;
    }
    let listed_name = person.entry.and_then(|entry| entry.name.as_deref());
    let typed = person
        .submissions
        .iter()
        .filter(|submission| submission.author.id_source == IdSource::Typed);
    typed.min_by_key(|submission| {
        let author = &submission.author;
        let login = author
            .email()
            .and_then(|email| email.split('@').next())
            .map(id_key);
        let mut own_ids = author
            .id
            .iter()
            .chain(person.entry.iter().flat_map(|entry| &entry.aliases));
        let has_own_login = own_ids.any(|id| Some(id_key(id)) == login);
        let has_own_name = listed_name
            .zip(author.name.as_deref())
            .is_some_and(|(listed, own)| names_agree(listed, own));
        let signs = [
            has_listed_email(person.entry, author),
            has_own_login,
            has_own_name,
            login.is_some(),
        ];
        std::cmp::Reverse(signs)
    })
}

fn has_listed_email(entry: Option<&RosterEntry>, author: &Author) -> bool {
    let Some((entry, email)) = entry.zip(author.email()) else {
        return false;
    };
    entry
        .aliases
        .iter()
        .any(|alias| id_key(alias) == id_key(email))
}

/// Two addresses are two people, unless the names agree. Without addresses, it takes two wholly different names on
/// answers to the same question.
fn are_strangers(first: &Submission, second: &Submission) -> bool {
    if second.author.id_source != IdSource::Typed {
        return false;
    }
    let names = first
        .author
        .name
        .as_deref()
        .zip(second.author.name.as_deref());
    if let Some((one, other)) = first.author.email().zip(second.author.email()) {
        return id_key(one) != id_key(other)
            && !names.is_some_and(|(one, other)| names_agree(one, other));
    }
    let has_other_name = names.is_some_and(|(one, other)| !names_overlap(one, other));
    has_other_name && (second.line.is_some() || first.shares_a_question_with(second))
}

/// What a submission says of its author besides the id.
fn witness(author: &Author) -> String {
    shortened(
        author
            .email()
            .or(author.name.as_deref())
            .unwrap_or_default(),
    )
}

fn described(entry: &RosterEntry) -> String {
    match &entry.name {
        Some(name) => format!("`{}` ({name})", entry.id),
        None => format!("`{}`", entry.id),
    }
}
