use super::*;

const SENTENCE: &str =
    r"Herons wade for 12--33\% of the day, in $2^{m-1}$ shallow ponds by the mill.";

fn reading(body: &str) -> Reading {
    let text = format!(
        "\\documentclass{{article}}\\newcommand{{\\most}}{{33}}\n\\begin{{document}}\n{body}\n\\end{{document}}"
    );
    crate::read::bytes(text.as_bytes()).unwrap()
}

/// The figures of [`SENTENCE`] in a text, or `reworded`, and what is listed as not checked.
fn found(body: &str) -> (Vec<String>, Vec<String>) {
    let row = "herons | 0 | day herons mill ponds shallow wade | least=; most=; ponds=";
    let mut signature = Signature::parse(row).unwrap();
    text::sentences(&reading(SENTENCE).documents[0], |pieces, _| {
        signature.fingerprint = fingerprint(pieces, &signature);
    });
    let others = ["a", "b"].map(|_| Signature::parse("other | 0 | no such key words |").unwrap());
    let mut reading = reading(body);
    let prose = find(
        Vec::from_iter([signature].into_iter().chain(others)).leak(),
        &mut reading,
    );
    let show = |sentence: Sentence| match sentence.figures {
        Some(figures) => {
            Vec::from_iter(figures.iter().map(|each| each.value.to_string())).join(" ")
        }
        None => "reworded".into(),
    };
    let skipped = reading.take_skipped().into_iter().map(|(text, _)| text);
    (
        prose.sentences.into_iter().map(show).collect(),
        skipped.collect(),
    )
}

#[test]
fn looks_do_not_change_a_sentence() {
    for (old, new) in [
        (" the ", "\nthe "),
        ("wade", r"\emph{wade}"),
        ("wade", "wade % slowly\n"),
        ("day", r"day~\cite[p.~4]{birds2020}"),
        ("12--33", "12–33"),
        ("12--33", r"$12$--\most"),
        (r"33\%", r"$33\,\%$"),
        (r"\%", " percent"),
    ] {
        let text = format!("Before it. {} After it.", SENTENCE.replace(old, new));
        assert_eq!(
            found(&text),
            (vec!["12 33 $2^{m-1}$".into()], vec![]),
            "{text}"
        );
    }
}

#[test]
fn each_copy_gives_its_own_figures() {
    let other = SENTENCE.replace("33", "4.3").replace("m-1", "m");
    let figures = found(&format!("{SENTENCE}\n\n{other}")).0;
    assert_eq!(figures, ["12 33 $2^{m-1}$", "12 4.3 $2^{m}$"]);
}

#[test]
fn any_other_word_makes_it_reworded_and_its_numbers_are_listed() {
    for (old, new) in [
        ("wade", "never wade"),
        ("shallow", "deep"),
        ("wade", r"\sout{wade}"),
        (r"\%", r"$\times$"),
        ("33", "33--44"),
        ("mill.", "mill, or so one hears."),
    ] {
        let (sentences, skipped) = found(&SENTENCE.replace(old, new));
        assert_eq!(sentences, ["reworded"], "{new}");
        assert!(
            skipped[0].starts_with("line 3: no claim checks '12', '33'"),
            "{skipped:?}"
        );
    }
}

#[test]
fn text_that_cannot_be_followed_is_named() {
    let wordy = format!(r"\def\x{{{}}} {}", "y".repeat(1500), r"\x ".repeat(800));
    for text in [
        r"\[ x".into(),
        r"\( ".repeat(600),
        r"\cite[".repeat(600),
        wordy,
    ] {
        let (sentences, skipped) = found(&format!("{text} {SENTENCE}"));
        assert_eq!(sentences, [""; 0]);
        assert!(
            skipped
                .iter()
                .any(|each| each.contains("no sentence is checked")),
            "{skipped:?}"
        );
    }
}

#[test]
fn only_the_numbers_of_running_text_are_listed() {
    let silent = r"\vspace{-3mm}\label{s2}See \ref{t1} and \cite{x2020}. % 17
        \begin{tikzpicture}\draw (1,2);\end{tikzpicture}\rule{2cm}{1pt}\caption{For 8 bits.}";
    assert_eq!(found(silent), (vec![], vec![]));
    for text in [
        "It is 61\\%.",
        "It is $6.1 \\times 10^{-3}$.",
        "It takes ten bits.",
        "It is ½.",
    ] {
        assert_eq!(found(text).1.len(), 1, "{text}");
    }
}

/// Also the way to fill in a new row: give it the fingerprint 0, and this names the right one.
#[test]
fn each_row_of_the_data_is_a_sentence_of_the_paper() {
    let Some(path) = std::env::var_os("WINT_PAPER").filter(|path| !path.is_empty()) else {
        return;
    };
    let mut reading = crate::read::bytes(&std::fs::read(path).unwrap()).unwrap();
    let found = read(&mut reading);
    let values =
        |sentence: &Sentence| Some(sentence.figures.clone()?.into_iter().map(|each| each.value));
    let mut faults = Vec::new();
    for (signature, built_in) in paper::signatures().iter().zip(&paper::prose().sentences) {
        let mut same = found
            .sentences
            .iter()
            .filter(|each| each.id == signature.id);
        if let Some(own) = same.next().and_then(values) {
            assert!(
                own.zip(values(built_in).unwrap())
                    .all(|(one, other)| one.is_like(&other)),
                "{built_in:?}"
            );
            continue;
        }
        faults.push(format!("{} is not found", signature.id));
        text::sentences(&reading.documents[0], |pieces, _| {
            let has = |key: &&str| {
                pieces
                    .iter()
                    .any(|(piece, _)| matches!(piece, Piece::Word(word) if word == key))
            };
            if signature.keys.iter().all(has) {
                let figures = pieces.iter().filter_map(|(piece, _)| piece.figure());
                let figures = Vec::from_iter(figures.map(Value::to_string)).join("; ");
                faults.push(format!(
                    "  {:016x} has its key words, and {figures}",
                    fingerprint(pieces, signature)
                ));
            }
        });
    }
    // Were a sentence deleted, no other may pass for a rewording of it.
    let mut finder = Finder::new(paper::signatures());
    let document = &reading.documents[0];
    text::sentences(document, |pieces, is_heading| {
        finder.take(pieces, is_heading, document)
    });
    for (signature, nearest) in paper::signatures().iter().zip(finder.nearest) {
        let clash = nearest.filter(|(keys, _)| *keys >= enough_keys(signature, true));
        faults.extend(clash.map(|(_, other)| {
            format!(
                "the key words of {} fit line {} too",
                signature.id,
                other.line()
            )
        }));
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
