"""A report, as Chromium shows it."""

import os
import re
import shutil
import subprocess
from urllib.parse import unquote

import graphcert
import pytest

NAMES = ["<script>document.title='broken'</script>", "<img src=x>", "a & b", "</svg>"]

# Appended to a copy of the page: what the browser made of it.
PROBE = """<script>
const all = selector => [...document.querySelectorAll(selector)];
const marked = all('svg')[0].querySelectorAll('circle[fill="#c62828"]');
const visible = [...marked].filter(mark => mark.getBoundingClientRect().width > 4);
document.body.textContent = [
  'RESULT', document.title, all('script, img').length, visible.length,
  performance.getEntriesByType('resource').length,
  document.documentElement.scrollWidth <= innerWidth,
  ...[...marked].map(mark => encodeURIComponent(mark.textContent)).sort(), 'END',
].join(' ');
</script>"""


# The same for its labels: how many there are, and how many pairs of them overlap.
LABELS = """<script>
const boxes = [...document.querySelectorAll('svg text')].map(text => text.getBoundingClientRect());
const meet = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1
  && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 3;
const pairs = boxes.flatMap((box, at) => boxes.slice(0, at).filter(other => meet(box, other)));
document.body.textContent = ['RESULT', boxes.length, pairs.length, 'END'].join(' ');
</script>"""


def probed(result, probe, folder):
    browser = shutil.which("chromium") or pytest.fail("install chromium")
    page = folder / "report.html"
    result.report(page)
    # Without its policy the page could run scripts, so only the escaping protects it here.
    page.write_text(re.sub("<meta http-equiv.*", "", page.read_text()) + probe)
    options = "--headless --disable-gpu --disable-quic --no-first-run --dump-dom".split()
    options += "--disable-background-networking --disable-component-update --disable-sync".split()
    options += ["--no-sandbox"] * (hasattr(os, "geteuid") and os.geteuid() == 0)
    command = [browser, *options, f"--user-data-dir={folder / 'profile'}", page.as_uri()]
    shown = subprocess.run(command, capture_output=True, text=True, timeout=180, check=True).stdout
    return re.search("RESULT (.*) END", shown)[1].split()


def test_the_page_draws_the_hole_and_keeps_names_as_text(tmp_path):
    result = graphcert.classify(zip(NAMES, NAMES[1:] + NAMES[:1], strict=True), "chordal")
    title, elements, marks, loaded, fits, *names = probed(result, PROBE, tmp_path)
    assert (title, elements, marks, loaded, fits) == ("Graph", "1", "4", "0", "true")
    assert sorted(map(unquote, names)) == sorted(NAMES)


@pytest.mark.parametrize("vertices", [60, 600])
def test_labels_do_not_collide(vertices, tmp_path):
    edges = graphcert.generate("chordal", vertices).to_networkx().edges
    named = [(f"WWW station {u}", f"WWW station {v}") for u, v in edges]
    # A small graph has a label on every vertex, and an overview only on the marked ones.
    result = graphcert.steiner(named, [f"WWW station {v}" for v in range(24)])
    labels, collisions = map(int, probed(result, LABELS, tmp_path))
    assert labels > 10 and collisions == 0
