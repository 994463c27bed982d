//! A paper as it is submitted: in several files, a folder or an archive, and by a stranger.

use std::fs;
use std::io::Write;
use std::path::Path;

use crate::common::{Run, command};
use crate::fixtures::*;
use flate2::Compression;
use flate2::write::{DeflateEncoder, GzEncoder};
use rawzip::CompressionMethod;
use tempfile::TempDir;
use wint::audit::{self, FileAudit, Kind, Report, Verdict};

/// A table of one confirmed cell, whose id starts with this m.
fn table(m: u32) -> String {
    let range = (1u64 << m) - 1;
    format!("\\begin{{tabular}}{{ccc}} m & e & Range \\\\\n{m} & 0 & {range} \\end{{tabular}}\n")
}

fn folder<N: AsRef<str>>(files: &[(N, String)]) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in files {
        let path = folder.path().join(name.as_ref());
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }
    folder
}

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

fn archive(folder: &Path) -> Vec<u8> {
    let mut builder = tar::Builder::new(Vec::new());
    builder.follow_symlinks(false);
    builder.append_dir_all(".", folder).unwrap();
    gzip(&builder.into_inner().unwrap())
}

/// Every second file is stored, and the others are deflated.
fn zip(files: &[(&str, String)]) -> Vec<u8> {
    let mut zip = rawzip::ZipArchiveWriter::new(Vec::new());
    for (index, (name, text)) in files.iter().enumerate() {
        let mut encoder = DeflateEncoder::new(Vec::new(), Compression::fast());
        encoder.write_all(text.as_bytes()).unwrap();
        let (method, data) = match index % 2 {
            0 => (CompressionMethod::DEFLATE, encoder.finish().unwrap()),
            _ => (CompressionMethod::STORE, text.clone().into_bytes()),
        };
        let file = zip.new_file(rawzip::path::EntryPath::verbatim(name.as_bytes()));
        let (mut entry, config) = file.compression_method(method).start().unwrap();
        let mut checksum = config.wrap(std::io::sink());
        checksum.write_all(text.as_bytes()).unwrap();
        entry.write_all(&data).unwrap();
        entry.finish(checksum.finish().unwrap().1).unwrap();
    }
    zip.finish().unwrap()
}

fn document(body: &str) -> String {
    format!("\\documentclass{{article}}{body}")
}

fn audit_in(folder: &TempDir, names: &[&str]) -> wint::Result<FileAudit> {
    audit::files(&Vec::from_iter(
        names.iter().map(|name| folder.path().join(name)),
    ))
}

fn run_in(folder: &TempDir, arguments: &str) -> Run {
    let mut wint = command();
    wint.current_dir(folder)
        .arg("audit")
        .args(arguments.split(' '));
    wint.output().unwrap().into()
}

/// The paper's seven tables, typeset from the built-in ones.
fn transcribed_paper() -> String {
    let float = |header: String, rows: Vec<&str>| {
        let rows = [header, rows.join("\n")]
            .join("\n")
            .replace(',', " & ")
            .replace('\n', " \\\\\n");
        format!(
            "\\begin{{table}}\\caption{{A}}\n\\begin{{tabular}}{{c}}\n{rows}\n\\end{{tabular}}\\end{{table}}\n"
        )
    };
    let grid = |csv: &'static str, label| {
        float(
            csv.lines().next().unwrap().replace(',', label),
            csv.lines().skip(1).collect(),
        )
    };
    let (header, rows) = include_str!("../../src/paper/results.csv")
        .split_once('\n')
        .unwrap();
    let rows = Vec::from_iter(rows.lines());
    let tables = rows.chunk_by(|one, next| one.split(',').next() == next.split(',').next());
    [
        "\\documentclass{article}\\begin{document}\n".into(),
        grid(include_str!("../../src/paper/values.csv"), ",M="),
        grid(include_str!("../../src/paper/terms.csv"), ",m="),
        tables
            .map(|rows| float(header.replace('_', " "), rows.to_vec()))
            .collect(),
        "\\end{document}".into(),
    ]
    .concat()
}

#[test]
fn the_paper_in_pieces_gives_every_cell_its_own_table() {
    let summary = |report: &Report| -> Vec<_> {
        let cells = report
            .claims
            .iter()
            .filter(|claim| claim.kind == Kind::Cell);
        let table = |location: &str| location.split(',').next().unwrap().to_owned();
        cells
            .map(|cell| (cell.id.clone(), table(&cell.location), cell.verdict))
            .collect()
    };
    let built_in = summary(&audit::paper());
    assert_eq!(built_in.len(), 456);
    let real = crate::common::files::paper_source().map(|path| fs::read_to_string(path).unwrap());
    for mut main in [transcribed_paper()].into_iter().chain(real) {
        let mut files = Vec::new();
        for request in [
            r"\input{t/0}",
            r"\include{t/1}",
            r"\import{t/}{2.tex}",
            r"\subimport{t}{3}",
            r"\input t/4 ",
            r"\InputIfFileExists{t/5}{}{}",
            r"\def\folder{t}\input{\folder/6}",
        ] {
            let end = main.find("\\end{tabular}").unwrap() + "\\end{tabular}".len();
            let range = main.find("\\begin{tabular}").unwrap()..end;
            files.push((
                format!("t/{}.tex", files.len()),
                main[range.clone()].to_owned(),
            ));
            main.replace_range(range, request);
        }
        files.push(("main.tex".into(), main));
        let folder = folder(&files);
        for audit in [
            audit_in(&folder, &["main.tex"]),
            audit_in(&folder, &["t/3.tex", "main.tex", "main.tex"]),
            audit_in(&folder, &[""]),
            audit::file(&archive(folder.path())),
        ] {
            let FileAudit {
                report, unreadable, ..
            } = audit.unwrap();
            assert_eq!((summary(&report), unreadable), (built_in.clone(), None));
            let claim = report.claim("m8-e0.im").unwrap();
            assert!(claim.file.as_ref().unwrap().ends_with("t/2.tex"));
            let line = files[2].1.lines().nth(claim.line.unwrap() as usize - 1);
            assert_has(line.unwrap(), "8.13");
        }
    }
}

#[test]
fn a_request_starts_where_latex_would_start_it() {
    let part = format!(
        "\\documentclass[../main]{{subfiles}}\\begin{{document}}\\input{{y}}\\end{{document}}{}",
        "\n"
    );
    let folder = folder(&[
        (
            "main.tex",
            r"\newif\ifnew\newtrue\import{a/}{one} \subfile{c/part} \input{six}".into(),
        ),
        (
            "a/one.tex",
            r"\input{x} \subimport{b/}{x} \ifnew\input{four}\else\input{old}\fi".into(),
        ),
        ("a/x.tex", table(2)),
        ("a/b/x.tex", table(3)),
        ("four.tex", table(4)),
        ("c/part.tex", part),
        ("c/y.tex", table(5)),
        (
            "six.tex",
            format!("\u{feff}{}", table(6).replace('\n', "\r\n")),
        ),
    ]);
    let audit = audit_in(&folder, &["main.tex"]).unwrap();
    let printed = audit
        .report
        .claims
        .iter()
        .map(|claim| claim.printed.as_str());
    assert_eq!(Vec::from_iter(printed), ["3", "7", "15", "31", "63"]);
    assert_eq!(audit.unreadable, None);
}

#[test]
fn what_a_folder_holds_is_read_or_named() {
    let folder = folder(&[
        (
            "main.tex",
            format!("\\documentclass{{article}}{}", table(2)),
        ),
        ("draft.tex", table(3).replace("7", "8")),
        ("data/results.csv", "m,e,range\n4,0,15".into()),
        ("data/plot.csv", "1,2\n3,4".into()),
        ("data/book.xlsx", "".into()),
        ("README.md", "Version 2".into()),
        (".git/old.tex", table(5)),
    ]);
    let run = run_in(&folder, ". --strict --format csv");
    assert_eq!((run.status, run.out.matches("confirmed").count()), (0, 2));
    let named = run.err.lines().map(|line| line.split(": ").nth(1).unwrap());
    assert_eq!(
        Vec::from_iter(named),
        ["./data/book.xlsx", "./data/plot.csv", "./draft.tex"]
    );
    assert_eq!(run_in(&folder, ". --complete").status, 2);
    assert_eq!(
        run_in(&folder, "main.tex data/results.csv --complete").status,
        0
    );
    assert_eq!(
        run_in(&folder, "main.tex draft.tex --complete --strict").status,
        1
    );
    let run = run_in(&folder, "main.tex data/plot.csv");
    assert_eq!(run.status, 2);
    assert_has(&run.out, "data/plot.csv: the file has neither");
    assert_has(&run_in(&folder, "main.tex -").err, "standard input");
}

#[test]
fn the_class_may_come_from_an_included_preamble() {
    let body = table(2).replace("2 &", r"\width &");
    let main = format!(r"\input{{a}}\begin{{document}}{body}\end{{document}}");
    let preamble = r"\documentclass{article}\def\width{2}".into();
    let audit = audit_in(&folder(&[("a.tex", preamble), ("b.tex", main)]), &["."]).unwrap();
    assert_eq!(audit.report.count(Verdict::Confirmed), 1);
    assert_eq!(audit.incomplete, None);
}

#[test]
fn the_paper_is_read_before_its_drafts() {
    let marked = format!("%DIF PREAMBLE\n{}", document(&table(2)));
    let files = [
        ("archive/main.tex", document(&table(2))),
        ("changes.tex", marked),
        ("draft.tex", document(&table(2))),
        ("first.tex", document(&table(2))),
        ("main.tex", document(&table(2))),
    ];
    let report = audit_in(&folder(&files), &["."]).unwrap().report;
    let order = report
        .claims
        .iter()
        .map(|claim| claim.file.as_deref().unwrap());
    let order = Vec::from_iter(order.map(|file| file.rsplit_once("/./").unwrap().1));
    assert_eq!(
        order,
        [
            "main.tex",
            "first.tex",
            "archive/main.tex",
            "changes.tex",
            "draft.tex"
        ]
    );
}

#[test]
fn a_letter_that_quotes_the_paper_does_not_take_its_place() {
    let Some(path) = crate::common::files::paper_source() else {
        return;
    };
    let paper = fs::read_to_string(path).unwrap();
    let (start, end) = (
        paper.find(r"\begin{abstract}").unwrap(),
        paper.find(r"\end{abstract}").unwrap(),
    );
    let letter = document(&format!(
        r"{}\end{{abstract}}\section{{Reply}}",
        &paper[start..end]
    ));
    let audit = audit_in(
        &folder(&[("letter.tex", letter), ("paper.tex", paper)]),
        &["."],
    )
    .unwrap();
    assert_has(
        &audit.warnings.concat(),
        "letter.tex: this is a second whole paper",
    );
}

#[test]
fn a_pdf_in_a_folder_is_named_unless_it_stands_beside_latex() {
    for (name, text, is_named) in [
        ("a.csv", "m,e,range\n4,0,15".into(), true),
        ("a.tex", table(2), false),
    ] {
        let folder = folder(&[(name, text), ("paper.pdf", "%PDF-1.5".into())]);
        let audit = audit_in(&folder, &["."]).unwrap();
        assert_eq!(
            audit.report.skipped.concat().contains("paper.pdf"),
            is_named
        );
        assert_eq!(audit.incomplete.is_some(), is_named);
    }
}

#[test]
fn nothing_outside_the_folder_is_read() {
    let folder = folder(&[
        ("outside.tex", table(9)),
        ("paper/loop.tex", r"\input{main}".into()),
    ]);
    let (outside, paper) = (
        folder.path().join("outside.tex"),
        folder.path().join("paper"),
    );
    let mut requests = vec![
        (r"\input{../outside}".to_owned(), "is outside"),
        (r"\input{a/../../outside}".into(), "is outside"),
        (r"\import{../}{outside}".into(), "is outside"),
        (r"\def\up{..}\input{\up/outside}".into(), "is outside"),
        (
            format!(
                "\\input{{{}}}",
                outside.to_string_lossy().replace('\\', "/")
            ),
            "is outside",
        ),
        (r"\input{absent}".into(), "'absent' is missing"),
        (r"\input{loop}".into(), "'main' includes itself"),
    ];
    #[cfg(unix)]
    {
        std::os::unix::fs::symlink(&outside, paper.join("link.tex")).unwrap();
        std::os::unix::fs::symlink(folder.path(), paper.join("up")).unwrap();
        requests.push((r"\input{link}".into(), "and is not read"));
        requests.push((r"\input{up/outside}".into(), "the file 'up/outside' is"));
    }
    for (request, why) in requests {
        let main = format!("\\documentclass{{article}}{}{request}", table(2));
        fs::write(paper.join("main.tex"), main).unwrap();
        for audit in [
            audit_in(&folder, &["paper/main.tex"]),
            audit_in(&folder, &["paper"]),
            audit::file(&archive(&paper)),
        ] {
            let audit = audit.unwrap();
            assert_eq!(cells(&audit.report), ["m2-e0.range=3"], "{request}");
            assert_has(&audit.unreadable.expect(&request).to_string(), why);
        }
    }
}

#[test]
fn the_limit_counts_all_that_is_included_or_unpacked() {
    let padding = format!("%{}", " ".repeat(6 << 20));
    let including = |times| table(2) + &"\\input{padding}".repeat(times);
    let folder = folder(&[
        ("twice.tex", including(2)),
        ("thrice.tex", including(3)),
        ("padding.tex", padding),
    ]);
    assert_eq!(audit_in(&folder, &["twice.tex"]).unwrap().unreadable, None);
    assert_has(
        &audit_in(&folder, &["thrice.tex"]).unwrap_err().to_string(),
        "16 MiB",
    );
    assert_has(&refusal(gzip(&[b' '; 1 << 20]).repeat(17)), "16 MiB");
}

#[test]
fn an_archive_is_one_file_or_many_and_must_be_whole() {
    assert_eq!(read(gzip(table(2).as_bytes())).count(Verdict::Confirmed), 1);
    let packed = archive(folder(&[("main.tex", table(2))]).path());
    assert_eq!(
        read(&packed).claims[0].location,
        "<input>/main.tex, line 2, {2,0}, range"
    );
    assert_has(
        &refusal(&packed[..packed.len() - 9]),
        "the archive is damaged",
    );
}

#[test]
fn zeros_may_follow_an_archive_and_nothing_else_may() {
    let packed = archive(folder(&[("main.tex", table(2))]).path());
    for zeros in [1, 10_240] {
        let padded = [packed.clone(), vec![0; zeros]].concat();
        assert_eq!(cells(&read(&padded)), ["m2-e0.range=3"]);
        assert_has(&refusal([padded, packed.clone()].concat()), "damaged");
    }
}

#[test]
fn a_zip_is_read_under_the_same_guards() {
    let packed = zip(&[
        ("main.tex", document(r"\input{t/a}\input{t/b}\input{../up}")),
        ("t/a.tex", table(2)),
        ("t\\b.tex", table(3)),
        ("../up.tex", table(4)),
        ("__MACOSX/._main.tex", "\0".into()),
    ]);
    let audit = audit::file(&packed).unwrap();
    assert_eq!(cells(&audit.report), ["m2-e0.range=3", "m3-e0.range=7"]);
    assert_has(&audit.unreadable.unwrap().to_string(), "is outside");

    assert_has(&refusal(&packed[..packed.len() - 30]), "damaged");
    let mut altered = packed.clone();
    altered[packed.windows(5).position(|each| each == b"Range").unwrap()] = b'r';
    assert_has(&refusal(altered), "damaged");
    for office in ["[Content_Types].xml", "mimetype"] {
        let file = zip(&[("a.tex", table(2)), (office, String::new())]);
        assert_has(&refusal(file), "save the sheet as CSV");
    }
}

#[test]
fn files_that_are_not_read_have_a_wider_limit() {
    let large = " ".repeat(17 << 20);
    let files = [
        ("main.tex", table(2)),
        ("figure.eps", large.clone()),
        ("plot.csv", large),
    ];
    let folder = folder(&files);
    let mut tar = tar::Builder::new(Vec::new());
    tar.append_dir_all(".", &folder).unwrap();
    fs::write(folder.path().join("a.tar"), tar.into_inner().unwrap()).unwrap();
    for name in ["a.tar", ""] {
        let report = audit_in(&folder, &[name]).unwrap().report;
        assert_eq!(cells(&report), ["m2-e0.range=3"]);
        assert_has(
            &report.skipped[0],
            "plot.csv: the file is larger than the limit of 16 MiB",
        );
    }
    assert_has(
        &audit_in(&folder, &["a.tar"; 8]).unwrap_err().to_string(),
        "256 MiB",
    );
    assert_has(&refusal(gzip(&[0; 1 << 20]).repeat(257)), "256 MiB");
}

#[test]
fn the_text_of_several_archives_counts_together() {
    let folder = tempfile::tempdir().unwrap();
    let packed = zip(&[("a.tex", table(2)), ("b.md", " ".repeat(9 << 20))]);
    for name in ["a.zip", "b.zip"] {
        fs::write(folder.path().join(name), &packed).unwrap();
    }
    assert!(audit_in(&folder, &["a.zip"]).is_ok());
    assert_has(
        &audit_in(&folder, &["a.zip", "b.zip"])
            .unwrap_err()
            .to_string(),
        "16 MiB",
    );
}

#[test]
fn a_long_name_is_shortened_or_refused() {
    let named = |length| zip(&[(&("é".repeat(length) + ".tex"), table(2))]);
    let file = read(named(510)).claims[0].file.clone().unwrap();
    assert_eq!(*file, format!("<input>/…{}.tex", "é".repeat(116)));
    assert_has(&refusal(named(511)), "at most 1024 bytes");
}

#[test]
fn a_00readme_says_which_files_make_the_paper() {
    let json =
        |name, usage| format!(r#"{{"sources": [{{"filename": "{name}", "usage": "{usage}"}}]}}"#);
    for (name, text, heeded) in [
        (
            "00README.XXX",
            "./old draft.tex  ignore\r\npart.tex ignore".into(),
            true,
        ),
        ("00README", "main.tex\ttoplevelfile".into(), true),
        ("00README.json", json("old draft.tex", "ignore"), true),
        ("00README.json", json("main.tex", "toplevel"), true),
        ("00README.json", json("absent.tex", "toplevel"), false),
        ("00README.json", "[1,".into(), false),
    ] {
        let files = [
            (&*format!("paper/{name}"), text),
            ("paper/main.tex", document(r"\input{part}")),
            ("paper/part.tex", table(2)),
            ("paper/old draft.tex", document(&table(3))),
        ];
        for audit in [
            audit::file(&zip(&files)),
            audit_in(&folder(&files), &["paper"]),
        ] {
            let report = audit.unwrap().report;
            let counts = (report.claims.len(), report.skipped.len());
            assert_eq!(counts, if heeded { (1, 1) } else { (2, 0) }, "{files:?}");
            for line in &report.skipped {
                assert_has(line, "old draft.tex: ");
                assert_has(line, "00README");
            }
        }
    }
}

#[test]
fn no_name_starts_a_list_in_markdown() {
    let folder = folder(&[("1. x.csv", "1,2".into()), ("a.tex", table(2))]);
    let mut wint = command();
    wint.current_dir(&folder)
        .args(["audit", "1. x.csv", "a.tex", "--format", "markdown"]);
    assert_has(&Run::from(wint.output().unwrap()).out, "\n- 1\\. x.csv: ");
}

#[test]
fn no_format_lets_a_file_turn_the_text_around() {
    let folder = folder(&[(
        "a\u{202e}.csv",
        "m,e,range,x\u{2067}\n2,0,4,\u{202e}1".into(),
    )]);
    for format in ["text", "json", "csv", "markdown"] {
        let run = run_in(&folder, &format!(". --complete --format {format}"));
        let all = run.out + &run.err;
        assert!(!all.contains(['\u{202e}', '\u{2067}']), "{all}");
        assert_has(&all, "u{2067}");
    }
}
