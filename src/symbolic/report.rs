//! The outcome of a check. Only this file assigns verdicts, and it says "proved" only of a [`Theorem`].

use std::fmt;

use serde::Serialize;

use super::diagnose::Diagnosis;
use super::kernel::{Statement, Theorem};
use super::print::ToLatex;
use super::refute::Counterexample;
use super::syntax::{Chain, Position};

/// What the checker found, for one step or a whole derivation. A worse verdict compares greater.
///
/// ```
/// use wint::symbolic::{Derivation, Verdict};
///
/// let verdict = |source| Derivation::parse("example", source).unwrap().check().verdict();
/// assert_eq!(verdict("ln(4) = 2*ln(2) by algebra"), Verdict::Proved);
/// assert_eq!(verdict("ln(4) = 3*ln(2) by algebra"), Verdict::Refuted);
/// assert_eq!(verdict("let x: real\n x/x = 1 by algebra"), Verdict::NotProved);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Verdict {
    /// Both sides are defined, and related as claimed, wherever the assumptions hold.
    Proved,
    /// Neither proved nor refuted. The claim may be true, false or undefined.
    NotProved,
    /// There is a [`Counterexample`].
    Refuted,
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.pad(match self {
            Verdict::Proved => "proved",
            Verdict::NotProved => "not proved",
            Verdict::Refuted => "refuted",
        })
    }
}

/// A checked derivation. Its LaTeX is for math mode, and KaTeX accepts it.
///
/// ```
/// let source = "# Halves\nlet n: integer >= 0\n n/2 + n/2 = n by algebra";
/// let report = wint::symbolic::Derivation::parse("halves", source)?.check();
/// assert_eq!((report.name(), report.title()), ("halves", "Halves"));
/// assert_eq!(report.assumptions_latex(), [r"n \in \mathbb{Z},\ n \ge 0"]);
/// assert_eq!(report.start_latex(), r"\frac{n}{2} + \frac{n}{2}");
/// # Ok::<(), wint::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Report {
    name: String,
    title: String,
    verdict: Verdict,
    lemmas: Vec<String>,
    steps: Vec<Step>,
    #[serde(skip)]
    description: String,
    #[serde(skip)]
    assumptions_latex: Vec<String>,
    #[serde(skip)]
    definitions_latex: Vec<String>,
    #[serde(skip)]
    start_latex: String,
}

impl Report {
    pub(super) fn new(name: &str, chain: &Chain, steps: Vec<Step>) -> Self {
        assert_eq!(steps.len(), chain.links.len(), "each step needs a verdict");
        Self {
            name: name.to_owned(),
            title: chain.title.clone(),
            description: chain.description.clone(),
            verdict: steps
                .iter()
                .map(Step::verdict)
                .max()
                .unwrap_or(Verdict::NotProved),
            lemmas: chain.lemmas().cloned().collect(),
            steps,
            assumptions_latex: chain.declarations.iter().map(ToLatex::latex).collect(),
            definitions_latex: chain.definitions.iter().map(ToLatex::latex).collect(),
            start_latex: chain.start.latex(),
        }
    }

    /// The name by which other derivations cite this one.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The first line of the opening comment, as plain text. Empty if there is none.
    pub fn title(&self) -> &str {
        &self.title
    }

    /// The rest of the opening comment, as one line of plain text.
    pub fn description(&self) -> &str {
        &self.description
    }

    /// The worst verdict of any step.
    pub fn verdict(&self) -> Verdict {
        self.verdict
    }

    /// The names of the lemmas that the steps cite, each once, in order of first use.
    pub fn lemmas(&self) -> &[String] {
        &self.lemmas
    }

    /// The steps, of which there is at least one.
    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    /// Each declared variable, with its domain and bounds.
    pub fn assumptions_latex(&self) -> &[String] {
        &self.assumptions_latex
    }

    /// Each `define`.
    pub fn definitions_latex(&self) -> &[String] {
        &self.definitions_latex
    }

    /// The expression that begins the chain.
    pub fn start_latex(&self) -> &str {
        &self.start_latex
    }
}

/// One `= expression by rule`: the claim that the expression before it equals this one. An
/// inequality may stand in place of `=`.
///
/// ```
/// let source = "let x: real\n  (x + 1)^2\n= x^2 + 1  by algebra  # a slip";
/// let report = wint::symbolic::Derivation::parse("slip", source)?.check();
/// let step = &report.steps()[0];
/// assert_eq!((step.line(), step.column()), (3, 1));
/// assert_eq!((step.rule(), step.comment()), ("algebra", "a slip"));
/// assert_eq!(step.left_over(), Some("2*x"));
/// # Ok::<(), wint::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Step {
    line: usize,
    column: usize,
    rule: String,
    comment: String,
    verdict: Verdict,
    reason: Option<String>,
    left_over: Option<String>,
    counterexample: Option<Counterexample>,
    #[serde(skip_serializing_if = "Option::is_none")]
    help: Option<String>,
    /// Where the part starts and ends whose side condition was not shown, or else where the step starts.
    #[serde(skip)]
    pub(super) place: (Position, Option<Position>),
    #[serde(skip)]
    relation_latex: String,
    #[serde(skip)]
    expression_latex: String,
    #[serde(skip)]
    rule_latex: String,
}

impl Step {
    /// The step at `index`, with its proof or with what is known of its failure.
    pub(super) fn new(chain: &Chain, index: usize, outcome: Result<&Theorem, Diagnosis>) -> Self {
        let (link, claim) = (&chain.links[index], Statement::of_step(chain, index));
        let verdict = match &outcome {
            Ok(theorem) if theorem.proves(&claim) => Verdict::Proved,
            Err(diagnosis) if diagnosis.counterexample.is_some() => Verdict::Refuted,
            _ => Verdict::NotProved,
        };
        let diagnosis = outcome.err().unwrap_or_default();
        Self {
            line: link.position.line,
            column: link.position.column,
            rule: link.rule.to_string(),
            comment: link.comment.clone(),
            verdict,
            reason: diagnosis.reason,
            left_over: diagnosis.left_over,
            counterexample: diagnosis.counterexample,
            help: diagnosis.help,
            place: diagnosis.culprit.map_or((link.position, None), |part| {
                (part.position, Some(part.end))
            }),
            relation_latex: link.relation.latex(),
            expression_latex: link.expression.latex(),
            rule_latex: link.rule.latex(),
        }
    }

    /// The line of the step's relation, counted from 1.
    pub fn line(&self) -> usize {
        self.line
    }

    /// The column of the step's relation, in characters, counted from 1.
    pub fn column(&self) -> usize {
        self.column
    }

    /// What follows `by`.
    pub fn rule(&self) -> &str {
        &self.rule
    }

    /// The comments on the step's lines and just above them, as one line of plain text.
    pub fn comment(&self) -> &str {
        &self.comment
    }

    /// The verdict on this step alone.
    pub fn verdict(&self) -> Verdict {
        self.verdict
    }

    /// Why the step was not accepted. `None` if it is proved.
    pub fn reason(&self) -> Option<&str> {
        self.reason.as_deref()
    }

    /// What remains of left minus right, in the part of the proof that [`Self::reason`] names.
    /// `None` if the rule did not get that far. A very long one is cut short with `…`.
    pub fn left_over(&self) -> Option<&str> {
        self.left_over.as_deref()
    }

    /// The evidence, if the step is refuted.
    pub fn counterexample(&self) -> Option<&Counterexample> {
        self.counterexample.as_ref()
    }

    /// What to try instead, if the checker has a suggestion.
    pub fn help(&self) -> Option<&str> {
        self.help.as_deref()
    }

    /// The sign that begins the step, such as `=` or `\le`.
    pub fn relation_latex(&self) -> &str {
        &self.relation_latex
    }

    /// The expression after that sign.
    pub fn expression_latex(&self) -> &str {
        &self.expression_latex
    }

    /// The rule, with its hint.
    pub fn rule_latex(&self) -> &str {
        &self.rule_latex
    }
}
