use super::*;
use crate::paper::{Fingerprint, Signature};

const TOP: &str = "\
# A fingerprint of each part that the paper prints, in its order. `Fingerprint` has the columns.
# Do not edit. With WINT_PAPER set, `WINT_REFRESH=1 cargo test --lib outline` writes this file.
";

fn paper() -> Option<Document> {
    let path = std::env::var_os("WINT_PAPER").filter(|path| !path.is_empty())?;
    let text = crate::text::decode(&std::fs::read(path).unwrap()).unwrap();
    let source = crate::document::SourceFile::new("paper", text);
    Some(crate::tex::typeset(&source, None, &mut Default::default()).unwrap())
}

/// Whether a passage has the key words of a row of `sentences.txt`, and its figures.
fn fits(signature: &Signature, passage: &Passage) -> bool {
    let has = |key: &&str| {
        passage
            .pieces
            .iter()
            .any(|(piece, _)| piece.is(key) || key.len() > 2 && piece.spelling().contains(key))
    };
    let named = passage
        .figures(Some(signature))
        .filter(|(.., name)| name.is_some());
    let values = Vec::from_iter(named.filter_map(|(at, ..)| passage.pieces[at].0.figure()));
    let printed = paper::sentence(signature.id)
        .unwrap()
        .figures
        .as_ref()
        .unwrap();
    signature.keys.iter().all(has)
        && values.len() == printed.len()
        && values
            .iter()
            .zip(printed)
            .all(|(value, figure)| value.is_like(&figure.value))
}

#[test]
fn the_outline_is_that_of_the_paper() {
    let Some(mut document) = paper() else { return };
    let tables = crate::read::document::take_tables(&mut document);
    let mut reading = Reading::default();
    let sentences = crate::read::document::sentences(&document, &mut reading);
    let passages =
        crate::read::document::passages(&document, sentences, tables, true, &mut reading);
    let mut ids = vec![None; passages.len()];
    let mut faults = Vec::new();
    for signature in paper::signatures() {
        let fitting =
            (0..passages.len()).filter(|&at| ids[at].is_none() && fits(signature, &passages[at]));
        // A long sentence may have any few words.
        let shortest = |&at: &usize| {
            if signature.names.is_empty() {
                passages[at].pieces.len()
            } else {
                0
            }
        };
        match fitting.min_by_key(shortest) {
            Some(at) => ids[at] = Some(signature.id),
            None => faults.push(signature.id),
        }
    }
    assert!(
        faults.is_empty(),
        "no sentence has the key words and the figures of {faults:?}"
    );

    let matches = Vec::from_iter((0..passages.len()).map(Match::Same));
    let references = matching::references(&passages, &matches);
    let mut text = TOP.to_owned();
    for ((passage, id), references) in passages.iter().zip(ids).zip(references) {
        assert!(!passage.has_unknown(), "{:?}", passage.pieces);
        let fingerprint = Fingerprint {
            genre: passage.genre,
            words: passage.words,
            figures: passage.other_figures(id.and_then(paper::signature)),
            long_words: passage.long_words(),
            references,
            citations: passage.citations(),
            sketch: passage.sketch,
            paragraph: passage.paragraph,
            id,
        };
        text += &format!("{fingerprint}\n");
    }
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/src/paper/outline.txt");
    if std::env::var_os("WINT_REFRESH").is_some() {
        std::fs::write(path, &text).unwrap();
    }
    assert!(std::fs::read_to_string(path).unwrap() == text, "{TOP}");
}

#[test]
fn each_sentence_with_a_row_has_one_fingerprint() {
    for signature in paper::signatures() {
        let own = paper::outline()
            .iter()
            .filter(|part| part.id == Some(signature.id));
        assert_eq!(own.count(), 1, "{}", signature.id);
    }
}
