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


def test_the_page_draws_the_hole_and_keeps_names_as_text(tmp_path):
    browser = shutil.which("chromium") or pytest.fail("install chromium")
    page = tmp_path / "report.html"
    graphcert.classify(zip(NAMES, NAMES[1:] + NAMES[:1], strict=True), "chordal").report(page)
    # Without its policy the page could run scripts, so only the escaping protects it here.
    page.write_text(re.sub("<meta http-equiv.*", "", page.read_text()) + PROBE)
    options = "--headless --disable-gpu --disable-quic --no-first-run --dump-dom".split()
    options += "--disable-background-networking --disable-component-update --disable-sync".split()
    options += ["--no-sandbox"] * (hasattr(os, "geteuid") and os.geteuid() == 0)
    command = [browser, *options, f"--user-data-dir={tmp_path / 'profile'}", page.as_uri()]
    shown = subprocess.run(command, capture_output=True, text=True, timeout=180, check=True).stdout
    title, elements, marks, loaded, fits, *names = re.search("RESULT (.*) END", shown)[1].split()
    assert (title, elements, marks, loaded, fits) == ("Graph", "1", "4", "0", "true")
    assert sorted(map(unquote, names)) == sorted(NAMES)
