"""Small random systems over extensions and function fields."""

import random
from dataclasses import dataclass

# Irreducible polynomials in t, by characteristic.
EXTENSIONS = {
    0: ["t^2+1", "t^2-2", "2*t^2+t+3", "t^3-t-1", "t^4+1"],
    2: ["t^2+t+1", "t^8+t^4+t^3+t+1"],
    3: ["t^2+1", "2*t^3+t+1"],
    7: ["t^2+1", "t^3-2"],
    32003: ["t^2+1"],
}


@dataclass(frozen=True)
class Field:
    characteristic: int
    extension: str = ""
    parameters: tuple[str, ...] = ()

    def flags(self) -> list[str]:
        flags = ["--char", str(self.characteristic)]
        if self.extension:
            flags += ["--extension", self.extension]
        return flags + (["--parameters", ",".join(self.parameters)] if self.parameters else [])

    def names(self) -> list[str]:
        return list(self.parameters) + (["t"] if self.extension else [])


def random_field(rng: random.Random, extension: bool, parameters: bool) -> Field:
    characteristic = rng.choice([0, 0, *EXTENSIONS])
    return Field(characteristic, rng.choice(EXTENSIONS[characteristic]) if extension else "",
                 ("a", "b")[:1 if extension else rng.randint(1, 2)] if parameters else ())


def random_coefficient(rng: random.Random, field: Field) -> str:
    name = rng.choice(field.names())
    number = rng.choice([-2, -1, 1, 2, 3])
    forms = [f"{number}", f"{number}", name, f"{name}+({number})", f"({number})*{name}+{rng.choice(field.names())}",
             f"1/({name}+({number}))" if rng.random() < 0.5 else f"{name}^2"]
    return f"({rng.choice(forms)})"


def random_polynomial(rng: random.Random, field: Field, variables: list[str], degree: int = 2) -> str:
    def term() -> str:
        return "*".join([random_coefficient(rng, field), *rng.choices(variables, k=rng.randint(0, degree))])

    return "+".join(term() for _ in range(rng.randint(2, 4)))


def random_system(rng: random.Random, field: Field, variables: list[str]) -> list[str]:
    """Mostly with finitely many solutions, but also with none or infinitely many."""
    count = len(variables) + rng.choice([-1, 0, 0, 0, 0, 1])
    return [random_polynomial(rng, field, variables) for _ in range(count)]
