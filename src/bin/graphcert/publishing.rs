//! The `report` and `cite` commands, which speak of one graph and only after verifying it.

use std::path::Path;

use graphcert::Measure;
use graphcert::report::Report;

use crate::arguments::Stored;
use crate::certificates::Certificates;
use crate::checking::{self, Pair};
use crate::files::{self, OutputFile, shell_word};
use crate::measure;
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

pub fn cite(stored: &Stored, latex: bool) -> Result<Status, Failure> {
    let mut certificates = Certificates::open(&stored.certificate, &stored.input.graph)?;
    certificates.copy = Some(Vec::new());
    let compression = certificates.compression;
    let citation = |report: &Report<'_, '_>, text: &[u8]| {
        let commands = commands(stored, &graphcert::measure_of(text), compression);
        if latex {
            report.latex_citation(text, &commands)
        } else {
            report.citation(text, &commands)
        }
    };
    files::print(with_verified(stored, certificates, citation)?.as_bytes())?;
    Ok(Status::Verified)
}

/// The commands that repeat the check, with each checker. `cite` takes the arguments of `check`,
/// and without the certificate they are those of `convert`.
fn commands(stored: &Stored, measure: &Measure, compression: Option<&str>) -> String {
    let as_command = |name: &str| {
        let mut words = files::arguments();
        words.retain(|word| word != "--latex");
        words
            .iter_mut()
            .filter(|word| *word == "cite")
            .take(1)
            .for_each(|word| name.clone_into(word));
        words
    };
    let certificate = shell_word(&stored.certificate.to_string_lossy());
    let mut convert = as_command("convert");
    if let Some(place) = convert.iter().rposition(|word| *word == certificate) {
        convert.remove(place);
    }
    convert.extend(measure::flags(measure, shell_word));
    // That checker reads no compressed file. Each compression has a program of its name.
    let certificate = match compression {
        _ if certificate == "-" => "CERTIFICATE".to_owned(),
        Some(program) => format!("<({program} -dc {certificate})"),
        None => certificate,
    };
    format!(
        "graphcert {}\nThe checker that is proved in Coq repeats it with: graphcert {} | checkers/coq/check - {certificate}",
        as_command("check").join(" "),
        convert.join(" ")
    )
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
    let report = Report::new(&answer, document.reading()).coordinates(document.coordinates());
    Ok(render(&report, &certificates.copy.unwrap_or_default()))
}
