//! From the places that make a claim to its one verdict.

use super::said::Wrong;
use super::{Outcome, Said, Statement, Text};
use crate::audit::causes::Cause;
use crate::audit::{Claim, Report, Verdict};
use crate::error::quoted;
use crate::paper::{self, Figure, Origin, Prose, Sentence, Value};
use crate::tex::canonical;

pub(super) struct Judged {
    pub says: String,
    /// The numbers in that paraphrase.
    pub numbers: Vec<String>,
    pub outcome: Outcome,
    /// None for the built-in paper.
    pub place: Option<Place>,
    /// What is marked at its other places that have the same verdict.
    pub others: Vec<Origin>,
}

pub(super) struct Place {
    pub sentence: Origin,
    /// The wrong figure, or else the whole sentence.
    pub marked: Origin,
    pub advice: String,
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
    let mut places: Vec<(&Sentence, Judged)> = Vec::new();
    let mut for_all = None;
    for (id, prefix) in statement.places() {
        for sentence in text.sentences(id) {
            let within = &sentence.tables;
            let (text, mut for_these) = (Text { within, ..*text }, None);
            let known = if within.is_empty() {
                &mut for_all
            } else {
                &mut for_these
            };
            places.push((
                sentence,
                at(statement, Said::new(&text, sentence, prefix), known),
            ));
        }
    }
    let changes = Vec::from_iter(places.iter().flat_map(|(sentence, _)| changes(sentence)));
    let rank = |verdict| WORST_FIRST.iter().position(|&each| each == verdict);
    places.sort_by_key(|(_, judged)| rank(judged.outcome.verdict));

    let mut places = places.into_iter().map(|(_, judged)| judged);
    let mut worst = places.next()?;
    for other in places.filter(|other| other.outcome.verdict != Verdict::Confirmed) {
        if let Some(Place {
            sentence, marked, ..
        }) = other.place
        {
            worst
                .others
                .extend((other.outcome.verdict == worst.outcome.verdict).then_some(marked));
            let (verdict, place) = (other.outcome.verdict, name(&sentence));
            worst.outcome = worst.outcome.note(format!(
                "It is also made at {place}, and is {verdict} there."
            ));
        }
    }
    if !changes.is_empty() {
        let changes = changes.join("; ");
        worst.outcome = worst
            .outcome
            .note(format!("Changed from the paper: {changes}."));
    }
    Some(worst)
}

/// `for_all` keeps the outcome of a check that asks nothing of its place, so that it runs once.
fn at(statement: &Statement, said: Said, for_all: &mut Option<Outcome>) -> Judged {
    let sentence = said.sentence;
    let mut outcome = match (&sentence.figures, &for_all) {
        (None, _) => Outcome::new(Verdict::Undecided, "")
            .note("The wording changed, so a person must read it."),
        (_, Some(outcome)) => outcome.clone(),
        _ => {
            let outcome = Outcome::unless_stopped((statement.check)(&said));
            *for_all = (!said.is_consulted.get()).then(|| outcome.clone());
            outcome
        }
    };
    let (says, numbers) = paraphrase(statement, &said);
    let doubt = rests_on_a_change(&said, outcome.verdict);
    let wrong = said.into_wrong().filter(|_| doubt.is_none());
    if let Some(why) = doubt {
        outcome = Outcome::new(Verdict::Undecided, outcome.computed).note(why);
    }
    let mut advice = String::new();
    let mut marked = None;
    if let Some(wrong) = wrong {
        let title = wrong.title(&says);
        outcome.verdict = Verdict::Refuted;
        if !wrong.why.is_empty() {
            outcome.computed = wrong.why;
        }
        outcome.note = format!(
            "The figure {} does not fit.",
            quoted(wrong.figure.value.tex())
        );
        outcome = outcome.otherwise(Cause::WrongFigures, title);
        if !wrong.right.is_empty() {
            advice = format!("write {}", wrong.right);
        }
        marked = wrong.figure.origin.clone();
    } else if outcome.verdict == Verdict::Refuted
        && (outcome.cause.is_none() || changes(sentence).next().is_some())
    {
        outcome = outcome.otherwise(Cause::WrongFigures, format!("This does not hold: {says}"));
    }
    let place = sentence.origin.clone().map(|sentence| Place {
        marked: marked.unwrap_or_else(|| sentence.clone()),
        sentence,
        advice,
    });
    Judged {
        says,
        numbers,
        outcome,
        place,
        others: Vec::new(),
    }
}

/// Why a verdict on a sentence cannot stand, if something that it rests on has changed.
fn rests_on_a_change(said: &Said, verdict: Verdict) -> Option<String> {
    let described = paper::signature(said.sentence.id)?.describes;
    let limits = |tex: &str| {
        let of_sum = |sum: &str| sum.split("\\frac").next().map(String::from);
        Vec::from_iter(canonical(tex).split("\\sum").skip(1).map(of_sum))
    };
    // Terms that are added beside its sums leave what is said of those as it was.
    let is_as_described = |claim: &&Claim| {
        let (tex, printed) = (
            claim.tex.as_deref().unwrap_or(""),
            described.map_or("", |own| paper::equation(own).tex()),
        );
        tex == printed
            || canonical(tex) == canonical(printed)
            || claim.verdict == Verdict::Confirmed
                && !limits(tex).is_empty()
                && limits(tex) == limits(printed)
    };
    if let Some(number) = described
        && said
            .text
            .equation(number)
            .is_some_and(|claim| !is_as_described(&claim))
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

impl Wrong<'_> {
    fn title(&self, says: &str) -> String {
        let printed = quoted(self.figure.value.tex());
        match self.right.as_str() {
            "" => format!("{printed} does not fit: {says}"),
            right => format!("{printed} should be {right}: {says}"),
        }
    }
}

/// With the figures of this place, or else of the first place in the paper that has them.
/// The numbers among them come with it.
fn paraphrase(statement: &Statement, said: &Said) -> (String, Vec<String>) {
    let value = |name| {
        let last = |said: &Said| Some(said.figures(name).ok()?.last()?.value.clone());
        let in_the_paper = |(id, prefix): (&str, &str)| {
            let sentences = std::iter::successors(Some(id), |id| paper::scope_of(id));
            let figures = sentences.filter_map(|id| paper::sentence(id)?.figures.as_ref());
            let is_named = |figure: &&Figure| figure.name.strip_prefix(prefix) == Some(name);
            let mut named = figures.filter_map(|figures| figures.iter().rfind(is_named));
            Some(named.next()?.value.clone())
        };
        last(said).or_else(|| statement.places().find_map(in_the_paper))
    };
    let mut parts = statement.says.split('<');
    let start = parts.next().unwrap_or_default().to_owned();
    let mut numbers = Vec::new();
    let says = parts.fold(start, |so_far, part| {
        let filled = part.split_once('>').and_then(|(name, rest)| {
            let value = value(name)?;
            let is_rough = name == "bound" && said.figures(name).is_ok_and(|all| all[0].is_rough);
            if let Value::Number(number) = &value {
                numbers.push(number.clone());
            }
            Some(format!(
                "{}{value}{rest}",
                if is_rough { "about " } else { "" }
            ))
        });
        so_far + &filled.unwrap_or_else(|| format!("<{part}"))
    });
    (says, numbers)
}

/// The figures of a file's sentence that are not the paper's.
fn changes(sentence: &Sentence) -> impl Iterator<Item = String> {
    let built_in = paper::sentence(sentence.id).and_then(|each| each.figures.as_ref());
    let pairs = sentence
        .figures
        .iter()
        .flatten()
        .zip(built_in.into_iter().flatten());
    pairs.filter_map(|(figure, printed): (&Figure, &Figure)| {
        let place = name(
            figure
                .origin
                .as_ref()
                .filter(|_| !figure.value.is_like(&printed.value))?,
        );
        let (now, before) = (quoted(figure.value.tex()), quoted(printed.value.tex()));
        Some(format!("{now} for {before} at {place}"))
    })
}

fn name(origin: &Origin) -> String {
    match origin.page() {
        Some(page) => format!("page {page}"),
        None => format!("{}:{}", origin.file.name, origin.line()),
    }
}

/// What to say of a claim that a whole paper no longer makes, or makes in fewer places.
pub(super) fn gone(statement: &Statement, prose: &Prose) -> Option<String> {
    let is_gone = |(id, _): &(&str, &str)| prose.sentences.iter().all(|each| each.id != *id);
    let (gone, all) = (
        statement.places().filter(is_gone).count(),
        statement.places().count(),
    );
    let Statement { id, location, .. } = statement;
    let found = if prose.is_pdf { "read" } else { "found" };
    match gone {
        0 => None,
        _ if gone == all => Some(format!("the claim {id} ({location}) was not {found}")),
        _ => Some(format!(
            "the claim {id} was not {found} in {gone} of its {all} places"
        )),
    }
}

/// An equation is judged with its symbols as the paper defines them, which a file may not.
pub(super) fn withhold_where_redefined(report: &mut Report, prose: &Prose) {
    let definitions = paper::EQUATIONS
        .iter()
        .flat_map(|each| each.defined_in.iter().map(|&id| (each.number, id)));
    for (equation, definition) in definitions {
        let is_changed =
            |each: &&Sentence| each.figures.is_none() || changes(each).next().is_some();
        let mut places = prose.sentences.iter().filter(|each| each.id == definition);
        let why = match places.clone().find(is_changed) {
            Some(Sentence {
                origin: Some(origin),
                ..
            }) => format!("changed, at {}", name(origin)),
            None if prose.is_whole_paper && places.next().is_none() => "is gone".into(),
            _ => continue,
        };
        let note = format!("The sentence that defines its symbols {why}. A person must read both.");
        report.withhold(equation, &note);
    }
}
