//! What a known command does. One [`table`] serves cells, sentences and formulas alike.
//!
//! An environment is the command of its name, as it is in LaTeX.

mod table;

use std::collections::HashMap;
use std::sync::LazyLock;

use crate::text::is_among;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Command {
    pub name: &'static str,
    /// A letter for each argument that it takes: `m` is mandatory, `o` is in square brackets, `p`
    /// is in round ones, `s` is a star, and `l` is a length without braces.
    ///
    /// An argument that is printed as it stands is not listed. It is simply the text that follows.
    pub arguments: &'static str,
    pub role: Role,
}

impl Command {
    pub fn is_inclusion(&self) -> bool {
        use Expansion::{Import, Include, Input, Subfile, Subimport};
        matches!(
            self.role,
            Role::Expand(Input | Include | Import | Subimport | Subfile)
        )
    }

    /// The packages of which a document must load one to have it, if it must.
    pub fn packages(&self) -> Option<&'static str> {
        let mut rows = table::OPTIONAL.iter();
        let (packages, _) = rows.find(|(_, names)| is_among(names, self.name))?;
        Some(packages)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Role {
    /// It is short for this TeX.
    As(&'static str),
    Expand(Expansion),
    /// A conditional, with `\else` and `\fi`.
    If(Test),
    /// A test whose last two arguments are its branches.
    Choose(Choice),
    Define(Definition),
    Act(Action),
    Print(Print),
    Begin(Structure),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Expansion {
    After,
    Name,
    /// `\noexpand` and `\unexpanded`.
    Withhold,
    Unless,
    Or,
    Else,
    Fi,
    Input,
    Include,
    /// Its folder starts from that of the main file.
    Import,
    Subimport,
    Subfile,
    EndInput,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Test {
    Always(bool),
    Defined,
    NameDefined,
    SameMeaning,
    SameCharacter,
    Compare,
    Odd,
    Case,
    MathMode,
    /// As `MathMode`, but it also holds of the text within a formula.
    InFormula,
    NotFollowed,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Choice {
    /// Whether its first argument is this command.
    Is(&'static str),
    FileExists,
    IfThen,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Definition {
    Global,
    Protected,
    Long,
    Def,
    Edef,
    Let,
    Switch,
    Command(Policy),
    Environment(Policy),
    /// `\NewDocumentCommand` and its kin.
    Document(Policy),
    Numbers,
}

/// What a definition does about a meaning that the name has already.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Policy {
    New,
    Renew,
    Provide,
    /// As `Renew`, by way of a second, inner name.
    Robust,
}

/// What the expander does itself, besides definitions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Action {
    Begin,
    End,
    /// Such as `\endtabular`.
    EndStructure,
    OpenGroup,
    CloseGroup,
    /// The start of an environment that may or may not be a group.
    Ungrouped,
    Package,
    Catcode,
    Expl3,
    /// Verbatim text within a line.
    Verb,
    /// The same, but not printed.
    Address,
    Verbatim,
    Comment,
    WriteFile,
    /// It changes the command that it is handed, and prints nothing.
    Patch,
    StoreBox,
    StoreBody,
    /// Its argument is run when the document begins.
    Hook,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Print {
    Nothing,
    /// It makes a display fit its column. A claim's `tex` keeps it.
    Fitting,
    /// It sets the letters of its argument as a word.
    Font,
    Colour,
    /// It sizes the bracket that follows.
    Size,
    Space,
    /// A space, but for one before punctuation.
    WordSpace,
    /// A space wide enough to part two numbers or two statements.
    Gap,
    /// The end of a line, and within a table of a row.
    Row,
    Paragraph,
    /// What it prints, and how a formula spells it if not as this command.
    Sign(&'static str, Option<&'static str>),
    /// A function that prints its name.
    Name,
    /// A part of a formula that plain text cannot show.
    Formula,
    Number,
    Superscript,
    BeginFormula,
    EndFormula,
    EndDisplay,
    Label,
    Reference,
    Citation,
    Heading,
    Caption,
    /// A caption that says whether it is a table's.
    CaptionOf,
    Footnote,
    Graphics,
    Bibliography,
    Document,
    Merge(Merge),
    StyleRow,
    StyleAllTables,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Merge {
    Columns,
    Rows,
    SetCell,
    Block,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Structure {
    Block,
    Abstract,
    /// An environment that is not known.
    Foreign,
    Float(Float),
    Tabular(Tabular),
    Display,
    /// A display in which each row may start a new statement.
    Alignment,
    /// An arrangement of rows within a formula.
    Layout,
    Drawing,
}

/// An environment that keeps captions and their tables together.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Float {
    Table,
    Figure,
    /// The float around it says what its captions are of.
    Box,
    /// Only its first caption counts. The others head its later pages.
    LongTable,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Tabular {
    Plain,
    /// It has its caption inside, and again on each later page.
    Long,
    Array,
    /// One of tabularray, whose last argument is a list of options.
    Keyed,
}

static COMMANDS: LazyLock<HashMap<&str, Command>> = LazyLock::new(|| {
    let rows = table::rows().flat_map(|(names, arguments, role)| {
        names.split_whitespace().map(move |name| Command {
            name,
            arguments,
            role,
        })
    });
    rows.map(|command| (command.name, command)).collect()
});

pub(super) fn find(name: &str) -> Option<&'static Command> {
    let find = |name: &str| COMMANDS.get(if name == " " { "space" } else { name });
    find(name).or_else(|| match find(name.strip_prefix("end")?)?.role {
        Role::Begin(_) => find("@endstructure"),
        Role::Act(Action::Verbatim | Action::Comment) => find("relax"),
        _ => None,
    })
}

pub(super) fn role(name: &str) -> Option<Role> {
    Some(find(name)?.role)
}

/// The command that prints a character which is not ASCII.
pub(super) fn printing(character: &str) -> Option<&'static Command> {
    let character = match character {
        "⋅" => "·",
        "⋯" => "…",
        other => other,
    };
    let prints = |role| matches!(role, Role::Print(Print::Sign(sign, _)) if sign == character);
    let (names, ..) = table::rows().find(|&(_, _, role)| prints(role))?;
    find(names.split(' ').next()?)
}
