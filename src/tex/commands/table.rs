//! The known commands: their names, their [arguments](super::Command::arguments) and their roles.

use super::{
    Action, Choice, Definition, Expansion, Float, Merge, Policy, Print, Role, Role::*, Structure,
    Tabular, Test,
};

type Row = (&'static str, &'static str, Role);

pub(super) fn rows() -> impl Iterator<Item = Row> {
    let lists = [PROGRAMMING, LOOKS, SIGNS, PARTS];
    let letters = GREEK.split_whitespace().zip(GREEK_LETTERS.split(' '));
    let letters = letters.map(|(name, letter)| (name, "", sign(letter)));
    lists.into_iter().flatten().copied().chain(letters)
}

const fn sign(printed: &'static str) -> Role {
    Print(Print::Sign(printed, None))
}

const fn spelled(printed: &'static str, in_formulas: &'static str) -> Role {
    Print(Print::Sign(printed, Some(in_formulas)))
}

const NOTHING: Role = Print(Print::Nothing);

/// Packages that classes seldom load, and the commands of the table that LaTeX lacks without them.
#[rustfmt::skip]
pub(super) const OPTIONAL: [(&str, &str); 6] = [
    ("changes", "added deleted replaced"),
    ("ulem changes", "sout xout"),
    ("soul", "st hl"),
    ("siunitx", "num SI qty si unit numrange SIrange qtyrange percent second milli bit"),
    ("physics", "abs"),
    ("comment verbatim versions", "comment"),
];

#[rustfmt::skip]
const PROGRAMMING: &[Row] = &[
    ("def", "", Define(Definition::Def)),
    ("edef protected@edef", "", Define(Definition::Edef)),
    ("gdef", "", As(r"\global\def")),
    ("xdef", "", As(r"\global\edef")),
    ("let", "", Define(Definition::Let)),
    ("global", "", Define(Definition::Global)),
    ("protected", "", Define(Definition::Protected)),
    ("long", "", Define(Definition::Long)),
    ("outer empty @empty makeatletter makeatother", "", As("")),
    ("newcommand", "sm", Define(Definition::Command(Policy::New))),
    ("renewcommand", "sm", Define(Definition::Command(Policy::Renew))),
    ("providecommand", "sm", Define(Definition::Command(Policy::Provide))),
    ("DeclareRobustCommand", "sm", Define(Definition::Command(Policy::Robust))),
    ("newenvironment", "sm", Define(Definition::Environment(Policy::New))),
    ("renewenvironment", "sm", Define(Definition::Environment(Policy::Renew))),
    ("NewDocumentCommand", "mmm", Define(Definition::Document(Policy::New))),
    ("RenewDocumentCommand DeclareDocumentCommand", "mmm", Define(Definition::Document(Policy::Renew))),
    ("ProvideDocumentCommand", "mmm", Define(Definition::Document(Policy::Provide))),
    ("NewDocumentEnvironment", "mmmm", Define(Definition::Document(Policy::New))),
    ("RenewDocumentEnvironment", "mmmm", Define(Definition::Document(Policy::Renew))),
    ("DeclareMathOperator", "smm", As(r"\def#2{\operatorname{#3}}")),
    ("newcolumntype", "m", As(r"\expandafter\renewcommand\csname column@#1\endcsname")),
    ("@namedef", "m", As(r"\expandafter\def\csname#1\endcsname")),
    ("@nameuse", "m", As(r"\csname#1\endcsname")),
    ("@firstofone", "m", As("#1")),
    ("@firstoftwo texorpdfstring", "mm", As("#1")),
    ("@secondoftwo", "mm", As("#2")),
    ("@gobble", "m", As("")),
    ("sisetup", "m", Define(Definition::Numbers)),
    ("expandafter", "", Expand(Expansion::After)),
    ("csname", "", Expand(Expansion::Name)),
    ("noexpand unexpanded", "m", Expand(Expansion::Withhold)),
    ("begin", "m", Act(Action::Begin)),
    ("end", "m", Act(Action::End)),
    ("@endstructure", "", Act(Action::EndStructure)),
    ("begingroup bgroup", "", Act(Action::OpenGroup)),
    ("endgroup egroup", "", Act(Action::CloseGroup)),
    ("patchcmd pretocmd apptocmd noalign", "", Act(Action::Patch)),
    ("setbox", "", Act(Action::StoreBox)),
    ("lrbox", "m", Act(Action::StoreBody)),
    ("AtBeginDocument", "m", Act(Action::Hook)),
    ("AtEndDocument", "m", As(r"\AtBeginDocument{\AtTheEnd{#1}}")),
    ("PassOptionsToPackage", "mm", As(r"\ifthenelse{\equal{#2}{siunitx}}{\sisetup{#1}}{}")),
    ("DeclarePairedDelimiter", "mmm", As(r"\RenewDocumentCommand#1{som}{#2##3#3}")),
    ("catcode", "", Act(Action::Catcode)),
    ("ExplSyntaxOn ProvidesExplPackage", "", Act(Action::Expl3)),

    ("newif", "m", Define(Definition::Switch)),
    ("newboolean newbool", "m", As(r"\expandafter\newif\csname if#1\endcsname")),
    ("setboolean setbool", "mm", As(r"\csname#1#2\endcsname")),
    // The outcomes are those of pdflatex.
    ("iftrue ifpdf ifPDFTeX ifpdftex", "", If(Test::Always(true))),
    ("iffalse ifXeTeX ifxetex ifLuaTeX ifluatex", "", If(Test::Always(false))),
    ("ifdefined", "", If(Test::Defined)),
    ("ifcsname", "", If(Test::NameDefined)),
    ("ifx", "", If(Test::SameMeaning)),
    ("if", "", If(Test::SameCharacter)),
    ("ifnum", "", If(Test::Compare)),
    ("ifodd", "", If(Test::Odd)),
    ("ifcase", "", If(Test::Case)),
    ("ifmmode", "", If(Test::MathMode)),
    ("if@math", "", If(Test::InFormula)),
    ("ifdim ifcat ifhmode ifvmode ifinner ifvoid ifeof", "", If(Test::NotFollowed)),
    ("unless", "", Expand(Expansion::Unless)),
    ("or", "", Expand(Expansion::Or)),
    ("else", "", Expand(Expansion::Else)),
    ("fi", "", Expand(Expansion::Fi)),
    ("@ifundefined", "mmm", As(r"\ifcsname#1\endcsname#3\else#2\fi")),
    ("ifthenelse", "mmm", Choose(Choice::IfThen)),
    ("IfBooleanTF", "mmm", Choose(Choice::Is("BooleanTrue"))),
    ("IfBooleanT", "mm", As(r"\IfBooleanTF{#1}{#2}{}")),
    ("IfBooleanF", "mm", As(r"\IfBooleanTF{#1}{}{#2}")),
    ("IfNoValueTF", "mmm", Choose(Choice::Is("NoValue"))),
    ("IfValueTF", "mmm", As(r"\IfNoValueTF{#1}{#3}{#2}")),
    ("IfValueT IfNoValueF", "mm", As(r"\IfNoValueTF{#1}{}{#2}")),
    ("IfValueF IfNoValueT", "mm", As(r"\IfNoValueTF{#1}{#2}{}")),

    ("input @input @@input expandableinput ExpandableInput", "", Expand(Expansion::Input)),
    ("include", "m", Expand(Expansion::Include)),
    ("includeonly", "m", As(r"\xdef\@includeonly{#1}")),
    ("import inputfrom includefrom", "smm", Expand(Expansion::Import)),
    ("subimport subinputfrom subincludefrom", "smm", Expand(Expansion::Subimport)),
    ("subfile subfileinclude includestandalone", "om", Expand(Expansion::Subfile)),
    ("endinput", "", Expand(Expansion::EndInput)),
    ("IfFileExists", "mmm", Choose(Choice::FileExists)),
    ("InputIfFileExists", "mmm", As(r"\IfFileExists{#1}{#2\input{#1}}{#3}")),
    ("usepackage RequirePackage documentclass LoadClass", "om", Act(Action::Package)),
    ("filecontents filecontents*", "om", Act(Action::WriteFile)),
    ("verb lstinline url", "", Act(Action::Verb)),
    ("href", "", Act(Action::Address)),
    ("verbatim verbatim* Verbatim lstlisting minted", "", Act(Action::Verbatim)),
    ("comment @excluded", "", Act(Action::Comment)),
    ("@included", "", Act(Action::Ungrouped)),
    ("excludecomment excludeversion", "m", As(r"\expandafter\let\csname#1\endcsname\@excluded")),
    ("includecomment includeversion", "m", As(r"\expandafter\let\csname#1\endcsname\@included")),
];

#[rustfmt::skip]
const LOOKS: &[Row] = &[
    ("text textrm textit textbf textsf textsl textsc texttt textup textmd textnormal emph mbox hbox
      mathrm mathit mathbf mathsf mathtt mathcal operatorname", "", Print(Print::Font)),
    (r#"bm boldsymbol pmb mathnormal underline uline uuline uwave hl fbox boxed smash rlap llap
      mathop mathord mathbin mathrel mathclap lefteqn shoveleft shoveright centerline enquote si unit
      bf it rm sf tt sc sl em bfseries itshape slshape mdseries upshape rmfamily sffamily ttfamily
      scshape normalfont selectfont boldmath unboldmath tiny
      normalsize large Large LARGE huge Huge displaystyle textstyle scriptstyle limits nolimits
      centering raggedleft raggedright RaggedRight RaggedLeft Centering arraybackslash noindent
      indent strut bigstrut mathstrut relax protect unskip ignorespaces allowbreak nobreak
      negthinspace sloppy nonumber notag IEEEnonumber IEEEyesnumber hline Hline vline
      morecmidrules endhead endfirsthead endfoot endlastfoot smallskip medskip bigskip newpage
      clearpage FloatBarrier balance appendix appendices subequations IEEEpeerreviewmaketitle
      IEEEoverridecommandlockouts IEEEauthorblockN IEEEauthorblockA IEEEtitleabstractindextext
      DIFadd DIFaddFL DIFaddbegin DIFaddend DIFdelbegin DIFdelend DIFmodbegin DIFmodend
      DIFaddbeginFL DIFaddendFL DIFdelbeginFL DIFdelendFL / - @ ' ` ^ " ~ endcsname"#, "", NOTHING),
    ("! small footnotesize scriptsize", "", Print(Print::Fitting)),
    ("makecell thead shortstack added footnotemark hdashline addlinespace pagebreak nopagebreak
      onecolumn", "o", NOTHING),
    ("twocolumn", "o", As("#1")),
    ("subfloat subfigure", "oo", As(r"\caption*{#1 #2}")),
    ("makebox framebox ttabbox ffigbox", "ooo", NOTHING),
    ("cline cdashline hhline Xhline tnote TblrNote phantom hphantom vphantom extracolsep
      tabucline index nocite pagestyle thispagestyle linespread setstretch bibliographystyle
      adjustbox DIFdel DIFdelFL sout xout st usetikzlibrary tikzset pgfplotsset hypersetup
      graphicspath pdfstringdefDisableCommands", "m", NOTHING),
    ("cellcolor rowcolor columncolor arrayrulecolor rotatebox rowfont deleted captionsetup
      addbibresource", "om", NOTHING),
    ("vspace tag", "sm", NOTHING),
    ("scalebox NeedsTeXFormat ProvidesPackage ProvidesClass", "mo", NOTHING),
    ("raisebox", "moo", NOTHING),
    ("parbox", "ooom", NOTHING),
    ("fontsize setlength addtolength setcounter addtocounter markboth", "mm", NOTHING),
    ("resizebox", "smm", NOTHING),
    ("rule", "omm", NOTHING),
    ("specialrule definecolor", "mmm", NOTHING),
    ("toprule midrule bottomrule", "op", NOTHING),
    ("cmidrule", "opm", NOTHING),
    ("vskip kern hsize tabcolsep parindent parskip", "l", NOTHING),
    ("vrule", "lll", NOTHING),
    ("replaced", "omm", As("{#2}")),
    ("IEEEPARstart", "mm", As("#1#2")),
    ("color textcolor colorbox mathcolor", "om", Print(Print::Colour)),
    ("fcolorbox", "omm", Print(Print::Colour)),
    ("left right middle mleft mright big bigl bigr bigm Big Bigl Bigr bigg biggl biggr Bigg Biggl
      Biggr", "", Print(Print::Size)),
    (", ; : > space thinspace medspace thickspace enspace hfill hfil", "", Print(Print::Space)),
    ("hspace", "sm", Print(Print::Space)),
    ("hskip", "l", Print(Print::Space)),
    ("xspace", "", Print(Print::WordSpace)),
    ("quad qquad newline and", "", Print(Print::Gap)),
    ("linebreak", "o", Print(Print::Gap)),
    (r"\ tabularnewline", "so", Print(Print::Row)),
    ("cr", "", Print(Print::Row)),
    ("par", "", Print(Print::Paragraph)),
];

#[rustfmt::skip]
const SIGNS: &[Row] = &[
    ("times texttimes", "", spelled("×", "*")),
    ("cdot", "", spelled("·", "*")),
    ("ast", "", spelled("∗", "*")),
    ("div", "", spelled("÷", "/")),
    ("textminus", "", spelled("−", "-")),
    ("coloneqq triangleq equiv", "", spelled("≔", "=")),
    ("approx simeq", "", spelled("≈", r"\approx")),
    ("leq le leqslant", "", spelled("≤", r"\leq")),
    ("geq ge geqslant", "", spelled("≥", r"\geq")),
    ("neq ne", "", spelled("≠", r"\neq")),
    ("lt textless", "", spelled("<", "<")),
    ("gt textgreater", "", spelled(">", ">")),
    ("vert lvert rvert", "", spelled("|", "|")),
    ("lbrack", "", spelled("[", "[")),
    ("rbrack", "", spelled("]", "]")),
    ("cdots dots ldots dotsb dotsc", "", spelled("…", r"\cdots")),
    ("% percent", "", spelled("%", r"\%")),
    ("#", "", sign("#")), ("&", "", sign("&")), ("_", "", sign("_")), ("$", "", sign("$")),
    ("{", "", sign("{")), ("}", "", sign("}")),
    ("sim", "", spelled("∼", r"\sim")), ("in", "", spelled("∈", r"\in")), ("pm", "", sign("±")), ("iff", "", sign("⇔")),
    ("gamma", "", spelled("γ", r"\gamma")), ("infty", "", sign("∞")), ("forall", "", sign("∀")), ("ell", "", sign("ℓ")),
    ("dagger ddagger dag ddag star diamond circ bullet S P textdagger textasteriskcentered", "", sign("†")),
    ("textendash textemdash", "", sign("–")),
    ("backslash textbackslash setminus", "", sign("∖")),
    ("downarrow uparrow", "", sign("↓")),
    ("second", "", sign("s")), ("milli", "", sign("m")),
    ("tablename thetable", "", sign("Table ")),
    ("ln log exp min max bit", "", Print(Print::Name)),
    ("sum int sqrt over", "", Print(Print::Formula)),
    ("abs", "sm", As(r"\lvert#2\rvert")),
    ("underbrace overbrace hat bar tilde vec overline mathbb", "m", Print(Print::Formula)),
    ("frac dfrac tfrac cfrac nicefrac sfrac stackrel overset", "mm", Print(Print::Formula)),
    ("num tablenum SI qty", "om", Print(Print::Number)),
    ("numrange SIrange qtyrange", "omm", As(r"\num[#1]{#2}\text{ to }\num[#1]{#3}")),
    ("textsuperscript", "m", Print(Print::Superscript)),
    ("textsubscript", "m", As(r"\ensuremath{_{\text{#1}}}")),
    ("ensuremath", "m", As(r"\if@math#1\else\(#1\)\fi")),
    ("( math", "", Print(Print::BeginFormula)),
    (")", "", Print(Print::EndFormula)),
];

const GREEK: &str = "alpha beta delta epsilon varepsilon zeta eta theta iota kappa lambda mu \
    nu xi pi rho sigma tau phi chi psi omega Gamma Delta Theta Sigma Omega";
const GREEK_LETTERS: &str = "α β δ ϵ ε ζ η θ ι κ λ μ ν ξ π ρ σ τ φ χ ψ ω Γ Δ Θ Σ Ω";

#[rustfmt::skip]
const PARTS: &[Row] = &[
    ("document", "", As(r"\@document\@hook\gdef\@hook{}")),
    ("@document", "", Print(Print::Document)),
    ("title", "om", As(r"\gdef\@title{#2}")),
    ("author", "om", As(r"\gdef\@author{#2}")),
    ("date", "m", As(r"\gdef\@date{#1}")),
    ("@title @author @date @hook", "", As("")),
    ("maketitle", "", As(r"\section{\@title}\section{\@author}\section{\@date}")),
    ("chapter section subsection subsubsection paragraph subparagraph", "som", Print(Print::Heading)),
    ("@startsection", "mmmmmmsom", Print(Print::Heading)),
    ("item", "o", As(r"\par#1\ ")),
    ("caption", "som", Print(Print::Caption)),
    ("captionof", "smom", Print(Print::CaptionOf)),
    ("tablecaption topcaption bottomcaption", "om", As(r"\captionof{table}{#2}")),
    ("footnote footnotetext tablefootnote tabularnote thanks", "om", Print(Print::Footnote)),
    ("label", "om", Print(Print::Label)),
    ("ref eqref autoref cref Cref pageref nameref", "sm", Print(Print::Reference)),
    ("crefrange Crefrange", "mm", As(r"\ref{#1}--\ref{#2}")),
    ("cite citep citet citealp", "soom", Print(Print::Citation)),
    ("includegraphics", "soom", Print(Print::Graphics)),
    ("bibliography", "m", Print(Print::Bibliography)),
    ("abstract", "", Begin(Structure::Abstract)),
    ("center flushleft flushright quote quotation IEEEkeywords landscape", "", Begin(Structure::Block)),
    ("itemize enumerate description tablenotes", "o", Begin(Structure::Block)),
    ("@foreign", "", Begin(Structure::Foreign)),
    ("table table* sidewaystable sidewaystable* margintable", "o", Begin(Structure::Float(Float::Table))),
    ("wraptable", "omom", Begin(Structure::Float(Float::Table))),
    ("figure figure* sidewaysfigure algorithm", "o", Begin(Structure::Float(Float::Figure))),
    ("subtable", "om", Begin(Structure::Float(Float::Figure))),
    ("wrapfigure", "omom", Begin(Structure::Float(Float::Figure))),
    ("minipage varwidth", "ooom", Begin(Structure::Float(Float::Box))),
    ("threeparttable", "o", Begin(Structure::Float(Float::Box))),
    ("tikzpicture picture pspicture axis thebibliography", "", Begin(Structure::Drawing)),
    ("[ equation equation* displaymath multline multline*", "", Begin(Structure::Display)),
    ("dmath dmath*", "o", Begin(Structure::Display)),
    ("align align* flalign flalign* gather gather* eqnarray eqnarray*", "", Begin(Structure::Alignment)),
    ("alignat alignat* xalignat xxalignat IEEEeqnarray IEEEeqnarray* empheq", "om", Begin(Structure::Alignment)),
    ("]", "", Print(Print::EndDisplay)),
    ("aligned alignedat split gathered multlined cases cases* dcases dcases*", "", Begin(Structure::Layout)),
    ("array", "om", Begin(Structure::Tabular(Tabular::Array))),
    ("tabular supertabular xtabular mpsupertabular", "om", Begin(Structure::Tabular(Tabular::Plain))),
    ("tabular* tabularx tabulary supertabular* xtabular*", "mom", Begin(Structure::Tabular(Tabular::Plain))),
    ("tabu tabu*", "lom", Begin(Structure::Tabular(Tabular::Plain))),
    ("NiceTabular", "omo", Begin(Structure::Tabular(Tabular::Plain))),
    ("NiceTabular* NiceTabularX", "momo", Begin(Structure::Tabular(Tabular::Plain))),
    ("longtable longtable*", "om", Begin(Structure::Tabular(Tabular::Long))),
    ("xltabular", "omm", Begin(Structure::Tabular(Tabular::Long))),
    ("longtabu", "lom", Begin(Structure::Tabular(Tabular::Long))),
    ("tblr longtblr talltblr booktabs longtabs talltabs", "om", Begin(Structure::Tabular(Tabular::Keyed))),
    ("multicolumn", "mmm", Print(Print::Merge(Merge::Columns))),
    ("multirow", "omomo", Print(Print::Merge(Merge::Rows))),
    ("multirowcell", "omoo", Print(Print::Merge(Merge::Rows))),
    ("SetCell", "om", Print(Print::Merge(Merge::SetCell))),
    ("Block", "om", Print(Print::Merge(Merge::Block))),
    ("SetRow SetColumn", "m", Print(Print::StyleRow)),
    ("SetTblrInner SetTblrDefault", "om", Print(Print::StyleAllTables)),
    ("diagbox backslashbox", "oomm", As(r"#3\backslash#4")),
];
