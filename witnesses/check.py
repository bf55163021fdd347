#!/usr/bin/env python3
"""Starts the second checker, which is in checkers/python/."""

import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "checkers" / "python"))
from checker.command import main

sys.exit(main())
