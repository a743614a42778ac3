"""Saves the course's own lessons as they are committed, so that running one leaves nothing for git to see."""

from pathlib import Path

import nbformat
from jupyter_server.services.contents.largefilemanager import AsyncLargeFileManager
from traitlets import List, Unicode

COLLAPSED = "jp-MarkdownHeadingCollapsed"
KEPT_METADATA = ("interactive", "props", "tags", COLLAPSED)


def clean_cell(cell):
    before = cell.get("metadata", {})
    metadata = {key: before[key] for key in KEPT_METADATA if before.get(key)}
    if before.get("jupyter", {}).get("source_hidden"):
        metadata["jupyter"] = {"source_hidden": True}
    cleaned = {**cell, "metadata": metadata, "source": "".join(cell["source"])}
    if cell["cell_type"] == "code":
        cleaned.update(outputs=[], execution_count=None)
    if not cleaned.get("attachments"):
        cleaned.pop("attachments", None)
    return cleaned


def clean(notebook, stored):
    """The notebook without outputs or noise. `stored` is the file that it replaces, if any."""
    cells = [clean_cell(cell) for cell in notebook["cells"]]
    # Stepping through a lesson with Shift+Enter opens its solutions, which readers must find shut.
    shut = {cell.get("id") for cell in stored["cells"] if cell["metadata"].get(COLLAPSED)} if stored else set()
    for cell in cells:
        if cell.get("id") in shut - {None} and cell["cell_type"] == "markdown" and cell["source"].startswith("#"):
            cell["metadata"][COLLAPSED] = True
    # Shift+Enter in the last cell adds an empty one.
    while len(cells) > 1 and not cells[-1]["source"] and not cells[-1]["metadata"]:
        cells.pop()
    # The kernel writes its version into the metadata.
    metadata = (stored and stored["metadata"]) or notebook["metadata"]
    return {**notebook, "cells": cells, "metadata": metadata}


def read(file):
    try:
        return nbformat.read(file, as_version=4)
    except (OSError, ValueError, nbformat.ValidationError):
        return None


class LessonContents(AsyncLargeFileManager):
    lessons = List(Unicode(), config=True, help="The notebooks, or folders of them, to save without outputs.")

    async def save(self, model, path=""):
        file = Path(self.root_dir, path.strip("/")).resolve()
        is_lesson = any(file.is_relative_to(Path(lesson).resolve()) for lesson in self.lessons)
        if is_lesson and model.get("type") == "notebook" and "content" in model:
            stored = read(file)
            model = {**model, "content": clean(model["content"], stored)}
            # Written again, the same notebook could differ in the order of its keys.
            if model["content"] == stored:
                return await self.get(path, content=False)
        return await super().save(model, path)
