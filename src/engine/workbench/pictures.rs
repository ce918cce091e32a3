//! The picture of a shape, with its sizes under the names that its fields have.

use serde::{Deserialize, Serialize};

use super::declared::parts_under;
use super::text::Document;
use super::value::Value;
use crate::expr::with_fresh_allowance;
use crate::figure::{Detail, Thumbnail, lay_out_thumbnail};
use crate::problem::Set;
use crate::shapes::{Family, KeyKind, Shape};

/// What the page asks for a picture by.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub(crate) struct ShapePicture {
    /// Such as `section`.
    pub family: String,
    /// Its name or its designation.
    pub shape: String,
    pub purpose: Thumbnail,
}

/// The sizes that show a shape off, as a map.
pub(super) fn example_of(shape: &Shape) -> Value {
    Value::parse(&format!("{{{}}}", shape.example))
}

impl ShapePicture {
    /// None for what is no shape.
    pub fn svg(&self) -> Option<String> {
        let family = parts_under(&self.family)?.family;
        let Some(shape) = family.shape_named(&self.shape) else {
            return self.drawn(family, Vec::new(), ("units", Value::text("mm")));
        };
        let example = example_of(shape).entries().to_vec();
        let (mut lettered, mut symbols) = (example.clone(), Vec::new());
        for (name, value) in &mut lettered {
            let key = shape.keys.iter().find(|key| key.name == name);
            if key.is_some_and(|key| matches!(key.kind, KeyKind::Positive(_) | KeyKind::Signed(_)))
            {
                symbols.push((name.clone(), std::mem::replace(value, Value::text(&*name))));
            }
        }
        if !symbols.is_empty()
            && let Some(svg) = self.drawn(family, lettered, ("symbols", Value::Map(symbols)))
        {
            return Some(svg);
        }
        // The example's own numbers would pass for those of the author's part.
        let outline = Self {
            purpose: Thumbnail::Outline,
            ..self.clone()
        };
        outline.drawn(family, example, ("units", Value::text("")))
    }

    fn drawn(
        &self,
        family: Family,
        mut part: Vec<(String, Value)>,
        (key, value): (&str, Value),
    ) -> Option<String> {
        part.insert(0, ("shape".into(), Value::text(&self.shape)));
        if family == Family::Solid {
            part.push(("mass".into(), Value::text("1")));
        }
        let problem = Value::Map(vec![
            (key.into(), value),
            (family.key().into(), Value::List(vec![Value::Map(part)])),
            ("figure".into(), Value::parse("{axes: false}")),
        ]);
        let mut document = Document::new(String::new()).ok()?;
        document.set(&[], problem).ok()?;
        let set = Set::from_yaml("shape.yaml", document.text());
        let solution = set.problems.first()?.solve().ok()?;
        let kind = solution.problem.subjects.first()?.kind;
        let sketch = with_fresh_allowance(|| kind.sketch(&solution, 0..1, Detail::Question));
        Some(lay_out_thumbnail(sketch, self.purpose)?.svg())
    }
}
