//! Writes a formula in the derivation language, with the meanings of a [`Glossary`].

use super::glossary::Glossary;
use super::refuse;
use crate::Result;
use crate::error::quoted;
use crate::tex::{self, Expression, Function, Operand, Range, Symbol};

/// The least mantissa at an exponent, which the paper defines by two cases.
const FIRST_MANTISSA: &str = "m_{e_{j}}";

/// An expression in the derivation language.
pub(super) struct Side {
    pub text: String,
    /// Whether it is linear in the glossary's sequences, as a proof about them needs.
    pub is_linear: bool,
}

impl From<&str> for Side {
    fn from(text: &str) -> Self {
        Self {
            text: text.into(),
            is_linear: true,
        }
    }
}

/// # Errors
/// With the reason, as a clause that starts with "it".
pub(super) fn translate(expression: &Expression, glossary: &Glossary) -> Result<Side> {
    let mut translator = Translator {
        glossary,
        indices: Vec::new(),
    };
    Ok(Side {
        text: translator.text(expression)?,
        is_linear: translator.degree(expression) <= 1,
    })
}

struct Translator<'a> {
    glossary: &'a Glossary<'a>,
    /// The spelling of each index in scope, and what stands for it.
    indices: Vec<(String, String)>,
}

impl Translator<'_> {
    fn text(&mut self, expression: &Expression) -> Result<String> {
        Ok(match expression {
            Expression::Number(number) => number.clone(),
            Expression::Symbol(symbol) => self.symbol(symbol)?,
            Expression::Terms(terms) => self.operands(terms, "0", [" + ", " - "])?,
            Expression::Factors(factors) => self.operands(factors, "1", ["*", "/"])?,
            Expression::Power(parts) => {
                format!("({}^{})", self.text(&parts[0])?, self.text(&parts[1])?)
            }
            Expression::Call(function, arguments) => self.call(*function, arguments)?,
            Expression::Sum(range) => self.sum(range)?,
            Expression::Integral(range) => self.range("integral", range, None)?,
            Expression::Cases(_) => return refuse("it has cases where none can be judged"),
        })
    }

    fn operands(&mut self, operands: &[Operand], unit: &str, signs: [&str; 2]) -> Result<String> {
        let mut text = String::from("(");
        for (place, Operand { inverse, value }) in operands.iter().enumerate() {
            if place == 0 && *inverse {
                text += unit;
            }
            if place > 0 || *inverse {
                text += signs[usize::from(*inverse)];
            }
            text += &self.text(value)?;
        }
        Ok(text + ")")
    }

    fn call(&mut self, function: Function, arguments: &[Expression]) -> Result<String> {
        let is_pair =
            |part: &Expression| matches!(part, Expression::Call(_, inner) if inner.len() > 1);
        // Each of a pair is written twice, so that nesting would double the text at each level.
        if arguments.len() > 1 && arguments.iter().any(|each| each.count(&is_pair) > 0) {
            return refuse("it has one min or max within another");
        }
        let texts = arguments
            .iter()
            .map(|each| self.text(each))
            .collect::<Result<Vec<_>>>()?;
        let (first, last) = (&texts[0], &texts[texts.len() - 1]);
        Ok(match function {
            Function::Logarithm => format!("ln({first})"),
            Function::Magnitude => format!("abs({first})"),
            Function::Root => format!("sqrt({first})"),
            Function::Harmonic => format!("H({first})"),
            Function::Least => format!("(({first} + {last} - abs({first} - {last}))/2)"),
            Function::Greatest => format!("(({first} + {last} + abs({first} - {last}))/2)"),
        })
    }

    fn index(&self, spelling: &str) -> Option<String> {
        let found = self.indices.iter().rfind(|(other, _)| other == spelling);
        found.map(|(_, text)| text.clone())
    }

    fn symbol(&mut self, symbol: &Symbol) -> Result<String> {
        let (name, spelling, subscript) = (&symbol.name, &symbol.spelling, &symbol.subscript);
        // Under a sum over i, the mantissa m_i is i. So it is with the exponent e_j.
        let counted = subscript
            .as_deref()
            .and_then(Expression::symbol)
            .filter(|inner| (name == "m" || name == "e") && inner.subscript.is_none());
        let index = self
            .index(spelling)
            .or_else(|| self.index(&counted?.spelling));
        if let Some(text) = index.or_else(|| self.glossary.name(spelling).map(Into::into)) {
            return Ok(text);
        }
        if name == "H" || self.glossary.is_sequence(name) {
            if let Some(subscript) = subscript {
                return Ok(format!("{name}({})", self.text(subscript)?));
            }
            // The paper's figure calls the exact CRE so.
            if let Some(rest) = spelling.strip_prefix("CRE_{IM,") {
                return self.text(&tex::parse(&format!("CRE_{{{rest}"))?.chain.sides[0]);
            }
        }
        let symbol = quoted(spelling.trim());
        refuse(format!("it has {symbol}, which has no known meaning there"))
    }

    /// A sum that uses the first mantissa has its term for the exponent 0 written out.
    fn sum(&mut self, range: &Range) -> Result<String> {
        let is_over_exponents = ["j", "e_{j}"].contains(&range.variable.spelling.as_str());
        let start = match &range.from {
            Expression::Number(start) if is_over_exponents => start.parse::<u32>().ok(),
            _ => None,
        };
        let uses_it = range
            .body
            .mentions(&|symbol| symbol.spelling == FIRST_MANTISSA);
        let Some(start) = start.filter(|_| uses_it && self.glossary.name("m").is_some()) else {
            return self.range("sum", range, None);
        };
        let later = (start.max(1).to_string(), "(2^(m - 1))");
        let later = self.range("sum", range, Some(later))?;
        if start > 0 {
            return Ok(later);
        }
        Ok(format!("({} + {later})", self.body(range, "0", Some("1"))?))
    }

    /// `later` has another lower limit, and the first mantissa from there on.
    fn range(
        &mut self,
        operator: &str,
        range: &Range,
        later: Option<(String, &str)>,
    ) -> Result<String> {
        let (from, first_mantissa) = later.unzip();
        let from = from.map_or_else(|| self.text(&range.from), Ok)?;
        let to = self.text(&range.to)?;
        let index = format!("index{}", self.indices.len());
        let body = self.body(range, &index, first_mantissa)?;
        Ok(format!("{operator}({index}, {from}, {to}, {body})"))
    }

    fn body(&mut self, range: &Range, index: &str, first_mantissa: Option<&str>) -> Result<String> {
        let (outer, spelling) = (self.indices.len(), &range.variable.spelling);
        if self.index(spelling).is_some() {
            let symbol = quoted(spelling);
            return refuse(format!("it has {symbol} as an index twice over"));
        }
        self.indices.push((spelling.clone(), index.into()));
        self.indices
            .extend(first_mantissa.map(|text| (FIRST_MANTISSA.into(), text.into())));
        let body = self.text(&range.body);
        self.indices.truncate(outer);
        body
    }

    /// Its degree in the terms of sequences, which the MRE is a sum of. Any but 0 and 1 may be off.
    fn degree(&self, expression: &Expression) -> usize {
        let is_term = |symbol: &Symbol| {
            self.glossary.is_sequence(&symbol.name)
                || (symbol.name == "MRE" && self.glossary.is_sequence("CRE"))
        };
        let opaque = |part: &Expression| 2 * usize::from(part.mentions(&is_term));
        match expression {
            Expression::Symbol(symbol) => {
                usize::from(is_term(symbol)) + symbol.subscript.as_deref().map_or(0, opaque)
            }
            Expression::Terms(terms) => terms
                .iter()
                .map(|term| self.degree(&term.value))
                .max()
                .unwrap_or(0),
            Expression::Factors(factors) => {
                let degree = |Operand { inverse, value }: &Operand| {
                    if *inverse {
                        opaque(value)
                    } else {
                        self.degree(value)
                    }
                };
                factors.iter().map(degree).sum()
            }
            Expression::Sum(range) => {
                self.degree(&range.body) + opaque(&range.from) + opaque(&range.to)
            }
            _ => opaque(expression),
        }
    }
}
