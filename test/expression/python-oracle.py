"""Reads a JSON list of expressions, and prints what Python makes of each: its repr, "failure" or "mistake"."""
import ast
import json
import operator
import sys
import warnings


def on_numbers(operation):
    def apply(left, right):
        if isinstance(left, (str, list)) or isinstance(right, (str, list)):
            raise TypeError("the language neither repeats nor formats")
        return operation(left, right)
    return apply


class Restrict(ast.NodeTransformer):
    def visit_BinOp(self, node):
        self.generic_visit(node)
        name = type(node.op).__name__
        return ast.Call(ast.Name(name, ast.Load()), [node.left, node.right], []) if name in NAMES else node


class Key(list):
    """In the language, a list may be a key."""
    def __hash__(self):
        return len(self)


def key(value):
    return Key(value) if isinstance(value, list) else value


# In the language, `range`, `zip` and `enumerate` give lists.
NAMES = {"Mult": on_numbers(operator.mul), "Mod": on_numbers(operator.mod),
         "range": lambda *bounds: list(range(*bounds)), "zip": lambda *columns: [list(row) for row in zip(*columns)],
         "enumerate": lambda *args: [list(pair) for pair in enumerate(*args)],
         "set": lambda items: {key(item) for item in items},
         "dict": lambda pairs: {key(name): value for name, value in pairs},
         "sorted": lambda items, reverse=False: sorted(items, reverse=bool(reverse))}


def outcome(source):
    try:
        code = compile(ast.fix_missing_locations(Restrict().visit(ast.parse(source, mode="eval"))), "", "eval")
    except SyntaxError:
        return "mistake"
    try:
        return repr(eval(code, dict(NAMES)))
    except (ArithmeticError, AttributeError, LookupError, TypeError, ValueError):
        return "failure"


warnings.simplefilter("ignore")
json.dump([outcome(source) for source in json.loads(sys.stdin.buffer.read())], sys.stdout)
