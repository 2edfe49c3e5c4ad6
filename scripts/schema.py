"""The JSON Schema of an inventory file.

The models' docstrings describe its keys. pydantic could collect them, but would then parse their
source at every start of the program.
"""

from __future__ import annotations

import ast
import inspect
import json
from collections.abc import Iterator
from itertools import pairwise

from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue
from pydantic_core.core_schema import ModelSchema

from wastesheets.formsets.common.fields import Model
from wastesheets.inventory.model import Inventory


def json_schema() -> str:
    schema = {"$schema": "https://json-schema.org/draft/2020-12/schema"}
    schema |= Inventory.model_json_schema(schema_generator=_Described)
    return json.dumps(schema, indent=1) + "\n"


class _Described(GenerateJsonSchema):
    def model_schema(self, schema: ModelSchema) -> JsonSchemaValue:
        model, made = schema["cls"], super().model_schema(schema)
        bases = (base for base in reversed(model.__mro__) if issubclass(base, Model))
        texts = dict(pair for base in bases for pair in _docstrings(base))
        for name, field in model.model_fields.items():
            if texts.get(name):
                made["properties"][field.alias or name]["description"] = texts[name]
        return made


def _docstrings(model: type[Model]) -> Iterator[tuple[str, str]]:
    """Of each attribute that the class itself declares."""
    if model.__name__.startswith("_"):  # It is made at run time, and has no source.
        return
    body = ast.parse(inspect.getsource(model)).body[0].body
    for line, after in pairwise([*body, None]):
        match line, after:
            case ast.AnnAssign(ast.Name(name)), ast.Expr(ast.Constant(str(text))):
                yield name, inspect.cleandoc(text)
            case ast.AnnAssign(ast.Name(name)), _:
                yield name, ""
