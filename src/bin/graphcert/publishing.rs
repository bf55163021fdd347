//! The `report` and `cite` commands, which speak of one graph and only after verifying it.

use std::path::Path;

use graphcert::report::{Report, visible};

use crate::arguments::Stored;
use crate::certificates::Certificates;
use crate::checking::{self, Pair};
use crate::files::{self, OutputFile};
use crate::outcome::{Failure, Status};

pub fn report(stored: &Stored, output: &Path) -> Result<Status, Failure> {
    let render: fn(&Report<'_, '_>, &str) -> String =
        match output.extension().unwrap_or_default().to_ascii_lowercase().to_str() {
            Some("html" | "htm") => |report, title| report.html(title),
            Some("svg") => |report, title| report.svg(title),
            Some("dot" | "gv") => |report, title| report.dot(title),
            _ => {
                return Err(Failure::could_not_run(format!(
                    "{}: the name must end in .html, .svg or .dot",
                    output.display()
                )));
            }
        };
    let mut file = OutputFile::create(output, &[&stored.input.graph, &stored.certificate])?;
    let title =
        files::display_name(stored.input.graph.file_name().map_or(&stored.input.graph, Path::new));
    let certificates = Certificates::open(&stored.certificate, &stored.input.graph)?;
    file.write(
        with_verified(stored, certificates, |report, _| render(report, &title))?.as_bytes(),
    )?;
    file.finish()?;
    Ok(Status::Verified)
}

pub fn cite(stored: &Stored) -> Result<Status, Failure> {
    // `cite` takes the arguments of `check`, so the same ones repeat the check.
    let mut words: Vec<String> =
        std::env::args_os().skip(1).map(|word| shell_word(&word.to_string_lossy())).collect();
    if let Some(command) = words.iter_mut().find(|word| *word == "cite") {
        "check".clone_into(command);
    }
    let command = format!("graphcert {}", words.join(" "));
    let mut certificates = Certificates::open(&stored.certificate, &stored.input.graph)?;
    certificates.copy = Some(Vec::new());
    files::print(
        with_verified(stored, certificates, |report, text| report.citation(text, &command))?
            .as_bytes(),
    )?;
    Ok(Status::Verified)
}

fn shell_word(word: &str) -> String {
    let is_plain =
        !word.is_empty() && word.chars().all(|c| c.is_alphanumeric() || "_-./,=:+".contains(c));
    if is_plain {
        word.to_owned()
    } else if visible(word) != word {
        format!("$'{}'", word.as_bytes().escape_ascii())
    } else {
        format!("'{}'", word.replace('\'', r"'\''"))
    }
}

/// Calls `render` with the verified answer, and the copy of the file if `certificates` keeps one.
fn with_verified(
    stored: &Stored,
    mut certificates: Certificates<'_>,
    render: impl FnOnce(&Report<'_, '_>, &[u8]) -> String,
) -> Result<String, Failure> {
    let (source, mut stream) = checking::open_graphs(stored, &mut certificates)?;
    let only = stream.next_batch().into_iter().next().filter(|item| item.number.is_none());
    let item = only.ok_or_else(|| {
        Failure::could_not_run(format!(
            "{}: this command needs a file with exactly one graph",
            source.name
        ))
    })?;
    let Pair { parsed, measure, text, outcome, .. } =
        Pair::read(&source, item, false, &mut certificates)?;
    outcome.warnings.iter().for_each(|warning| files::warn(warning));
    let (document, _) = parsed?;
    let answer = checking::verify(document.graph(), &measure, text.as_ref())
        .map_err(|failure| checking::at_place(stored, text.as_ref(), &failure))?;
    checking::no_spare(stored, &mut certificates)?;
    Ok(render(&Report::new(&answer, document.reading()), &certificates.copy.unwrap_or_default()))
}
