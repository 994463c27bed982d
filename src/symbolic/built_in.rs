//! The derivations in `proofs/derivations`, compiled into the library.

use std::sync::LazyLock;

type Named = (&'static str, &'static str);

macro_rules! derivations {
    ($($equation:ident: $($name:ident),*;)*) => {
        /// The names of each equation's derivations. Equation 1 comes first.
        pub(crate) const DERIVATIONS: &[&[&str]] = &[$(&[$(stringify!($name)),*]),*];

        const SOURCES: &[Named] = &[$($((
            stringify!($name),
            include_str!(concat!("../../proofs/derivations/", stringify!($name), ".deriv")),
        ),)*)*];
    };
}

include!("derivations.rs");

/// Adds a derivation after the lemmas that it cites.
fn add(order: &mut Vec<Named>, rest: &mut Vec<Named>, name: &str) {
    let Some(at) = rest.iter().position(|(other, _)| *other == name) else {
        return;
    };
    let (name, source) = rest.remove(at);
    let rules = source
        .lines()
        .filter_map(|line| line.split_once("by lemma"));
    for word in rules.flat_map(|(_, cited)| cited.split([' ', ',', '('])) {
        add(order, rest, word);
    }
    order.push((name, source));
}

/// The name and source of each derivation of the paper. A lemma comes before those that cite it.
///
/// ```
/// let (_, source) = wint::symbolic::built_ins().find(|(name, _)| *name == "maximum").unwrap();
/// assert!(source.contains("(2^m - 1)*2^(2^e - 1)"));
/// ```
pub fn built_ins() -> impl ExactSizeIterator<Item = (&'static str, &'static str)> {
    static IN_ORDER: LazyLock<Vec<Named>> = LazyLock::new(|| {
        let (mut order, mut rest) = (Vec::new(), SOURCES.to_vec());
        (SOURCES.iter()).for_each(|(name, _)| add(&mut order, &mut rest, name));
        order
    });
    IN_ORDER.iter().copied()
}
