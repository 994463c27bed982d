//! What a check is given: the figures of its sentence, and the text around it.

use std::cell::{Cell, OnceCell};
use std::ops::RangeInclusive;

use num_rational::BigRational;

use super::text::Text;
use crate::audit::equations::{evaluate_formula, formula_differs};
use crate::audit::judge;
use crate::audit::outcome::{Outcome, refuse};
use crate::audit::quantities::{less, number, rational, rounds_to, show};
use crate::error::{quoted, within};
use crate::paper::{Figure, Printed, Sentence, Value};
use crate::{BigInt, Format, Interval, Result, limits};

/// One place at which a claim is made.
///
/// The methods that hold a figure against its true value remember the first that is wrong, and that
/// refutes the claim whatever else its check finds.
pub(super) struct Said<'a> {
    pub text: &'a Text<'a>,
    pub sentence: &'a Sentence,
    /// Where a sentence has several examples, the names of one's figures start with this.
    prefix: &'static str,
    wrong: OnceCell<Wrong<'a>>,
    /// Whether anything was asked that another place might answer otherwise.
    pub is_consulted: Cell<bool>,
}

pub(super) struct Wrong<'a> {
    pub figure: &'a Figure,
    /// What to write instead. Empty if no one value is right.
    pub right: String,
    /// A point at which a formula is wrong.
    pub why: String,
}

impl<'a> Said<'a> {
    pub fn new(text: &'a Text<'a>, sentence: &'a Sentence, prefix: &'static str) -> Self {
        Self {
            text,
            sentence,
            prefix,
            wrong: OnceCell::new(),
            is_consulted: Cell::new(false),
        }
    }

    pub fn into_wrong(self) -> Option<Wrong<'a>> {
        self.wrong.into_inner()
    }

    /// The id of its sentence.
    pub fn id(&self) -> &'static str {
        self.is_consulted.set(true);
        self.sentence.id
    }

    /// The sentence that gives its scope.
    pub fn scope(&self) -> Result<Self> {
        self.is_consulted.set(true);
        Ok(Self::new(self.text, self.text.scope(self.sentence)?, ""))
    }

    fn own(&self, name: &str) -> Vec<&'a Figure> {
        self.is_consulted.set(true);
        let figures = self.sentence.figures.iter().flatten();
        let is_named = |figure: &&Figure| figure.name.strip_prefix(self.prefix) == Some(name);
        figures.filter(is_named).collect()
    }

    /// Whether the sentence itself has a figure of this name.
    pub fn has(&self, name: &str) -> bool {
        !self.own(name).is_empty()
    }

    /// The figures of this name in the sentence, or else in its scope. There is at least one.
    pub fn figures(&self, name: &str) -> Result<Vec<&'a Figure>> {
        match self.own(name) {
            own if own.is_empty() => self.scope()?.figures(name),
            own => Ok(own),
        }
    }

    /// A number with its printed digits.
    pub fn printed(&self, name: &str) -> Result<&'a str> {
        digits(self.figures(name)?[0])
    }

    pub fn number(&self, name: &str) -> Result<Interval> {
        number(self.printed(name)?)
    }

    pub fn wholes(&self, name: &str) -> Result<Vec<u32>> {
        let whole = |figure| {
            let text = digits(figure)?;
            let not_whole = |_| refuse(format!("{} is not a count", quoted(text)));
            text.parse().or_else(not_whole)
        };
        self.figures(name)?.into_iter().map(whole).collect()
    }

    pub fn whole(&self, name: &str) -> Result<u32> {
        Ok(self.wholes(name)?[0])
    }

    /// The format `m`, `e`, which must add up to `bits` if the sentence gives them.
    pub fn format(&self) -> Result<Format> {
        let format = Format::new(self.whole("m")?, self.whole("e")?)?;
        if self.has("bits") && self.has("m") {
            self.equals("bits", format.bits())?;
        }
        Ok(format)
    }

    /// The widths `from` to `widest`.
    pub fn widths(&self) -> Result<RangeInclusive<u32>> {
        let widest = within("a width", self.whole("widest")?, limits::MANTISSA_BITS)?;
        Ok(within("the first width", self.whole("from")?, 1..=widest)?..=widest)
    }

    /// Refutes a figure unless `holds`.
    pub fn require(&self, name: &str, holds: bool, right: impl ToString) -> Result<()> {
        if !holds {
            self.refute(self.figures(name)?[0], right.to_string(), String::new());
        }
        Ok(())
    }

    /// Refutes a count that is above `most`.
    pub fn at_most(&self, name: &str, most: impl Into<BigInt>) -> Result<()> {
        let most = most.into();
        let holds = BigInt::from(self.whole(name)?) <= most;
        self.require(name, holds, format!("at most {most}"))
    }

    /// Refutes a count that is below `least`.
    pub fn at_least(&self, name: &str, least: u32) -> Result<()> {
        let holds = self.whole(name)? >= least;
        self.require(name, holds, format!("at least {least}"))
    }

    /// Refutes a number that the value is said to be over, and is not. The advice has these digits.
    pub fn less_than(&self, name: &str, value: &Interval, digits: u32) -> Result<()> {
        let holds = less(&self.number(name)?, value)?;
        self.require(name, holds, format!("less than {}", show(value, digits)?))
    }

    /// Holds each number of this name against the true one.
    pub fn rounds(&self, name: &str, value: &Interval) -> Result<()> {
        for figure in self.figures(name)? {
            self.round(figure, value)?;
        }
        Ok(())
    }

    /// Holds each number or formula of this name against a whole number.
    pub fn equals(&self, name: &str, value: impl Into<BigInt>) -> Result<()> {
        self.equals_ratio(name, &BigRational::from_integer(value.into()))
    }

    pub fn equals_ratio(&self, name: &str, value: &BigRational) -> Result<()> {
        for figure in self.figures(name)? {
            match &figure.value {
                Value::Formula(_) => self.prove(figure, &value.to_string())?,
                Value::Number(text) if value.is_integer() && value.numer().bits() <= 64 => {
                    if !rounds_to(&rational(value), text)? {
                        self.refute(figure, value.to_string(), String::new());
                    }
                }
                Value::Number(_) => self.round(figure, &rational(value))?,
            }
        }
        Ok(())
    }

    /// Holds each formula of this name against `truth`, which is in the derivation language.
    pub fn is(&self, name: &str, truth: &str) -> Result<()> {
        for figure in self.figures(name)? {
            self.prove(figure, truth)?;
        }
        Ok(())
    }

    /// Whether the formula is proved equal to `form`. Unlike [`Self::is`], it refutes nothing.
    pub fn reads(&self, name: &str, form: &str) -> Result<bool> {
        let tex = self.figures(name)?[0].value.tex();
        Ok(formula_differs(tex, form) == Ok(None))
    }

    /// The value of a formula in m and e.
    pub fn value(&self, name: &str, format: Format) -> Result<BigRational> {
        let point = [("m", format.m().into()), ("e", format.e().into())];
        evaluate_formula(self.figures(name)?[0].value.tex(), &point)
    }

    /// The outcome of a check that only holds figures against their true values.
    pub fn outcome(&self, computed: impl Into<String>) -> Outcome {
        Outcome::of(self.wrong.get().is_none(), computed)
    }

    fn round(&self, figure: &'a Figure, value: &Interval) -> Result<()> {
        let text = digits(figure)?;
        if !rounds_to(value, text)? {
            let printed = Printed::new(text)?;
            let right = show(value, printed.digits().max(2))
                .or_else(|_| show(value, judge::shown_digits(&printed)));
            self.refute(figure, right.unwrap_or_default(), String::new());
        }
        Ok(())
    }

    fn prove(&self, figure: &'a Figure, truth: &str) -> Result<()> {
        match formula_differs(figure.value.tex(), truth) {
            Ok(None) => {}
            Ok(Some(point)) => self.refute(figure, truth.into(), point),
            Err(why) => {
                let tex = quoted(figure.value.tex());
                return refuse(format!("it needs {tex}. The formula is not judged: {why}"));
            }
        }
        Ok(())
    }

    fn refute(&self, figure: &'a Figure, right: String, why: String) {
        self.wrong.get_or_init(|| Wrong { figure, right, why });
    }
}

fn digits(figure: &Figure) -> Result<&str> {
    match &figure.value {
        Value::Number(text) => Ok(text),
        Value::Formula(tex) => refuse(format!(
            "the formula {} stands where a number did",
            quoted(tex)
        )),
    }
}
