//! What a report holds, and what it must not.

use gyrate::{Edition, Format, Report, Set};
use pulldown_cmark::{Event, Options, Parser, Tag};

use crate::support::{TEE, in_repository};

/// A document's text, without the font that it carries.
fn document(yaml: &str, format: Format, edition: Edition) -> String {
    let rendered = Report::new(format)
        .edition(edition)
        .document(&Set::from_yaml("test.yaml", yaml), "out");
    assert_eq!(rendered.errors, []);
    let text: String = rendered
        .files
        .into_iter()
        .map(|file| String::from_utf8(file.to_vec()).unwrap())
        .collect();
    text.lines()
        .filter(|line| !line.contains("base64"))
        .collect::<Vec<_>>()
        .join("\n")
}

#[test]
fn a_solution_has_the_tables_the_working_and_the_flagged_cell() {
    let report = document(
        &format!(
            "{TEE}given: {{P: 2 kip}}\nstatement: It carries {{{{ P }}}}.\nanswers: {{I_xc: 84.75}}"
        ),
        Format::Markdown,
        Edition::Solutions,
    );
    let expected = [
        "It carries 2\u{a0}kip.",
        r"| (2) stem | $`(2) (6)`$ = 12 | $`\displaystyle 2 + \frac{6}{2}`$ = 5 | 60 |",
        r"| Σ | 20 |  | 68 |",
        r"\frac{68}{20}",
        r"| 36.00 | 12 | $`5 - 3.4`$ = 1.6 | ✗ 30.72 | 66.72 |",
        r"\frac{(2) (6)^{3}}{12}",
        "✗ mismatch",
        "without the transfer term Ad² for “stem”",
    ];
    for text in expected {
        assert!(report.contains(text), "{text} is not in\n{report}");
    }
}

#[test]
fn a_handout_leaks_nothing_and_a_key_has_only_values() {
    let yaml = format!(
        "{TEE}statement: The question.\nnotes: The secret.\nanswers:\n  ybar: 3.401\n  I_xc:\n  A: {{choices: {{A: 20, B: 24}}, value: A}}"
    );
    for format in [Format::Html, Format::Markdown] {
        let body = |edition| {
            document(&yaml, format, edition)
                .split("</style>")
                .last()
                .unwrap()
                .to_owned()
        };
        let (handout, key) = (body(Edition::Handout), body(Edition::Key));
        let leaks: Vec<_> = [
            "3.4",
            "115.",
            "secret",
            "flange.top",
            "✓",
            "ȳ =",
            "entroid",
            "class=\"right",
        ]
        .into_iter()
        .filter(|leak| handout.contains(leak))
        .collect();
        assert!(
            leaks.is_empty() && handout.contains("The question."),
            "{leaks:?}"
        );
        assert!(
            key.contains("115.5")
                && !key.contains("The question.")
                && !key.contains("<svg")
                && !key.contains("3.401")
        );
    }
}

#[test]
fn a_handout_does_not_give_the_centroid_away_by_another_name() {
    let yaml = format!(
        "{TEE}statement: Go. <!-- 3.4 -->\npoints: {{G: [xbar, ybar]}}\naxes: {{NA: {{y: ybar}}}}\nfind: [I_NA, J_G]"
    );
    let handout = document(&yaml, Format::Markdown, Edition::Handout);
    assert!(
        !handout.contains("3.4")
            && !handout.contains("1.4")
            && handout.contains(r"\text{axis NA: }y = \bar{y}"),
        "{handout}"
    );
    assert!(
        crate::support::error(&format!(
            "{TEE}answers: {{A: {{ask: 'Is it {{{{ A }}}}?'}}}}"
        ))
        .contains("not a given")
    );
}

const HOSTILE: &str = r#"id: "../<script>alert(1)</script>"
title: "<script>alert(1)</script> | [t](javascript:alert(1))"
student: "<img src=x onerror=alert(1)>"
statement: |
  <script>alert(1)</script>

  A <img src=x onerror=alert(1)> [link](javascript:alert(1)), [another](JaVa&#115;cript:alert(1)), [third][r],
  <javascript:alert(1)>, ![x](data:text/html,x) and $\text{<script>alert(1)</script>} \href{javascript:alert(1)}{x}$.

  [r]: vbscript:alert(1)

  ```
points: {"<script>": [1, 1]}
axes: {"</text><script>": {y: 1}}
section:
  - {name: "<script>a|b`$", shape: rectangle, b: 4, h: 2}
  - {shape: rectangle, b: 1, h: 3, at: [0, 2]}
find: [ybar, "I_</text><script>", "J_<script>", "<script>a|b`$.A"]
answers:
  A: "<script>alert(1)</script> | x"
  "<img src=x>": {ask: "<script>", choices: {"<img>": {text: "<script>", if: 1 > 0}}, value: "<img>"}
"#;

#[test]
fn users_text_stays_text_in_html() {
    for edition in [Edition::Solutions, Edition::Handout, Edition::Key] {
        let html = document(HOSTILE, Format::Html, edition).to_lowercase();
        // A handout has one script of its own.
        let own_scripts = usize::from(edition == Edition::Handout);
        let html = html.replacen("<script type=\"module\">", "", own_scripts);
        for live in [
            "<script",
            "<img",
            "href=\"javascript",
            "href=\"vbscript",
            "src=\"",
        ] {
            assert!(!html.contains(live), "{live}");
        }
        assert!(html.contains("&lt;script&gt;alert(1)"));
    }
}

#[test]
fn users_text_stays_text_in_markdown() {
    let rendered = Report::new(Format::Markdown).pages(&Set::from_yaml("test.yaml", HOSTILE));
    let mut tables = 0;
    for file in &rendered.files {
        assert!(
            file.path
                .components()
                .all(|part| matches!(part, std::path::Component::Normal(_)))
        );
        let text = &String::from_utf8(file.to_vec()).unwrap();
        if file.path.extension().unwrap() == "svg" {
            assert!(!text.contains("<script"));
            continue;
        }
        for event in Parser::new_ext(text, Options::ENABLE_TABLES) {
            match event {
                Event::Html(html) | Event::InlineHtml(html) => {
                    assert!(html.contains("details>"), "{html}")
                }
                Event::Start(Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. }) => {
                    assert!(!dest_url.contains(':'), "{dest_url}")
                }
                Event::Start(Tag::Table(_)) => tables += 1,
                _ => {}
            }
        }
    }
    assert_eq!(tables, 4, "the parts, two axes and the check");
}

#[test]
fn every_example_is_tidy_and_one_report_is_under_a_megabyte() {
    let rendered = Report::new(Format::Html).pages(&gyrate::load([in_repository("problems")]));
    for file in rendered
        .files
        .iter()
        .filter(|file| file.path.extension().unwrap() == "html")
    {
        let text = String::from_utf8_lossy(&file.to_vec()).into_owned();
        let body = text
            .split("</style>")
            .last()
            .unwrap()
            .split("</details>")
            .last()
            .unwrap();
        for blemish in [
            "class=\"latex\"",
            "NaN",
            ">−0<",
            "e-1",
            "00000001",
            "<script",
        ] {
            assert!(
                !body.contains(blemish),
                "{blemish} in {}",
                file.path.display()
            );
        }
    }
    let longest = gyrate::load([in_repository("problems/3-closed-forms/shape-table.yaml")]);
    assert!(
        Report::new(Format::Html)
            .document(&longest, "one.html")
            .files[0]
            .to_vec()
            .len()
            < 1_000_000
    );
}

#[test]
fn a_straight_load_is_worked_without_calculus() {
    let worked = |load: &str| {
        let set = gyrate::Set::from_yaml(
            "beam.yaml",
            &format!("units: m\nloads: [{{distributed: {load}, x: [1, 4]}}]"),
        );
        String::from_utf8(
            Report::new(Format::Markdown)
                .document(&set, "beam.md")
                .files[0]
                .to_vec(),
        )
        .unwrap()
    };
    // From 2 to 6 over 3 m: 12 N, at 1 + 3 × 14/24 = 2.75 m.
    for (load, diagram, place) in [
        ("[2, 6]", "trapezoid", "2.75"),
        ("[6, 0]", "triangle", "2"),
        ("4", "rectangle", "2.5"),
    ] {
        let page = worked(load);
        assert!(
            page.contains(diagram)
                && page.contains(&format!(r"{place}\ \text{{m}}"))
                && !page.contains(r"\int"),
            "{page}"
        );
    }
    assert!(worked("x^2").contains(r"\int"));
}

#[test]
fn a_steel_tables_values_keep_their_commas() {
    for edition in [Edition::Handout, Edition::Solutions] {
        let yaml = "{units: in, section: [{shape: W14x38}], find: [k_xc, J_C]}";
        let page = document(yaml, Format::Html, edition);
        assert!(page.contains("</math>,</span> <span class=\"unbroken\"><math"));
        assert!(!page.contains("</math>, <math"), "{page}");
    }
}

#[test]
fn an_authors_table_and_displayed_formula_are_keyboard_stops() {
    let statement = r#"statement: "| a |\n|---|\n| `<table>` |\n\n$$x^2$$""#;
    let page = document(&format!("{TEE}{statement}"), Format::Html, Edition::Handout);
    assert_eq!(page.matches("tabindex=\"0\"><table>").count(), 1);
    let (statement, _) = page.split_once("</section>").unwrap();
    assert_eq!(statement.matches("</table></div>").count(), 1);
    assert!(page.contains("<math tabindex=\"0\" display=\"block\""));
}
