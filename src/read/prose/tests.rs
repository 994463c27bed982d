use super::*;

/// Also the way to fill in a new row: give it the fingerprint 0, and this names the right one.
#[test]
fn each_row_of_the_data_is_a_sentence_of_the_paper() {
    let Some(path) = std::env::var_os("WINT_PAPER").filter(|path| !path.is_empty()) else {
        return;
    };
    let mut reading = crate::read::read(&std::fs::read(path).unwrap()).unwrap();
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
        text::sentences(&reading.documents[0], |pieces| {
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
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
