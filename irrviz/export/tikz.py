"""A scene as a LaTeX document with one TikZ picture. It compiles with pdflatex, xelatex and lualatex."""

from irrviz.export.scene import COLOURS, Disc, Plain, Scene, Shape
from irrviz.graphs.model import Point
from irrviz.view.space import text_width

POINTS_PER_UNIT = 0.6

_PREAMBLE = r"""\documentclass[tikz]{standalone}
\usepackage{iftex}
% \codepoint stands for a character that pdflatex may not have. With xelatex or lualatex, pick a font that has it.
\ifPDFTeX
  \newcommand\codepoint[1]{[U+#1]}
\else
  \usepackage{fontspec}
  \newcommand\codepoint[1]{\iffontchar\font"#1 \symbol{"#1}\else[U+#1]\fi}
\fi
% \within{length}{text} narrows a text that this font would set wider than its place.
\newcommand\within[2]{\sbox0{#2}\ifdim\wd0>#1\resizebox{#1}{\height}{\box0}\else\box0\fi}
"""
_MATHS = {"φ": r"\varphi", "ω": r"\omega", "ℓ": r"\ell", "γ": r"\gamma", "Γ": r"\Gamma", "α": r"\alpha"}
_MATHS |= {"≥": r"\geq", "≤": r"\leq", "≠": r"\neq", "−": "-", "′": "'", "·": r"\cdot", "×": r"\times"}
_MATHS |= {"↑": r"\uparrow"}
_MATHS |= {"<": "<", ">": ">", "|": "|", "\\": r"\backslash", "{": r"\{", "}": r"\}"}
_SPECIALS = {
    **{character: f"${macro}$" for character, macro in _MATHS.items()},
    **{character: "\\" + character for character in "#$%&_"},
    **{character: f"{{{character}}}" for character in "-`'[]"},  # no ligatures, no optional arguments
    **{"^": r"\^{}", "~": r"\~{}", '"': "{''}", "–": "{--}", "…": r"\dots{}", " ": r"\ "},
}
_ACCENTED = frozenset("ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿČčĆćĚěŁłŃńŐőŒœŘřŚśŠšŰűŹźŻżŽž")


def tex_text(text: str) -> str:
    return "".join(
        _SPECIALS.get(letter)
        or (letter if letter.isascii() or letter in _ACCENTED else rf"\codepoint{{{ord(letter):04X}}}")
        for letter in text
    )


def tikz(scene: Scene) -> str:
    colours = "".join(
        rf"\definecolor{{irr-{name}}}{{HTML}}{{{code[1:].upper()}}}" + "\n" for name, code in COLOURS.items()
    )
    return (
        f"{_PREAMBLE}{colours}\\begin{{document}}\n"
        f"\\begin{{tikzpicture}}[x={POINTS_PER_UNIT}pt, y=-{POINTS_PER_UNIT}pt, line join=round, inner sep=0]\n"
        f"\\useasboundingbox (0,0) rectangle ({scene.width:g},{scene.height:g});\n"
        + "".join(_command(item) + "\n" for item in scene.plain())
        + "\\end{tikzpicture}\n\\end{document}\n"
    )


def _at(point: Point) -> str:
    return f"({point[0]:.1f},{point[1]:.1f})"


def _paint(fill: str | None, line: str | None, width: float) -> str:
    options = [fill and f"fill=irr-{fill}", line and f"draw=irr-{line}, line width={width * POINTS_PER_UNIT:.2f}pt"]
    return ", ".join(filter(None, options))


def _command(item: Plain) -> str:
    if isinstance(item, Shape):
        path = " -- ".join([*map(_at, item.points), *(["cycle"] if item.fill else [])])
        return f"\\path[{_paint(*item[1:4])}{', densely dashed' * item.dashed}] {path};"
    if isinstance(item, Disc):
        return f"\\path[{_paint(*item[2:])}] {_at(item.centre)} circle[radius={item.radius * POINTS_PER_UNIT:.1f}pt];"
    # Fonts come in few sizes, so the text is scaled.
    options = f"anchor={'mid' if item.centred else 'mid west'}, scale={item.size * POINTS_PER_UNIT / 10:.2f}"
    font = r"\sffamily" + r"\bfseries" * item.bold
    text = tex_text(item.text)
    width = 1.03 * text_width(item.text, 10) + 30 * text.count(r"\codepoint")  # or they would be squeezed to nothing
    text = rf"\within{{{width:.1f}pt}}{{{text}}}"
    return f"\\node[{options}, text=irr-{item.colour}, font={font}] at {_at(item.at)} {{{text}}};"
