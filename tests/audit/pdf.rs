//! PDFs that are written here by hand. `pdflatex` has those that TeX makes.

use std::fs;

use lopdf::{Document, Object, Stream, dictionary};
use proptest::prelude::*;
use wint::audit::{self, Kind, Verdict};

use crate::common::{Run, command, files};
use crate::fixtures::*;
use crate::paper::REPORT;

/// A caption, a header and a row with this MRE, in a font whose glyphs are all half an em wide.
/// The code `~` is a minus.
fn table(significand: &str, exponent: &str) -> String {
    format!(
        "BT /F 10 Tf 100 740 Td (Table 2: Eight bits.) Tj ET
         BT /F 10 Tf 100 720 Td (m) Tj 30 0 Td (e) Tj 30 0 Td (Range) Tj 60 0 Td (IM) Tj ET
         BT /F 10 Tf 100 706 Td (8) Tj 30 0 Td (0) Tj 30 0 Td (255) Tj 60 0 Td ({significand}\\32710) Tj
         /F 7 Tf 4 Ts ({exponent}) Tj 0 Ts ET\n"
    )
}

fn document(content: &str, tilde: &str) -> Document {
    let mut file = Document::with_version("1.4");
    let pages = file.new_object_id();
    let font = dictionary! {
        "Type" => "Font", "Subtype" => "Type1", "BaseFont" => "Plain",
        "FirstChar" => 0, "Widths" => vec![500.into(); 256],
        "Encoding" => dictionary! { "BaseEncoding" => "WinAnsiEncoding", "Differences" => vec![126.into(), tilde.into()] },
    };
    let content = file.add_object(Stream::new(dictionary! {}, content.into()));
    let page = file.add_object(dictionary! {
        "Type" => "Page", "Parent" => pages, "Contents" => content,
        "MediaBox" => [0, 0, 612, 792].map(Object::from).to_vec(),
        "Resources" => dictionary! { "Font" => dictionary! { "F" => font.clone(), "G" => font } },
    });
    file.objects.insert(
        pages,
        dictionary! { "Type" => "Pages", "Kids" => vec![page.into()], "Count" => 1 }.into(),
    );
    let catalog = file.add_object(dictionary! { "Type" => "Catalog", "Pages" => pages });
    file.trailer.set("Root", catalog);
    file
}

fn bytes(mut file: Document) -> Vec<u8> {
    let mut bytes = Vec::new();
    file.save_to(&mut bytes).unwrap();
    bytes
}

fn pdf(content: &str) -> Vec<u8> {
    bytes(document(content, "minus"))
}

#[test]
fn a_raised_number_is_an_exponent_and_a_claim_has_its_page() {
    let report = read(pdf(&table("8.13", "~3")));
    assert_eq!(cells(&report), ["m8-e0.range=255", "m8-e0.im=8.13e-3"]);
    let claim = &report.claims[1];
    assert_eq!(
        (claim.verdict, claim.page, claim.line),
        (Verdict::Confirmed, Some(1), None)
    );
    assert_eq!(claim.location, "Table 2, page 1, {8,0}, IM MRE");
    assert_eq!(
        ids_with(&read(pdf(&table("8.13", "~4"))), Verdict::Refuted),
        ["m8-e0.im"]
    );
}

#[test]
fn the_mark_of_a_footnote_does_not_join_an_exponent() {
    let marked = table("8.13", "~3").replace("0 Ts", "[-70 (1)] TJ 0 Ts");
    let audit = audit::file(&pdf(&marked)).unwrap();
    assert_eq!(cells(&audit.report), ["m8-e0.range=255"]);
    assert!(audit.unreadable.is_some());
}

/// The resources of the first page.
fn resources(file: &mut Document) -> &mut lopdf::Dictionary {
    let page = file.get_dictionary_mut(file.get_pages()[&1]).unwrap();
    page.get_mut(b"Resources").unwrap().as_dict_mut().unwrap()
}

#[test]
fn a_table_in_a_form_is_read_and_a_form_that_draws_itself_is_refused() {
    let in_form = |content: &str| {
        let mut file = document("/X Do", "minus");
        let form = Stream::new(dictionary! { "Subtype" => "Form" }, content.into());
        let form = file.add_object(form);
        resources(&mut file).set("XObject", dictionary! { "X" => form });
        audit::file(&bytes(file))
    };
    let report = in_form(&table("8.13", "~3")).unwrap().report;
    assert_eq!(cells(&report), ["m8-e0.range=255", "m8-e0.im=8.13e-3"]);
    assert_has(&in_form("/X Do").unwrap_err().to_string(), "nests too deep");
}

/// XeTeX and LuaTeX write such fonts. Were its widths not read, the glyphs would overlap.
#[test]
fn a_font_with_codes_of_two_bytes_is_read() {
    let line = |y: u32, cells: [&str; 3]| {
        let hex = |text: &str| String::from_iter(text.bytes().map(|byte| format!("{byte:04x}")));
        let cells = cells.map(|text| format!("<{}> Tj 30 0 Td ", hex(text)));
        format!("BT /W 10 Tf 100 {y} Td {} ET\n", cells.concat())
    };
    let content = line(720, ["m", "e", "Range"]) + &line(706, ["8", "0", "255"]);
    let mut file = document(&content, "minus");
    let map = "/CIDInit /ProcSet findresource begin\n12 dict begin\nbegincmap\n\
        /CMapName /Own def\n/CMapType 2 def\n\
        1 begincodespacerange\n<0000> <FFFF>\nendcodespacerange\n\
        1 beginbfrange\n<0020> <007e> <0020>\nendbfrange\n\
        endcmap\nCMapName currentdict /CMap defineresource pop\nend\nend";
    let map = file.add_object(Stream::new(dictionary! {}, map.into()));
    let widths: Vec<Object> = vec![
        48.into(),
        vec![500.into(); 10].into(),
        58.into(),
        126.into(),
        500.into(),
    ];
    let font = dictionary! {
        "Type" => "Font", "Subtype" => "Type0", "Encoding" => "Identity-H", "ToUnicode" => map,
        "DescendantFonts" => vec![dictionary! { "DW" => 4000, "W" => widths }.into()],
    };
    resources(&mut file).set("Font", dictionary! { "W" => font });
    assert_eq!(cells(&read(bytes(file))), ["m8-e0.range=255"]);
}

#[test]
fn a_wrong_cell_past_the_last_excerpt_still_has_its_page() {
    let row = |m: u32| {
        let cells = "30 0 Td (9.5) Tj ".repeat(4);
        format!(
            "BT /F 10 Tf 100 {} Td ({m}) Tj 30 0 Td (0) Tj {cells} ET\n",
            776 - 14 * m
        )
    };
    let header = ["e", "IM", "TA", "TSA", "HA"].map(|name| format!("30 0 Td ({name}) Tj "));
    let content = format!(
        "BT /F 10 Tf 100 740 Td (Table 2: Wrong.) Tj 0 -20 Td (m) Tj {} ET\n{}",
        header.concat(),
        String::from_iter((5..45).map(row))
    );
    // Seven pages of 160 cells each.
    let mut file = document(&content, "minus");
    let page = file.get_dictionary(file.get_pages()[&1]).unwrap().clone();
    let kids = Vec::from_iter((0..7).map(|_| Object::from(file.add_object(page.clone()))));
    let parent = page.get(b"Parent").unwrap().as_reference().unwrap();
    let pages = dictionary! { "Type" => "Pages", "Kids" => kids, "Count" => 7 };
    file.set_object(parent, pages);

    let report = read(bytes(file));
    assert_eq!(report.count(Verdict::Refuted), 7 * 160);
    for (index, claim) in (0..).zip(&report.claims) {
        assert_eq!((claim.page, claim.line), (Some(index / 160 + 1), None));
        assert_eq!(claim.excerpt.is_some(), index < 1000);
    }
}

#[test]
fn a_glyph_with_no_sure_meaning_leaves_its_cell_unjudged() {
    let sound = table("8.13", "~3");
    for (why, file) in [
        ("an unknown name", bytes(document(&sound, "C0"))),
        (
            "a minus that is called two",
            bytes(document(
                &sound.replace("(~3)", "/G 7 Tf (~) Tj /F 7 Tf (3)"),
                "two",
            )),
        ),
        (
            "a minus that is no glyph",
            pdf(&sound.replace("(~3) Tj", "[-800 (3)] TJ")),
        ),
        (
            "a line through it",
            pdf(&format!("{sound} 220 709 m 240 709 l S")),
        ),
        (
            "white ink",
            pdf(&sound.replace("(~3) Tj", "1 g (~) Tj 0 g (3) Tj")),
        ),
        (
            "a digit over it",
            pdf(&format!(
                "{sound} BT /F 10 Tf 50 600 Td (x) Tj 185 106 Td (4) Tj ET"
            )),
        ),
    ] {
        let audit = audit::file(&file).expect(why);
        assert_eq!(cells(&audit.report), ["m8-e0.range=255"], "{why}");
        assert!(audit.unreadable.is_some(), "{why}");
    }
}

#[test]
fn a_pdf_that_cannot_be_audited_says_why() {
    let sound = table("8.13", "~3");
    let mut locked = document(&sound, "minus");
    locked
        .trailer
        .set("ID", vec![Object::string_literal("a"); 2]);
    let lock = lopdf::EncryptionVersion::V1 {
        document: &locked,
        owner_password: "a",
        user_password: "b",
        permissions: Default::default(),
    };
    locked.encrypt(&lock.try_into().unwrap()).unwrap();
    let mut packed = document(&" ".repeat(9 << 20), "minus");
    packed.compress();
    for (file, why) in [
        (pdf("0 0 100 100 re f"), "may be a scan"),
        (pdf(&format!("3 Tr {sound}")), "may be a scan"),
        (bytes(locked), "needs a password"),
        (pdf(&sound)[..200].into(), "is damaged"),
        (bytes(packed), "limit of 8 MiB"),
        (
            pdf(&format!("[{}] TJ", "[]".repeat(1 << 20))),
            "too many objects",
        ),
        (
            pdf(&format!(
                "{sound} BT /F 10 Tf 0 1 -1 0 90 706 Tm (Posit) Tj ET"
            )),
            "has turned text",
        ),
        (
            pdf(&sound
                .replace("740", "750")
                .replace("bits.) Tj", "bits.) Tj 0 -18 Td (Posit) Tj")),
            "is not one of",
        ),
        (
            pdf("BT /F 10 Tf 100 700 Td (Herons wade in ponds for 12 hours.) Tj ET"),
            "nothing to check",
        ),
    ] {
        assert_has(&refusal(file), why);
    }
}

#[test]
fn the_copy_marks_the_wrong_number_and_the_input_stays() {
    let (folder, input) = (tempfile::tempdir().unwrap(), pdf(&table("8.31", "~3")));
    fs::write(folder.path().join("a.pdf"), &input).unwrap();
    let run = |copy| {
        Run::from(
            command()
                .current_dir(&folder)
                .args(["audit", "a.pdf", "--annotate", copy])
                .output()
                .unwrap(),
        )
    };
    assert_has(&run("./a.pdf").err, "never writes to its input");
    fs::hard_link(folder.path().join("a.pdf"), folder.path().join("b.pdf")).unwrap();
    assert_has(&run("b.pdf").out, "a.pdf, page 1");
    assert_eq!(fs::read(folder.path().join("a.pdf")).unwrap(), input);

    let copy = Document::load(folder.path().join("b.pdf")).unwrap();
    let [mark] = copy
        .get_page_annotations(copy.page_iter().next().unwrap())
        .unwrap()[..]
    else {
        panic!("there is one wrong cell");
    };
    assert_has(
        &lopdf::decode_text_string(mark.get(b"Contents").unwrap()).unwrap(),
        "write 8.13",
    );
    let corners = mark.get(b"Rect").unwrap().as_array().unwrap().iter();
    // Seven glyphs of 5 points, and two of 3.5.
    assert_eq!(
        Vec::from_iter(corners.map(|each| each.as_float().unwrap().round())),
        [220.0, 704.0, 262.0, 714.0]
    );
}

#[test]
fn the_papers_pdf_gives_the_verdicts_of_its_source() {
    let Some(Ok(pdf)) = files::paper_source().map(|path| fs::read(path.with_extension("pdf")))
    else {
        return;
    };
    let report = read(pdf);
    let count = |kind| {
        report
            .claims
            .iter()
            .filter(|claim| claim.kind == kind)
            .count()
    };
    assert_eq!([count(Kind::Cell), count(Kind::Equation)], [456, 0]);
    assert!(count(Kind::Statement) >= 60);
    for claim in &report.claims {
        assert_eq!(
            claim.verdict,
            REPORT.claim(&claim.id).unwrap().verdict,
            "{claim:?}"
        );
    }
    assert_has(&report.skipped.join("\n"), "equations are not read");
    assert_eq!(report.revision.unwrap().changes, []);
}

const PIECES: &[&str] = &[
    "",
    "0",
    "-",
    "9999999999",
    "1e38",
    ".",
    "(",
    ")",
    "[",
    "]",
    "<<",
    ">>",
    "/",
    " 1 0 R",
    " q ",
    " Q ",
    " BT ",
    " Tj ",
    " 0 Tf ",
    " 0 0 0 0 0 0 cm ",
    " -50 Ts ",
    "/F",
    "/Type0",
    "/Kids",
    "stream",
    "\\",
    "é",
];

proptest! {
    #![proptest_config(crate::common::seeded(10 * fuzzed_cases()))]

    #[test]
    fn a_damaged_pdf_gets_an_answer(
        content in mutated(table("8.31", "~3").leak(), PIECES),
        edits in prop::collection::vec((any::<prop::sample::Index>(), any::<u8>()), 0..3),
    ) {
        let mut file = pdf(&String::from_utf8_lossy(&content));
        for (place, byte) in edits {
            *place.get_mut(&mut file) = byte;
        }
        match audit::file(&file) {
            Ok(audit) => prop_assert!(audit::annotate(None, &file).is_ok_and(|(same, _)| same == audit) || !file.starts_with(b"%PDF-")),
            Err(error) => prop_assert!(!error.to_string().contains(char::is_control)),
        }
    }
}
