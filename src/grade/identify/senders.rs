//! Which students a download's name stands for, where the name alone leaves that open.

use super::directory::Directory;
use crate::grade::names::{is_digits, name_words, names_agree, names_overlap, squashed};
use crate::grade::roster::RosterEntry;
use crate::grade::submission::{Author, IdSource};
use crate::solve::id_key;
use crate::wording::shortened;

/// Who handed in a file.
pub(super) enum Senders {
    Known(Vec<Author>),
    /// With the words that say what the guess rests on.
    Guessed(Author, String),
    /// With the reason.
    Unknown(String),
}

impl Directory<'_> {
    /// `named` is what the download says, and `stated` is the id in the file itself.
    pub(super) fn senders(&self, named: &Author, stated: Option<&str>) -> Senders {
        match named.id_source {
            IdSource::Typed | IdSource::Service => Senders::Known(vec![named.clone()]),
            IdSource::Anonymous => Senders::Known(vec![Author {
                aliases: Vec::from_iter(stated.map(String::from)),
                ..named.clone()
            }]),
            IdSource::ParticipantOrGroup => self.participant_or_group(named),
            IdSource::UserOrGroup => self.user_or_group(named, stated),
            IdSource::RunTogether => self.longest_known_id(named, stated),
            IdSource::Account => self.account_holder(named, stated),
        }
    }

    fn participant_or_group(&self, named: &Author) -> Senders {
        let name = named.name.as_deref().unwrap_or_default();
        let members = self.members(name);
        if let Some(first) = members.first() {
            if members.iter().any(|member| member.group != first.group) {
                return Senders::Unknown(format!("several groups on the roster could be `{name}`"));
            }
            return Senders::Known(members.iter().map(|entry| listed(entry, named)).collect());
        }
        let number = named.id();
        let numbered = self.find(number);
        if numbered.is_some_and(|entry| may_be_called(entry, name)) {
            return Senders::Known(vec![named.clone()]);
        }
        if let [entry] = self.named(name) {
            let why = format!(
                "the roster does not have `{name}` under the number {number}, so this is marked as `{}`, who has that name",
                entry.id
            );
            return Senders::Guessed(listed(entry, named), why);
        }
        let Some(other_name) = numbered.and_then(|entry| entry.name.as_deref()) else {
            return Senders::Known(vec![named.clone()]);
        };
        let clash = format!("this is from `{name}`, but {number} is `{other_name}` on the roster");
        if names_overlap(name, other_name) {
            return Senders::Guessed(named.clone(), format!("{clash}, and gets the marks"));
        }
        Senders::Unknown(format!(
            "{clash}; group work needs this assignment's own worksheet, with its `Group` column"
        ))
    }

    /// The one member's id says which group it is, and the name whether the work is the group's.
    fn user_or_group(&self, named: &Author, stated: Option<&str>) -> Senders {
        let (Some(entry), Some(name)) = (self.find(named.id()), &named.name) else {
            return Senders::Known(vec![named.clone()]);
        };
        if let Some(group) = &entry.group
            && squashed(group) == squashed(name)
        {
            let mut members = self.members(group).to_vec();
            members.retain(|member| member.group == entry.group);
            return Senders::Known(members.iter().map(|member| listed(member, named)).collect());
        }
        if entry
            .name
            .as_ref()
            .is_none_or(|own| is_run_together_in(own, name))
        {
            // The download has only `leeal` for `Lee, Al`.
            return Senders::Known(vec![Author {
                name: entry.name.clone().or(named.name.clone()),
                ..named.clone()
            }]);
        }
        let why = format!(
            "`{name}` is not the roster's name for `{id}`, so this seems to be a group's work, and the roster does not say \
             who else is in the group. Only `{id}` is marked. Give the roster a column `Group` to mark them all",
            id = entry.id
        );
        let teammate = stated.and_then(|id| self.find(id));
        let author = Author {
            name: entry.name.clone(),
            other_draw_ids: Vec::from_iter(teammate.map(|teammate| teammate.draw_id.clone())),
            ..named.clone()
        };
        Senders::Guessed(author, why)
    }

    fn longest_known_id(&self, named: &Author, stated: Option<&str>) -> Senders {
        let mut readings = named.id.iter().chain(&named.aliases);
        let known = readings.find(|id| {
            self.find(id).is_some()
                || stated.is_some_and(|own| self.is_empty() && id_key(own) == id_key(id))
        });
        let author = Author {
            id: known.or(named.id.as_ref()).cloned(),
            aliases: Vec::new(),
            ..named.clone()
        };
        if author.id != named.id && is_digits(named.id()) {
            let why = format!(
                "the `{}` in this file's name is taken for the end of a name and the id `{}`",
                named.id(),
                author.id()
            );
            return Senders::Guessed(author, why);
        }
        Senders::Known(vec![author])
    }

    /// No roster has the account's number, so the name has to do. The file's own word picks among namesakes.
    fn account_holder(&self, named: &Author, stated: Option<&str>) -> Senders {
        let name = named.name.as_deref().unwrap_or_default();
        if let Some(entry) = named.aliases.iter().find_map(|id| self.find(id)) {
            return Senders::Known(vec![listed(entry, named)]);
        }
        let namesakes = self.named(name);
        if let [entry] = namesakes {
            return Senders::Known(vec![listed(entry, named)]);
        }
        let Some(stated) = stated else {
            if namesakes.is_empty() {
                return Senders::Known(vec![named.clone()]);
            }
            return Senders::Unknown(format!(
                "several students on the roster are called `{name}`, and this file has no `student`"
            ));
        };
        let author = Author {
            id: Some(stated.to_owned()),
            id_source: IdSource::Typed,
            ..named.clone()
        };
        match self.find(stated) {
            Some(entry) if !may_be_called(entry, name) => {
                let why = format!(
                    "`{name}` is not the roster's name for `{}`, but this is marked as theirs, since it says so",
                    shortened(stated)
                );
                Senders::Guessed(author, why)
            }
            _ => Senders::Known(vec![author]),
        }
    }
}

/// A folder's name may have more than the roster's, such as the group's name before it.
fn may_be_called(entry: &RosterEntry, name: &str) -> bool {
    match &entry.name {
        Some(own) => names_agree(own, name) || squashed(own) == squashed(name),
        None => true,
    }
}

/// Whether `leeal` could have been made from `Lee, Al`. One word will do, unless it is short enough to be there by chance.
fn is_run_together_in(own: &str, name: &str) -> bool {
    const SHORTEST_TELLING_WORD: usize = 3;

    let words = name_words(own);
    let pieces = name_words(name);
    let has = |word: &String| pieces.iter().any(|piece| piece.contains(word.as_str()));
    words.iter().all(has)
        || words
            .iter()
            .any(|word| word.len() >= SHORTEST_TELLING_WORD && has(word))
}

fn listed(entry: &RosterEntry, named: &Author) -> Author {
    Author {
        id: Some(entry.id.clone()),
        id_source: IdSource::Service,
        name: entry.name.clone(),
        is_late: named.is_late,
        arrival: named.arrival,
        return_address: named.return_address.clone(),
        ..Author::default()
    }
}
