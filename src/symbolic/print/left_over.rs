//! Turns a fraction back into an expression.

use num_bigint::BigInt;
use num_traits::{One, Signed};

use crate::symbolic::budget::{charge, charge_gcd};
use crate::symbolic::kernel::{Atom, Fraction, Kind, Polynomial, Scope, Signs, Total};
use crate::symbolic::refusal::Checked;
use crate::symbolic::syntax::{
    Expression, Function, Name, Node, Operand, Operator, Position, Range,
};

fn build(node: Node) -> Expression {
    Expression::new(node, Position::START)
}

fn number(value: impl Into<BigInt>) -> Expression {
    let value = value.into();
    let text = value.to_string();
    build(Node::Number(value.into(), text))
}

fn terms(operands: Vec<Operand>) -> Expression {
    Operand::alone(&operands).unwrap_or_else(|| build(Node::Terms(operands)))
}

fn product(factors: Vec<Expression>) -> Expression {
    let factors = Vec::from_iter(
        factors
            .into_iter()
            .map(|factor| Operand::new(false, factor)),
    );
    Operand::alone(&factors).unwrap_or_else(|| build(Node::Factors(factors)))
}

fn quotient(factors: Vec<Expression>, divisor: Expression) -> Expression {
    let factors = factors
        .into_iter()
        .map(|factor| Operand::new(false, factor));
    build(Node::Factors(
        factors.chain([Operand::new(true, divisor)]).collect(),
    ))
}

/// An expression that equals `value` wherever the facts of `scope` hold.
pub(crate) fn written(scope: &Scope, value: &Fraction) -> Checked<Expression> {
    let one_sum = matches!(Vec::from_iter(value.factors())[..], [(_, 1)]);
    let parts = if one_sum {
        value.terms()?
    } else {
        vec![value.clone()]
    };
    let mut operands = Vec::new();
    for part in parts.iter().rev() {
        operands.push(signed_product(scope, part)?);
    }
    // n - i reads better than -i + n.
    let first_added = operands.iter().position(|operand| !operand.inverse);
    operands[..=first_added.unwrap_or(0)].rotate_right(1);
    Ok(terms(operands))
}

fn signed_product(scope: &Scope, value: &Fraction) -> Checked<Operand> {
    let (numerator, denominator) = value.coefficient().into_raw();
    charge(value)?;
    for number in [&numerator, &denominator] {
        // Finding the decimal digits takes no longer than this would.
        charge_gcd(number, number)?;
    }
    let unless_one = |n: BigInt| Vec::from_iter((!n.is_one()).then(|| number(n)));
    let (mut above, mut below) = (unless_one(numerator.abs()), unless_one(denominator));
    for (factor, exponent) in value.factors() {
        let mut power = polynomial(scope, factor)?;
        if exponent.abs() > 1 {
            power = build(Node::Power(power, number(exponent.abs())));
        }
        if exponent > 0 { &mut above } else { &mut below }.push(power);
    }
    if above.is_empty() {
        above.push(number(1));
    }
    let magnitude = match below.is_empty() {
        true => product(above),
        false => quotient(above, product(below)),
    };
    Ok(Operand::new(numerator.is_negative(), magnitude))
}

fn polynomial(scope: &Scope, polynomial: &Polynomial) -> Checked<Expression> {
    match polynomial.as_atom() {
        Some(only) => atom(scope, only),
        None => written(scope, &Fraction::from_polynomial(polynomial)?),
    }
}

/// The name of a variable, with a prime for each outer one that is spelt the same.
fn name(scope: &Scope, variable: &Atom, level: usize) -> Name {
    let mut values = scope.values.iter();
    let Some(index) = values.position(|bound| bound.1.as_atom() == Some(variable)) else {
        let text = format!("index'{level}");
        return Name { text, binder: None };
    };
    let mut name = scope.values[index].0.clone();
    let hidden = scope.values[..index]
        .iter()
        .filter(|outer| outer.0.text == name.text);
    name.text += &"'".repeat(hidden.count());
    name
}

fn atom(scope: &Scope, atom: &Atom) -> Checked<Expression> {
    let context = &scope.context;
    Ok(build(match atom.kind() {
        Kind::Variable(level) => Node::Variable(name(scope, atom, *level)),
        Kind::Magnitude(argument) => Node::Call(Function::Magnitude, written(scope, argument)?),
        Kind::Logarithm(argument) => {
            let ln = |x: &Fraction| written(scope, x).map(|x| Node::Call(Function::Logarithm, x));
            match context.signs(argument)? {
                Signs::POSITIVE => ln(argument)?,
                Signs::NEGATIVE => ln(&argument.negated())?,
                _ => return Ok(quotient(vec![build(ln(&argument.power(2)?)?)], number(2))),
            }
        }
        Kind::Power(base, exponent) => {
            Node::Power(written(scope, base)?, written(scope, exponent)?)
        }
        Kind::Range(Total {
            operator,
            level,
            from,
            to,
            body,
        }) => {
            let (inner, variable) = context.inside(*operator, from, to)?;
            let body = inner.substitute(body, &[(*level, variable.clone())])?;
            if *operator == Operator::Sum && *from == 1.into() && body == variable.power(-1)? {
                return Ok(build(Node::Call(Function::Harmonic, written(scope, to)?)));
            }
            let mut text = if *operator == Operator::Sum { "i" } else { "t" }.to_owned();
            while scope.values.iter().any(|bound| bound.0.text == text) {
                text.push('1');
            }
            let name = Name { text, binder: None };
            let body = written(&scope.bind(&inner, &name, variable), &body)?;
            Node::Range(Range {
                operator: *operator,
                variable: name,
                from: written(scope, from)?,
                to: written(scope, to)?,
                body,
            })
        }
    }))
}
