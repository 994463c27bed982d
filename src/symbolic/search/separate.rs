//! Takes the body of a sum or an integral apart, by expansion and partial fractions.

use std::collections::BTreeMap;

use crate::symbolic::kernel::{Atom, Context, Fraction, Kind, Polynomial, Signs};
use crate::symbolic::refusal::Checked;

/// Simple pieces that depend on `variable`, with multiples that do not, which add up to `body`.
pub(crate) fn separate(
    context: &Context,
    body: &Fraction,
    variable: &Fraction,
) -> Checked<BTreeMap<Fraction, Fraction>> {
    let variable = variable.as_atom().expect("a variable is an atom");
    let depends = |factor: &Polynomial, _| factor.variables() & variable.variables() != 0;
    let mut pieces = BTreeMap::new();
    let mut waiting = BTreeMap::new();
    // Pieces of the highest degree go first, so that none is taken apart twice.
    let add =
        |to: &mut BTreeMap<(i64, Fraction), Fraction>, value: &Fraction, multiple: &Fraction| {
            let moving = value.part(depends);
            let multiple = multiple
                .times(&value.part(|p, k| !depends(p, k)))?
                .times(&value.coefficient().into())?;
            for term in moving.terms()? {
                let piece = term.part(depends);
                let multiple = term.over(&piece)?.times(&multiple)?;
                let degree = piece.factors().map(|(_, exponent)| exponent.abs()).sum();
                let total = to.entry((degree, piece)).or_insert(0.into());
                *total = total.plus(&multiple)?;
            }
            Checked::Ok(())
        };
    add(&mut waiting, body, &1.into())?;
    while let Some(((_, piece), multiple)) = waiting.pop_last() {
        if multiple.is_zero() {
            continue;
        }
        match simpler(context, &piece, variable)? {
            Some(parts) => parts
                .iter()
                .try_for_each(|part| add(&mut waiting, part, &multiple))?,
            None => add(&mut pieces, &piece, &multiple)?,
        }
    }
    pieces.retain(|_, multiple| !multiple.is_zero());
    Ok(pieces
        .into_iter()
        .map(|((_, piece), multiple)| (piece, multiple))
        .collect())
}

/// Two fractions that add up to `piece`, each with a lower degree above or below the bar.
fn simpler(context: &Context, piece: &Fraction, variable: &Atom) -> Checked<Option<[Fraction; 2]>> {
    let x = Fraction::from(variable);
    let degree = piece
        .factors()
        .find(|(factor, _)| factor.as_atom() == Some(variable))
        .map_or(0, |(_, k)| k);
    let mut divisors = Vec::new();
    for (factor, _) in piece.factors().filter(|(_, exponent)| *exponent < 0) {
        let coefficients = factor.coefficients(variable)?;
        if coefficients
            .iter()
            .all(|c| c.variables() & variable.variables() == 0)
        {
            let coefficients = coefficients
                .iter()
                .map(Fraction::from_polynomial)
                .collect::<Checked<Vec<_>>>()?;
            divisors.push((Fraction::from_polynomial(factor)?, coefficients));
        }
    }
    // Each case writes 1 as p/d - (p - d)/d, where both quotients cancel something in the piece.
    let split = |p: &Fraction, d: &Fraction| {
        Ok(Some([
            piece.times(p)?.over(d)?,
            piece.times(&d.minus(p)?)?.over(d)?,
        ]))
    };
    for (divisor, coefficients) in &divisors {
        let order = coefficients.len() - 1;
        let lead = &coefficients[order];
        if order == 0 || !context.shows(lead, Signs::NONZERO)? {
            continue;
        }
        if degree >= order as i64 {
            return split(divisor, &lead.times(&x.power(order as i64)?)?);
        }
        for (other, others) in divisors
            .iter()
            .filter(|(other, _)| order == 1 && other != divisor)
        {
            let root = coefficients[0].over(lead)?.negated();
            let at_root = root.put_into(others)?;
            if context.shows(&at_root, Signs::NONZERO)? {
                return split(other, &at_root);
            }
        }
    }
    Ok(None)
}

/// The integer that, added to the index, turns 1/(i + n + 1) into 1/i, or ln(i + 1) into ln(i).
pub(crate) fn standard_shift(
    context: &Context,
    piece: &Fraction,
    index: &Fraction,
) -> Checked<Option<Fraction>> {
    let index = index.as_atom().expect("a variable is an atom");
    // Other pieces may bring new denominators when they are shifted, and so never settle.
    let mut anchors = Vec::new();
    for (factor, exponent) in piece.factors() {
        match factor.as_atom().map(Atom::kind) {
            Some(Kind::Power(base, _)) if base.variables() & index.variables() == 0 => {}
            Some(Kind::Logarithm(argument)) => anchors.push(argument.numerator()?),
            None | Some(Kind::Variable(_)) if exponent < 0 => anchors.push(factor.clone()),
            None | Some(Kind::Variable(_)) => {}
            Some(Kind::Power(..) | Kind::Range(_) | Kind::Magnitude(_)) => return Ok(None),
        }
    }
    let [anchor] = anchors.as_slice() else {
        return Ok(None);
    };
    let [offset, slope] = &anchor.coefficients(index)?[..] else {
        return Ok(None);
    };
    let slope = Fraction::from_polynomial(slope)?;
    if slope.as_number().is_none() || offset.variables() & index.variables() != 0 {
        return Ok(None);
    }
    let mut whole = Vec::new();
    for term in Fraction::from_polynomial(offset)?.over(&slope)?.terms()? {
        let term = term
            .as_number()
            .map_or(term, |number| number.floor().into());
        whole.extend(context.is_integer(&term)?.then_some(term));
    }
    Ok(Some(Fraction::sum(&whole)?).filter(|shift| !shift.is_zero()))
}
