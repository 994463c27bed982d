//! The commands that bring in a file.

use super::cursor::Cursor;
use super::is_among;

const INPUTS: &str = "input include InputIfFileExists expandableinput ExpandableInput \
    includestandalone subfile subfileinclude";
const IMPORTS: &str = "import inputfrom includefrom subimport subinputfrom subincludefrom";

/// A request for a file of LaTeX.
pub(super) struct Inclusion {
    /// The folder in which the file's own requests start, with its slash. It may be empty.
    pub folder: String,
    pub name: String,
    /// Whether it starts from the main file's folder, and not from that of the last import.
    pub is_from_main: bool,
    pub may_be_missing: bool,
}

impl Inclusion {
    pub fn is_started_by(command: &str) -> bool {
        is_among(INPUTS, command) || is_among(IMPORTS, command)
    }

    /// Takes the arguments of such a command, if `spell` can spell them out.
    pub fn take(
        command: &str,
        cursor: &mut Cursor,
        mut spell: impl FnMut(&str) -> String,
    ) -> Option<Self> {
        Self::is_started_by(command).then_some(())?;
        let mut ahead = *cursor;
        ahead.eat("*");
        ahead.skip_options();
        let mut folder = String::new();
        if is_among(IMPORTS, command) {
            folder = spell(ahead.between('{', '}')?.trim());
            folder.extend((!folder.is_empty() && !folder.ends_with('/')).then_some('/'));
        }
        let name = ahead.between('{', '}').or_else(|| bare_name(&mut ahead))?;
        let mut name = spell(name.trim()).replace('"', "");
        if command.starts_with("subfile") {
            folder = name
                .drain(..name.rfind('/').map_or(0, |at| at + 1))
                .collect();
        }
        let is_spelled = |text: &str| !text.contains(['\\', '#', '{']);
        (!name.is_empty() && is_spelled(&name) && is_spelled(&folder)).then_some(())?;
        *cursor = ahead;
        Some(Self {
            folder,
            name,
            is_from_main: is_among(IMPORTS, command) && !command.starts_with("sub"),
            may_be_missing: command == "InputIfFileExists",
        })
    }
}

/// Takes the name in `\input tables/six`.
fn bare_name<'a>(cursor: &mut Cursor<'a>) -> Option<&'a str> {
    const LONGEST_NAME: usize = 400;
    cursor.rest.starts_with([' ', '\n']).then_some(())?;
    cursor.skip_spaces();
    let is_part = |byte: &u8| !byte.is_ascii_whitespace() && !b"\\{}%&".contains(byte);
    let length = cursor.rest.bytes().take(LONGEST_NAME).take_while(is_part);
    let length = Some(length.count()).filter(|&length| length < LONGEST_NAME)?;
    Some(cursor.advance(length))
}

/// The file that a command brings in, if by its name or its argument it seems to bring in one.
pub(super) fn file_of<'a>(command: &str, mut ahead: Cursor<'a>) -> Option<&'a str> {
    const STARTS: &str = "include input csv pgfplotstable DTLload CatchFile lstinput ExecuteMeta";
    const ENDINGS: &str = ".tex .csv .tsv .dat .txt .md";
    const BRING_NOTHING: &str = "includeonly includecomment inputencoding pgfplotstableset \
        IfFileExists texttt textit textbf emph path file label ref caption footnote section \
        subsection documentclass";
    ahead.eat("*");
    ahead.skip_options();
    let mut argument = ahead.between('{', '}');
    let has_the_name = || {
        STARTS.split(' ').any(|start| command.starts_with(start))
            || command.ends_with("nput")
            || Inclusion::is_started_by(command)
    };
    let is_file = |text: &str| {
        let ending = text.rfind('.').map(|at| text[at..].trim_end());
        ending.is_some_and(|ending| is_among(ENDINGS, ending))
    };
    if !(argument.is_some_and(is_file) || has_the_name()) || is_among(BRING_NOTHING, command) {
        return None;
    }
    if is_among(IMPORTS, command) {
        argument = ahead.between('{', '}');
    }
    Some(argument.or_else(|| bare_name(&mut ahead)).unwrap_or("…"))
}
