"""A Spanish-Portuguese pair small enough to read, with a fault at each stage."""

import re

_TAGS = ["n", "v", "pr", "det", "prn", "m", "f", "mf", "GD", "sg", "pl", "inf"]


def _side(text):
    text = re.sub(r"<(\w+)>", r'<s n="\1"/>', text.replace(" ", "_")).replace("_", "<b/>")
    text = re.sub(r"#([^<]*(?:<b/>[^<]*)*)", r"<g>\1</g>", text)
    return text.replace("+", "<j/>").replace("~", "<a/>")


def entry(pair):
    left, right = map(_side, pair.split(":"))
    return f"<e><p><l>{left}</l><r>{right}</r></p></e>"


def dictionary(*pairs):
    tags = "".join(f'<sdef n="{tag}"/>' for tag in _TAGS)
    section = '<section id="main" type="standard">\n' + "\n".join(map(entry, pairs)) + "\n</section>"
    return f"<dictionary>\n<alphabet/>\n<sdefs>{tags}</sdefs>\n{section}\n</dictionary>\n"


SPANISH = dictionary(
    "árbol:árbol<n><m><sg>",
    "árboles:árbol<n><m><pl>",
    "del:de<pr>+el<det><m><sg>",
    "echar de menos:echar<v><inf># de menos",
    "echarlo de menos:echar<v><inf>+lo<prn># de menos",
    "dentista:dentista<n><mf><sg>",
    "gato:gato<n><m><sg>",
    "perro:perro<n><m><sg>",
    "leche:leche<n><f><sg>",
    "poder:poder<n><m><sg>",
    "poder:poder<v><inf>",
)
BILINGUAL = dictionary(
    "árbol<n><m>:árvore<n><f>",
    "de<pr>:de<pr>",
    "el<det>:o<det>",
    "lo<prn>:o<prn>",
    "echar# de menos<v>:achar# falta<v>",
    "dentista<n><mf>:odontólogo<n><GD>",
    "perro<n>:cão<n>",
    "leche<n>:leite<n>",
    "poder<v>:poder<v>",
)
PORTUGUESE = dictionary(
    "árvore:árvore<n><f><sg>",
    "árvores:árvore<n><f><pl>",
    "~de:de<pr>",
    "o:o<det><m><sg>",
    "achar falta:achar<v><inf># falta",
    "achá-lo falta:achar<v><inf>+o<prn># falta",
    "odontólogo:odontólogo<n><m><sg>",
    "odontóloga:odontólogo<n><f><sg>",
    "leite:leite<n><m><sg>",
    "poder:poder<v><inf>",
)


def write_pair(folder, names=("spa.dix", "spa-por.dix", "por.dix")):
    paths = [folder / name for name in names]
    for path, text in zip(paths, (SPANISH, BILINGUAL, PORTUGUESE)):
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, "utf-8")
    return paths
