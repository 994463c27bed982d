//! The derivations in `proofs/derivations`, compiled into the library.

use std::sync::LazyLock;

use super::{Derivation, stack};

macro_rules! derivations {
    ($($equation:ident: $($name:ident),*;)*) => {
        /// The names of each equation's derivations. Equation 1 comes first.
        pub(crate) const DERIVATIONS: &[&[&str]] = &[$(&[$(stringify!($name)),*]),*];

        const SOURCES: &[(&str, &str)] = &[$($((
            stringify!($name),
            include_str!(concat!("../../proofs/derivations/", stringify!($name), ".deriv")),
        ),)*)*];
    };
}

include!("derivations.rs");

/// Every built-in derivation, each after the lemmas that it cites.
pub(super) static ALL: LazyLock<Vec<Derivation>> = LazyLock::new(|| {
    let read = |&(name, source)| {
        Derivation::read(name, source).unwrap_or_else(|error| panic!("{name}: {error}"))
    };
    // These texts are shallow, so none is refused because the first task to ask is short of stack.
    let mut rest = stack::within(usize::MAX, || Vec::from_iter(SOURCES.iter().map(read)));
    let mut order = Vec::new();
    for (name, _) in SOURCES {
        move_after_its_lemmas(name, &mut rest, &mut order);
    }
    order
});

fn move_after_its_lemmas(name: &str, rest: &mut Vec<Derivation>, order: &mut Vec<Derivation>) {
    if let Some(index) = rest.iter().position(|other| other.name == name) {
        let derivation = rest.remove(index);
        for lemma in derivation.chain.lemmas() {
            move_after_its_lemmas(lemma, rest, order);
        }
        order.push(derivation);
    }
}

/// The name and source of each derivation of the paper. A lemma comes before those that cite it.
///
/// ```
/// let (_, source) = wint::symbolic::built_ins().find(|(name, _)| *name == "maximum").unwrap();
/// assert!(source.contains("(2^m - 1)*2^(2^e - 1)"));
/// ```
pub fn built_ins() -> impl ExactSizeIterator<Item = (&'static str, &'static str)> {
    ALL.iter()
        .map(|derivation| (derivation.name.as_str(), derivation.source.as_str()))
}
