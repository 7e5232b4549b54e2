"""Lay cells out as a grammar book would, for any language, from the tags alone.

Tags that replace one another in the same place of otherwise equal cells exclude each other, and so
form a category. Cells built from the same categories make a family (finite forms, participles), and
each family gets the arrangement that is shortest and has the fewest holes.
"""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from itertools import combinations_with_replacement
from typing import Literal, NamedTuple

Tags = tuple[str, ...]
Role = Literal["table", "row", "column"]
ABSENT = ""
"""The value of an optional category, such as a genitive, in the cells that lack it."""
_ORIENTATIONS: list[tuple[Role, ...]] = [("table", "row", "column"), ("table", "column", "row")]
_JUDGED = 150  # so many cells are enough to choose an arrangement by


class Arrangement(NamedTuple):
    """The user's wishes."""

    max_columns: int = 7
    swapped: bool = False
    roles: Mapping[str, Role] = {}
    """For the category that holds a tag."""


class Grid(NamedTuple):
    title: Tags
    rows: list[Tags]
    columns: list[Tags]
    cells: list[list[Tags]]
    """The tags of each place, whether or not there is such a cell."""


class Layout(NamedTuple):
    shared: Tags
    """What all cells begin with."""
    grids: list[Grid]
    categories: list[tuple[Tags, Role]]
    """Those of the largest family."""


def lay_out(
    cells: Collection[Tags], rank: Callable[[str], int], wishes: Arrangement, initials: Sequence[str] = ()
) -> Layout:
    """With `initials`, each cell exists once for each of them, which then leads its tags in the grids."""
    shared = _shared_start(cells)
    layout = Layout(shared, [], [])
    for family in sorted(_families(cells, len(shared)), key=_prominence):
        hidden = set(range(len(shared)))
        if initials:
            family = [(initial, *cell) for initial in initials for cell in family]
            hidden = {place + 1 for place in hidden}

        def order(tag: str) -> tuple[int, str]:
            return initials.index(tag) if tag in initials else rank(tag) if tag else -1, tag

        values = [tuple(sorted(set(column), key=order)) for column in zip(*family)]
        roles = _roles(family, values, wishes)
        layout.grids.extend(_grids(family, values, roles, hidden))
        if not layout.categories:
            layout.categories.extend((values[place], role) for place, role in roles.items())
    return layout


def _prominence(family: list[Tags]) -> tuple[bool, int, Tags]:
    """Large families first, but those that stack a category on itself, as cycles do, last."""
    stacked = any(len(set(cell) - {ABSENT}) < len(cell) - cell.count(ABSENT) for cell in family)
    return stacked, -len(family), min(family)


def _shared_start(cells: Collection[Tags]) -> Tags:
    length = 0
    for column in zip(*cells):
        if len(set(column)) > 1:
            break
        length += 1
    return next(iter(cells), ())[:length]


def _families(cells: Iterable[Tags], shared: int) -> list[list[Tags]]:
    """Cells belong together if they differ in one place, or are equally long and begin alike."""
    leader = {cell: cell for cell in cells}

    def find(cell: Tags) -> Tags:
        while leader[cell] != cell:
            leader[cell] = cell = leader[leader[cell]]
        return cell

    first_with: dict[object, Tags] = {}
    for cell in leader:
        likenesses = [(cell[:place], cell[place + 1 :]) for place in range(shared, len(cell))]
        for likeness in [*likenesses, (len(cell), cell[: shared + 1])]:
            leader[find(cell)] = find(first_with.setdefault(likeness, cell))
    families = defaultdict(list)
    for cell in leader:
        families[find(cell)].append(cell)
    return _with_optional_tags(sorted(families.values(), key=lambda family: len(family[0])))


def _with_optional_tags(families: list[list[Tags]]) -> list[list[Tags]]:
    """A family joins a shorter one that it repeats with one tag more."""
    joined: list[list[Tags]] = []
    for family in families:
        hosts = (
            (host, place)
            for host in joined
            if len(host[0]) + 1 == len(family[0])
            for place in reversed(range(len(family[0])))
            if _repeats({cell[:place] + cell[place + 1 :] for cell in family}, set(host))
        )
        host, place = next(hosts, (None, 0))
        if host is None:
            joined.append(family)
        else:
            host[:] = [(*cell[:place], ABSENT, *cell[place:]) for cell in host] + family
    return joined


def _repeats(one: set[Tags], other: set[Tags]) -> bool:
    return 2 * len(one & other) >= max(len(one), len(other))


def _roles(family: list[Tags], values: list[Tags], wishes: Arrangement) -> dict[int, Role]:
    places = [place for place, tags in enumerate(values) if len(tags) > 1]
    options: list[dict[int, Role]] = []
    for first, second in combinations_with_replacement(range(len(places) + 1), 2):
        for roles in _ORIENTATIONS:
            options.append({place: roles[(at >= first) + (at >= second)] for at, place in enumerate(places)})
    sample = sorted(family)[:_JUDGED] if len(family) > 2 * _JUDGED else family
    best = min(options, key=lambda roles: _cost(sample, roles, wishes.max_columns))
    for place in places:
        role = next((wishes.roles[tag] for tag in values[place] if tag in wishes.roles), best[place])
        best[place] = (
            role if role == "table" or not wishes.swapped else "row" if role == "column" else "column"
        )
    return best


def _split(family: list[Tags], roles: dict[int, Role]) -> dict[Tags, tuple[set[Tags], set[Tags]]]:
    """The rows and columns of each sub-table."""
    places = [[place for place in roles if roles[place] == role] for role in ("table", "row", "column")]
    tables: dict[Tags, tuple[set[Tags], set[Tags]]] = defaultdict(lambda: (set(), set()))
    for cell in family:
        table, row, column = (tuple([cell[place] for place in some]) for some in places)
        tables[table][0].add(row)
        tables[table][1].add(column)
    return tables


def _cost(family: list[Tags], roles: dict[int, Role], max_columns: int) -> float:
    sizes = [(len(rows), len(columns)) for rows, columns in _split(family, roles).values()]
    holes = sum(rows * columns for rows, columns in sizes) - len(family)
    cost = sum(rows + 2 + 1000 * max(0, columns - max_columns) for rows, columns in sizes) + holes / 4
    order = list(roles.values())
    # A long list is hard to find one's way in, a single line hides how categories cross, and
    # agreement, which comes last, is by custom across the top.
    cost += sum(max(0, rows - 16) for rows, _ in sizes) + 3 * (len(order) > 1 and "row" not in order)
    return cost + 1.5 * (order[-1:] != ["column"])


def _grids(
    family: list[Tags], values: list[Tags], roles: dict[int, Role], hidden: set[int]
) -> Iterable[Grid]:
    table_places, row_places, column_places = (
        [place for place in roles if roles[place] == role] for role in ("table", "row", "column")
    )
    last = max(roles, default=-1)

    def ordered(keys: Iterable[Tags], places: list[int]) -> list[Tags]:
        def position(key: Tags) -> list[int]:
            ranks = [values[place].index(tag) for place, tag in zip(places, key)]
            # p1 sg, p2 sg, p3 sg, p1 pl: in a bundle of agreement tags, the last changes most slowly.
            bundle = places[-1:] == [last] and len(places) < len(roles) and ABSENT not in values[last]
            return ranks[-1:] + ranks[:-1] if bundle else ranks

        return sorted(keys, key=position)

    tables = _split(family, roles)
    for table in ordered(tables, table_places):
        rows, columns = ordered(tables[table][0], row_places), ordered(tables[table][1], column_places)
        fixed = {place: tags[0] for place, tags in enumerate(values) if place not in roles}
        fixed |= dict(zip(table_places, table))
        cells = [
            [
                _cell(fixed | dict(zip(row_places, row)) | dict(zip(column_places, column)))
                for column in columns
            ]
            for row in rows
        ]
        yield Grid(
            _cell({place: tag for place, tag in fixed.items() if place not in hidden}), rows, columns, cells
        )


def _cell(tags: dict[int, str]) -> Tags:
    return tuple(tags[place] for place in sorted(tags) if tags[place] != ABSENT)
