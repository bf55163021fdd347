//! The histogram of eccentricities.

use std::fmt::Write;

use super::figure::Numbers;
use super::labels::{Labels, half_width};
use super::panel::{MARGIN, Panel, RELATED, WIDTH};
use super::words::{abridged, grouped};
use crate::graph::{Graph, INFINITE_UNITS, Length};

const MOST_BARS: u128 = 40;
const MOST_LABELS: usize = 14;

/// The eccentricities from `first` on, up to the next bar.
struct Bar {
    first: Length,
    range: String,
    count: usize,
}

pub(super) fn histogram(graph: &Graph, table: Numbers<'_>) -> Panel {
    let (bars, omission) = bars(graph, table);
    let (most, base) = (bars.iter().map(|bar| bar.count).fold(1, usize::max), 190.0);
    let unit = ((WIDTH - 2.0 * MARGIN) / bars.len() as f64).min(70.0);
    let widest = bars.iter().map(|bar| 2.0 * half_width(&abridged(bar.first))).fold(0.0, f64::max);
    let spacing = bars.len().div_ceil(MOST_LABELS).max(((widest + 6.0) / unit).ceil() as usize);
    let tallest = bars.iter().position(|bar| bar.count == most);
    // The bar of infinite eccentricities is always named, so the labels keep clear of it.
    let apart = if bars.last().is_some_and(|bar| bar.first.is_infinite()) { spacing } else { 0 };
    let (mut body, mut labels) = (String::new(), Labels::default());
    for (index, &Bar { first, ref range, count }) in bars.iter().enumerate() {
        let x = WIDTH / 2.0 + unit * (index as f64 - bars.len() as f64 / 2.0);
        let height = (160.0 * count as f64 / most as f64).max(1.0);
        let _ = writeln!(
            body,
            r#"<rect x="{x:.1}" y="{:.1}" width="{:.1}" height="{height:.1}" fill="{}"><title>{range}: {}</title></rect>"#,
            base - height,
            unit - 2.0,
            if count == 0 { "#cfd8dc" } else { RELATED },
            grouped(count)
        );
        let middle = x + unit / 2.0;
        if first.is_infinite() || (index % spacing == 0 && index + apart < bars.len()) {
            labels.add(&[[middle, base + 16.0]], "#263238", &abridged(first));
        }
        if count > 0 && (bars.len() <= MOST_LABELS || tallest == Some(index)) {
            labels.add(&[[middle, base - height - 5.0]], RELATED, &grouped(count));
        }
    }
    Panel {
        title: "How many vertices have each eccentricity".to_owned(),
        omission,
        height: base + 28.0,
        body,
    }
}

/// Bars of equal width, then one for the infinite values if there are any; and what a bar covers,
/// if that is more than one value.
fn bars(graph: &Graph, table: Numbers<'_>) -> (Vec<Bar>, Option<String>) {
    let units = || table.iter().filter_map(|(_, value)| graph.units(value));
    let finite = || units().filter(|&units| units != INFINITE_UNITS);
    let (mut bars, mut omission) = (Vec::new(), None);
    if let Some((mut low, high)) = finite().min().zip(finite().max()) {
        let is_weighted = graph.measure().weighted;
        let mut step = (high - low) / MOST_BARS + 1;
        if is_weighted {
            step = round_number_from(step);
            low -= low % step;
        }
        let bar = |index: u128| {
            let start = low + step * index;
            let first = graph.length(start);
            let range = match step {
                1 => first.to_string(),
                _ if is_weighted => format!("{first} to below {}", graph.length(start + step)),
                _ => format!("{first} to {}", (start + step - 1).min(high)),
            };
            Bar { first, range, count: 0 }
        };
        bars.extend((0..=(high - low) / step).map(bar));
        finite().for_each(|units| bars[((units - low) / step) as usize].count += 1);
        omission = (step > 1).then(|| match graph.length(step) {
            width if is_weighted => format!("Each bar covers a range of {width}."),
            values => format!("Each bar covers {values} values."),
        });
    }
    let (first, count) = (Length::INFINITE, units().count() - finite().count());
    bars.extend((count > 0).then(|| Bar { first, range: first.to_string(), count }));
    (bars, omission)
}

/// The first of 1, 2, 5, 10, 20, … that is at least `least`.
fn round_number_from(least: u128) -> u128 {
    let power = 10u128.pow(least.ilog10());
    [1, 2, 5]
        .into_iter()
        .map(|digit| digit * power)
        .find(|&round| round >= least)
        .unwrap_or(10 * power)
}
