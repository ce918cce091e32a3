//! The tables that quizzes and forms export, with their own columns of points and feedback.

use super::{assert_listed, assert_nothing_listed, class_of, grade, scores};

#[track_caller]
fn assert_marks(table: &str, expected: &str) {
    let run = grade(&class_of(&[("quiz.csv", table)]), &[]);
    assert_nothing_listed(&run);
    assert_eq!(scores(&run), expected);
}

#[test]
fn canvas() {
    assert_marks(
        "name,id,sis_id,section,section_id,section_sis_id,submitted,attempt,41: Find tee.ybar.,1.0,42: Find tee.I_xc.,3.0,n correct,n incorrect,score
Al Lee,11,S1,One,5,,2026-10-05 21:00:00 UTC,1,3.4,0.0,115.5,0.0,0,2,0.0",
        "11 4",
    );
}

#[test]
fn google_forms() {
    assert_marks(
        "Timestamp,Username,Total score,tee.ybar,tee.ybar [Score],tee.ybar [Feedback],Find tee.I_xc,Find tee.I_xc [Score],Find tee.I_xc [Feedback]
2026/10/05 9:00:00 PM EST,a@example.edu,0.00 / 4,3.4,-- / 1,,115.5,-- / 3,",
        "a@example.edu 4",
    );
}

#[test]
fn microsoft_forms() {
    assert_marks(
        "ID,Start time,Completion time,Email,Name,Total points,Quiz feedback,Student ID,Points - Student ID,Feedback - Student ID,tee.ybar,Points - tee.ybar,Feedback - tee.ybar
1,10/5/26 9:00:00,10/5/26 9:05:00,anonymous,,0,,11,,,3.4,0,",
        "11 1",
    );
}

const MOODLE: &str = "Last name,First name,Email address,State,Started on,Completed,Time taken,Grade/4.00,Question 1,Response 1,Right answer 1,Question 2,Response 2,Right answer 2";

#[test]
fn moodle_with_its_questions_in_any_order() {
    let attempt = "Finished,5 October 2026  9:00 PM,5 October 2026  9:10 PM,10 mins,0.00";
    assert_marks(
        &format!(
            "{MOODLE}\nLee,Al,a@example.edu,{attempt},Find tee.ybar in mm.,86.36,1,Find tee.I_xc.,115.5,1
Kim,Bo,b@example.edu,{attempt},Find tee.I_xc.,-,115.5,Find tee.ybar in mm.,86.36,1
Roe,Cy,c@example.edu,-,-,-,-,-,-,-,-,-,-,-\nOverall average,,,,,,,0.00,,,,,,"
        ),
        "a@example.edu 4, b@example.edu 1",
    );
}

#[test]
fn what_a_moodle_report_leaves_open_is_listed() {
    let table = format!(
        "{MOODLE}\nLee,Al,a@example.edu,Finished,,5 October 2026  9:10 PM,,,Find tee.ybar.,3.4,,Any comments?,No,
Lee,Al,a@example.edu,Finished,,5 October 2026  11:10 AM,,,Find tee.ybar.,8,,Any comments?,No,
Lee,Al,a@example.edu,In progress,,-,,,Find tee.ybar.,9,,Any comments?,No,"
    );
    let bare = "Email address,Response 1\nb@example.edu,3.4";
    let run = grade(&class_of(&[("quiz.csv", &table), ("bare.csv", bare)]), &[]);
    assert_eq!(scores(&run), "a@example.edu 1");
    assert_listed(
        &run,
        "quiz.csv",
        "`Any comments?` does not name one question",
    );
    assert_listed(&run, "quiz.csv", "never finished");
    assert_listed(&run, "bare.csv", "not the questions that they answer");
}

#[test]
fn canvas_in_other_languages() {
    let (questions, answers) = (
        "41: Berechne tee.ybar.,1.0,42: Berechne tee.I_xc.,3.0",
        "3.4,0.0,115.5,0.0,0,2,0.0",
    );
    let time = "2026-10-05 21:00:00 UTC";
    for (headings, cells) in [
        (
            "Name,ID,SIS-ID,Abschnitt,Abschnitts-ID,SIS-Abschnitts-ID,abgegeben,Versuch",
            format!("Al Lee,11,S1,Eins,5,,{time},1"),
        ),
        (
            "nombre,identificación,sección,id de sección,entregado",
            format!("Al Lee,11,Uno,5,{time}"),
        ),
    ] {
        assert_marks(
            &format!("{headings},{questions},richtig,falsch,Punkte\n{cells},{answers}"),
            "11 4",
        );
    }
}

#[test]
fn an_anonymous_canvas_survey_is_nobodys() {
    let table = "sección,id de sección,entregado,41: tee.ybar,1.0,bien,mal,puntos\nUno,5,2026-10-05 21:00:00 UTC,3.4,0,0,1,0";
    let run = grade(&class_of(&[("quiz.csv", table)]), &[]);
    assert_eq!(scores(&run), "");
    assert_listed(&run, "quiz.csv", "cannot be identified");
}

#[test]
fn moodle_in_other_languages() {
    let attempt = "Lee,Al,a@example.edu,Beendet,5. Oktober 2026  21:00,5. Oktober 2026  21:10,10 Minuten,\"0,00\"";
    assert_marks(
        &format!(
            "Nachname,Vorname,E-Mail-Adresse,Status,Begonnen am,Beendet,Verbrauchte Zeit,\"Bewertung/4,00\",Frage 1,Antwort 1,Frage 2,Antwort 2
{attempt},Berechne tee.I_xc.,7,Berechne tee.ybar.,3.4\nGesamtdurchschnitt,,,,,,,\"0,00\",,,,"
        ),
        "a@example.edu 1",
    );
    assert_marks(
        &format!(
            "姓,名,メールアドレス,状態,開始日時,受験完了,所要時間,評点/4.00,問題 1,解答 1,正解 1,問題 2,解答 2,正解 2
{attempt},tee.I_xc,7,115.5,tee.ybar,3.4,3.4"
        ),
        "a@example.edu 1",
    );
}

#[test]
fn a_column_that_may_be_the_right_answer_is_never_marked() {
    for columns in ["Frage 1,Richtige Antwort 1", "問題 1,正解 1"] {
        let table = format!(
            "Nachname,Vorname,E-Mail-Adresse,Status,Begonnen,Beendet,Zeit,Bewertung/4,{columns}
Lee,Al,a@example.edu,Beendet,,,,0,Berechne tee.ybar.,3.4"
        );
        let run = grade(&class_of(&[("quiz.csv", &table)]), &[]);
        assert_eq!((run.status, scores(&run).as_str()), (2, ""));
    }
}
