use super::*;
use crate::paper::Fingerprint;
use crate::read::document;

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
        let mut pieces = passage.each_piece();
        pieces.any(|piece| piece.is(key) || key.len() > 2 && piece.spelling().contains(key))
    };
    let figures = passage.figures(Some(signature));
    let values = figures.filter_map(|(at, _, name)| name.and(passage.pieces[at].0.figure()));
    let values = Vec::from_iter(values);
    let printed = paper::sentence(signature.id).unwrap().figures.as_ref();
    let mut pairs = values.iter().zip(printed.unwrap());
    signature.keys.iter().all(has)
        && values.len() == printed.unwrap().len()
        && pairs.all(|(value, figure)| value.is_like(&figure.value))
}

#[test]
fn the_outline_is_that_of_the_paper() {
    let Some(document) = paper() else { return };
    let mut reading = Reading::default();
    let sentences = document::sentences(&document, &mut reading);
    let passages = document::passages(&document, sentences, true, &mut reading);
    let mut ids = vec![None; passages.len()];
    let mut faults = Vec::new();
    for signature in paper::signatures() {
        let fitting =
            (0..passages.len()).filter(|&at| ids[at].is_none() && fits(signature, &passages[at]));
        // A long sentence may have any few words.
        let shortest = |&at: &usize| {
            signature
                .names
                .is_empty()
                .then(|| passages[at].pieces.len())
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
        let own = outline().iter().filter(|own| own.id == Some(signature.id));
        assert_eq!(own.count(), 1, "{}", signature.id);
    }
}
