"""Gives each variant of the question one paper from the pool that kdtrace packed."""

import json
import os
import zipfile


def open_pool(data):
    here = os.path.dirname(globals().get("__file__", ""))
    question = (data.get("options") or {}).get("question_path")
    name = os.path.join("serverFilesQuestion", "pool.zip")
    if question and os.path.exists(os.path.join(question, name)):
        here = question
    return zipfile.ZipFile(os.path.join(here, name))


def generate(data):
    with open_pool(data) as pool:
        index = json.loads(pool.read("pool.json"))
        variant = int(data.get("variant_seed") or 0) % index["size"]
        # The paper stays text, as Python would turn its exact decimals into floats.
        data.setdefault("params", {}).update(
            stamp=index["stamp"],
            variant=variant,
            paper=pool.read(f"{variant}/paper.json").decode("utf-8"),
            problems=pool.read(f"{variant}/problems.html").decode("utf-8"),
        )


def file(data):
    params = data["params"]
    with open_pool(data) as pool:
        if json.loads(pool.read("pool.json"))["stamp"] != params["stamp"]:
            return "This question has changed. Type your answers on its page, or start a new variant."
        return pool.read(f"{params['variant']}/worksheet.html")
