//! Authors' tables in many layouts, and the errors of faulty ones.

use super::AuthorTables;
use crate::diagnostic::Diagnostic;
use crate::input::Storage;

fn load(csv: &str, default_unit: Option<&str>) -> Result<AuthorTables, Diagnostic> {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(file.path(), csv).unwrap();
    let mut tables = AuthorTables::default();
    tables
        .add(&Storage::Disk, file.path(), default_unit)
        .map(|()| tables)
}

#[test]
fn every_layout_gives_the_same_shape() {
    for (csv, default_unit) in [
        (
            "name,A,Ibar_x,Ibar_y,b,h\nBeam 1,2848,19.43e6,1424000,100,200",
            Some("mm"),
        ),
        (
            "name,units,A,I_x,I_y,b,d\nBeam 1,mm,\"2,848\",\"19,430,000\",1.424e6,100,200",
            Some("in"),
        ),
        (
            "A table\nDesignation;h (mm);b (mm);A (cm^2);Ix [cm4];Iy, cm⁴\nBeam 1;200;100;28,48;1.943;142,4",
            None,
        ),
        (
            "Name\tArea\tIx [10^6 mm^4]\tIy (×10⁶ mm⁴)\tb\th\nBeams\nBeam 1\t2 848\t19.43\t1.424\t100\t200",
            Some("mm"),
        ),
        (
            "name,h,d,b,A,ix,Ix,Iy\n,mm,mm,mm,cm2,cm,cm4,cm4\nBeam 1,200,159,100,28.48,8.26,1943,142.4",
            None,
        ),
    ] {
        let tables = load(csv, default_unit).unwrap();
        let beam = tables.find("BEAM1").unwrap();
        assert_eq!(
            (beam.area, beam.ibar_x, beam.ibar_y, beam.unit_metres),
            (2848.0, 19.43e6, 1.424e6, 0.001),
            "{csv}"
        );
        assert_eq!(
            beam.outline(),
            [[
                [50.0, -100.0],
                [50.0, 100.0],
                [-50.0, 100.0],
                [-50.0, -100.0]
            ]]
        );
        assert!(!beam.is_true_outline());
        assert_eq!(tables.names(), ["Beam 1"]);
    }
}

#[test]
fn sizes_and_units_are_optional() {
    let csv = "name,A,Ix,Iy,Ixy,b,h,xbar,ybar\nL4x3x1/2,3,5,2,-1.5,3,4,1,1.5\nZ,1,2,3";
    let tables = load(csv, None).unwrap();
    let angle = tables.find("L 4 × 3 × ½").unwrap();
    assert_eq!(
        (angle.ibar_xy, angle.unit_metres, angle.unit_name.as_str()),
        (-1.5, 1.0, "")
    );
    assert!(angle.outline()[0].contains(&[-1.0, -1.5]));
    assert!(tables.find("z").unwrap().outline().is_empty());
}

#[test]
fn errors_name_their_line() {
    for (csv, line, words) in [
        ("", 1, "no header"),
        ("Steel\nname,A,Iy,Iz\nB,1,2,3", 2, "no column `I_x`"),
        ("name,A (cm^3),Ix,Iy\nB,1,2,3", 1, "not a unit"),
        ("name,A (cm^2),Ix,Iy\nB,1,2,3", 2, "has no unit"),
        ("name,A,Ix,Iy\n\nB,1,two,3", 3, "`two`"),
        ("name,A,Ix,Iy\nB,1,NaN,3", 2, "not a number"),
        ("name,A,Ix,Iy\nB,0,2,3", 2, "greater than zero"),
        ("name,A,Ix,Iy\nB,1,2", 2, "no value for `I_y`"),
        ("name,A,Ix,Iy\n,1,2,3", 2, "no name"),
        ("name,A,Ix,Iy\nB 1,1,2,3\nb1,1,2,3", 3, "twice"),
        ("name,A,Ix,Iy,Ixy\nB,1,2,3,4", 2, "product of inertia"),
        ("name,A,Ix,Iy,b,h,xbar\nB,1,2,3,4,4,5", 2, "outside"),
    ] {
        let error = load(csv, None).unwrap_err();
        assert!(
            error.line == Some(line) && error.message.contains(words),
            "{csv}: {error}"
        );
    }
}
