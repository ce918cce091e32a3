//! The core of the workbench, where a problem is built in forms.
//!
//! The text of the file is the only state. [`declared`] reads from the schema what a form may hold, and [`form`] fills
//! that with the file's values to give [`widget`]s. Each carries an [`edit`], which comes back with what was typed and
//! is made on the [`text`]. A key press costs one [`Revise`]. The worked solution is a [`Preview`], asked for afterwards.

#[cfg(feature = "serve")]
mod asking;
mod declared;
mod edit;
mod faults;
mod form;
mod offers;
mod open_file;
mod pictures;
mod placing;
mod preview;
mod quantities;
mod renaming;
mod revise;
mod scale;
#[cfg(test)]
mod tests;
mod text;
mod uses;
mod value;
mod widget;
mod words;

use serde::Deserialize;
use serde_json::Value as Json;

#[cfg(feature = "serve")]
pub(crate) use self::asking::only_asking;
use self::offers::Picker;
use self::open_file::{OpenFile, Place, text_of};
use self::pictures::ShapePicture;
use self::preview::Preview;
use self::revise::Revise;
use self::scale::Scale;
use super::{Files, to_value};

/// What the workbench's page asks.
#[derive(Deserialize)]
#[serde(tag = "for", rename_all = "snake_case")]
pub(super) enum WorkbenchAsk {
    Revision(Revise),
    Preview(Preview),
    /// What a picker has that fits the words of `search`.
    Offers {
        #[serde(flatten)]
        place: Place,
        picker: Picker,
        search: String,
    },
    /// The picture of a shape, or null.
    Picture(ShapePicture),
    /// The handout's figure of a file's first problem, or null.
    Thumbnail(Place),
    /// The text of a file, in whatever encoding it came.
    Text(Place),
}

impl WorkbenchAsk {
    pub fn answer(self, files: Files) -> Result<Json, String> {
        match self {
            Self::Revision(revise) => to_value(revise.answer(files)?),
            Self::Preview(preview) => to_value(preview.answer(files)?),
            Self::Offers {
                place,
                picker,
                search,
            } => {
                let file = OpenFile::read(files, &place)?;
                let document = file.document();
                let scale = Scale::of_parts(file.problem(), file.length_unit());
                to_value(document.map_or(Vec::new(), |it| {
                    picker.offers(it, file.problem_or_draft(), scale, &search)
                }))
            }
            Self::Text(place) => to_value(text_of(&files, &place.file)?),
            Self::Picture(picture) => to_value(picture.svg()),
            Self::Thumbnail(place) => to_value(preview::thumbnail(&OpenFile::read(files, &place)?)),
        }
    }
}
