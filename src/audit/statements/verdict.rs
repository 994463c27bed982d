//! From the places that make a claim to its one verdict.

use super::paraphrase::Paraphrase;
use super::said::Wrong;
use super::{Outcome, Said, Statement, Text};
use crate::audit::causes::Cause;
use crate::audit::excerpt::{areas_of, name_of};
use crate::audit::{Claim, Report, Subject, Verdict};
use crate::error::quoted;
use crate::paper::{self, Origin, Sentence};
use crate::tex::canonical;

/// What was found at one place.
pub(super) struct Judged {
    pub says: Paraphrase,
    pub outcome: Outcome,
    /// None for the built-in paper.
    sentence: Option<Origin>,
    /// The wrong figure, or else the whole sentence. Those of the other places with the same
    /// verdict follow it.
    marks: Vec<Origin>,
    advice: String,
}

/// A claim has the verdict of its worst place. The worst comes first.
const WORST_FIRST: [Verdict; 5] = [
    Verdict::Refuted,
    Verdict::Undecided,
    Verdict::Conditional,
    Verdict::NotCheckable,
    Verdict::Confirmed,
];

/// None if the text does not make the claim.
pub(super) fn judge(statement: &Statement, text: &Text) -> Option<Judged> {
    let (mut places, mut changes, mut for_all) = (Vec::new(), Vec::new(), None);
    for (id, prefix) in statement.places() {
        for sentence in text.prose.places(id) {
            let within = &sentence.tables;
            let text = Text { within, ..*text };
            let said = Said::new(&text, sentence, prefix);
            let outcome = match within[..] {
                [] => check(statement, &said, &mut for_all),
                _ => check(statement, &said, &mut None),
            };
            places.push(Judged::at(statement, said, outcome));
            changes.extend(changes_in(sentence));
        }
    }
    let rank = |verdict| WORST_FIRST.iter().position(|&each| each == verdict);
    places.sort_by_key(|place| rank(place.outcome.verdict));

    let mut places = places.into_iter();
    let mut worst = places.next()?;
    for other in places.filter(|other| other.outcome.verdict != Verdict::Confirmed) {
        let verdict = other.outcome.verdict;
        if let Some(place) = other.sentence.as_ref().map(name_of) {
            let note = format!("It is also made at {place}, and is {verdict} there.");
            worst.outcome = worst.outcome.note(note);
        }
        if verdict == worst.outcome.verdict {
            worst.marks.extend(other.marks);
        }
    }
    if !changes.is_empty() {
        let note = format!("Changed from the paper: {}.", changes.join("; "));
        worst.outcome = worst.outcome.note(note);
    }
    Some(worst)
}

/// `for_all` keeps the outcome of a check that asks nothing of its place, so that it runs once.
fn check(statement: &Statement, said: &Said, for_all: &mut Option<Outcome>) -> Outcome {
    if said.sentence.figures.is_none() {
        return Outcome::undecided("The wording changed, so a person must read it.");
    }
    if let Some(outcome) = for_all {
        return outcome.clone();
    }
    let outcome = Outcome::unless_stopped((statement.check)(said));
    *for_all = (!said.is_consulted.get()).then(|| outcome.clone());
    outcome
}

impl Judged {
    fn at(statement: &Statement, said: Said, outcome: Outcome) -> Self {
        let sentence = said.sentence;
        let mut own = Self {
            says: Paraphrase::of(statement, &said),
            outcome,
            sentence: sentence.origin.clone(),
            marks: Vec::from_iter(sentence.origin.clone()),
            advice: String::new(),
        };
        let is_changed = sentence.changed_figures().next().is_some();
        if let Some(why) = rests_on_a_change(&said, own.outcome.verdict) {
            own.outcome = Outcome::new(Verdict::Undecided, own.outcome.computed).note(why);
        } else if let Some(wrong) = said.into_wrong() {
            return own.blame(wrong);
        } else if own.outcome.verdict == Verdict::Refuted
            && (own.outcome.cause.is_none() || is_changed)
        {
            let title = format!("This does not hold: {}", own.says.text);
            own.outcome = own.outcome.otherwise(Cause::WrongFigures, title);
        }
        own
    }

    /// Refutes the claim for one of its figures.
    fn blame(mut self, Wrong { figure, right, why }: Wrong) -> Self {
        let (printed, says) = (quoted(figure.value.tex()), &self.says.text);
        let title = if right.is_empty() {
            format!("{printed} does not fit: {says}")
        } else {
            self.advice = format!("write {right}");
            format!("{printed} should be {right}: {says}")
        };
        self.outcome = self.outcome.otherwise(Cause::WrongFigures, title);
        self.outcome.verdict = Verdict::Refuted;
        self.outcome.note = format!("The figure {printed} does not fit.");
        if !why.is_empty() {
            self.outcome.computed = why;
        }
        if let Some(origin) = &figure.origin {
            self.marks = vec![origin.clone()];
        }
        self
    }

    /// Adds the claim.
    pub fn record(mut self, statement: &Statement, report: &mut Report) {
        report.questions.extend(self.outcome.question.take());
        let numbers = self.says.numbers.into();
        let (id, location) = (statement.id.into(), statement.location.into());
        let claim = Claim::new(Subject::Statement { numbers }, id, location, self.says.text);
        let (mut claim, finding) = self.outcome.settle(claim);
        if let (Some(sentence), [mark, others @ ..]) = (&self.sentence, &self.marks[..]) {
            claim.place(mark, || self.advice);
            claim.quote(sentence);
            if let Some(excerpt) = &mut claim.excerpt {
                excerpt.areas.extend(others.iter().filter_map(areas_of));
            }
        }
        report.record(claim, |_| finding);
    }
}

/// Why a verdict on a sentence cannot stand, if something that it rests on has changed.
fn rests_on_a_change(said: &Said, verdict: Verdict) -> Option<String> {
    if let Some(number) = paper::signature(said.sentence.id)?.describes
        && let Some((display, holds)) = said.text.equation(number)
        && !display.is_as_printed
        && !(holds && have_the_same_sums(&display.tex, display.equation().tex))
    {
        return Some(format!(
            "It describes equation {number}, which has changed. A person must read both."
        ));
    }
    (verdict == Verdict::Conditional && said.sentence.is_unsettled).then(|| {
        "It needs a condition, which its changed paragraph may now give. A person must read it."
            .into()
    })
}

/// Terms that are added beside an equation's sums leave what is said of those as it was.
fn have_the_same_sums(one: &str, other: &str) -> bool {
    let limits = |tex| {
        let up_to_its_summand = |sum: &str| sum.split("\\frac").next().map(String::from);
        Vec::from_iter(canonical(tex).split("\\sum").skip(1).map(up_to_its_summand))
    };
    !limits(one).is_empty() && limits(one) == limits(other)
}

/// Names the figures of a file's sentence that are not the paper's.
fn changes_in(sentence: &Sentence) -> impl Iterator<Item = String> {
    sentence.changed_figures().filter_map(|(own, published)| {
        let place = name_of(own.origin.as_ref()?);
        let (now, before) = (quoted(own.value.tex()), quoted(published.value.tex()));
        Some(format!("{now} for {before} at {place}"))
    })
}
