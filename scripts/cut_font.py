"""Cuts STIX Two Math into the parts that pages carry, and writes them in data/font/. See the README there.

pip install fonttools brotli
python scripts/cut_font.py STIXTwoMath-Regular.otf
"""

import io
import sys
import unicodedata
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path

from fontTools import subset
from fontTools.ttLib import TTFont

FOLDER = Path(__file__).resolve().parent.parent / "data" / "font"

# A changed font may not pass for the original, whose name is a trademark.
FAMILY = "Gyrate Math"
POSTSCRIPT_NAME = "GyrateMath-Regular"
COPYRIGHT, FAMILY_NAME, STYLE_NAME, FULL_NAME, POSTSCRIPT, LICENCE_URL = 0, 1, 2, 4, 6, 14

# Those that a browser applies without being asked.
FEATURES = ["ccmp", "dtls", "flac", "kern", "locl", "ssty"]
PRIMES = "′″‴⁗‵‶‷"
# Strokes that negate the symbol before them, and the selector of a symbol's other form. A browser takes them from
# the same font as that symbol, so every part has them.
MODIFIERS = "\u0338\u20d2\ufe00"
# An extra part holds this many consecutive code points. With fewer, each font's own headers would outweigh its glyphs.
EXTRA_SPAN = 16
# The whole font is slow to read, so the extras are cut from blocks of this many.
BLOCK_SPAN = 256


def span(first: str, last: str) -> str:
    return "".join(chr(code) for code in range(ord(first), ord(last) + 1))


# All that gyrate itself writes, and what authors of statics problems add most often.
COMMON = "".join(
    [
        span(" ", "~"),
        "\u00a0¯°±⁰¹²³⁴⁵⁶⁷⁸⁹⁻´µ·¨×÷ˆˇ˙˜‾\u2009\u202f",
        span("Α", "Ω") + span("α", "ω") + "ϑϕϵ",
        "\u0302\u0303\u0304\u0305\u0307\u0308\u0332\u20d7",
        "′″…⋯‖→⇒∂∆∑−∘√∝∞∠∣∥∫∴∼≈≠≡≤≥⊥⋅ℓ⌢⌣",
    ]
)


@dataclass
class Part:
    woff2: bytes
    characters: set[int]


def italic_letters(font: TTFont) -> dict[int, int]:
    """MathML shows a letter that stands alone as its italic twin, which is another character."""
    twins = {ord("h"): ord("ℎ")}
    for code in font.getBestCmap():
        if unicodedata.name(chr(code), "").startswith("MATHEMATICAL ITALIC "):
            upright = unicodedata.decomposition(chr(code)).removeprefix("<font> ")
            twins[int(upright, 16)] = code
    return twins


def stretchy_characters(font: TTFont) -> set[int]:
    """Those that have larger forms: brackets, arrows, wide accents and big operators."""
    variants = font["MATH"].table.MathVariants
    glyphs = {*variants.VertGlyphCoverage.glyphs, *variants.HorizGlyphCoverage.glyphs}
    return {code for code, glyph in font.getBestCmap().items() if glyph in glyphs}


def mend_arrows(font: TTFont) -> None:
    """Some heads have their joint on the outer end, and a browser then refuses to stretch the arrow."""
    variants = font["MATH"].table.MathVariants
    for construction in variants.HorizGlyphConstruction:
        if construction.GlyphAssembly is None:
            continue
        head = construction.GlyphAssembly.PartRecords[-1]
        if head.StartConnectorLength == 0:
            head.StartConnectorLength, head.EndConnectorLength = head.EndConnectorLength, 0


def drop_script_sizes(font: TTFont) -> None:
    """Redrawn letters for subscripts would double a part. A prime keeps its own, which sits at another height."""
    primes = {font.getBestCmap()[ord(prime)] for prime in PRIMES}
    table = font["GSUB"].table
    for record in table.FeatureList.FeatureRecord:
        if record.FeatureTag != "ssty":
            continue
        for index in record.Feature.LookupListIndex:
            for rule in table.LookupList.Lookup[index].SubTable:
                rule.alternates = {glyph: forms for glyph, forms in rule.alternates.items() if glyph in primes}


def rename(font: TTFont) -> None:
    for name, text in [(FAMILY_NAME, FAMILY), (FULL_NAME, FAMILY), (POSTSCRIPT, POSTSCRIPT_NAME)]:
        for record in font["name"].names:
            if record.nameID == name:
                record.string = text
    outlines = font["CFF "].cff
    outlines.fontNames = [POSTSCRIPT_NAME]
    outlines.topDictIndex[0].FamilyName = outlines.topDictIndex[0].FullName = FAMILY


def cut(source: bytes, wanted: set[int], *, is_main: bool) -> Part:
    """Only a main part has the MATH table, since a browser reads that of a formula's first font alone."""
    font = TTFont(io.BytesIO(source), recalcTimestamp=False)
    twins = italic_letters(font)
    wanted = wanted | {twins[code] for code in wanted if code in twins} | set(map(ord, MODIFIERS))
    options = subset.Options(
        layout_features=FEATURES,
        name_IDs=[COPYRIGHT, FAMILY_NAME, STYLE_NAME, FULL_NAME, POSTSCRIPT, LICENCE_URL],
        notdef_outline=True,  # A character that no font has must show as a box, and not vanish.
        desubroutinize=True,  # Brotli packs the plain outlines better.
    )
    if not is_main:
        options.drop_tables += ["MATH"]
    cutter = subset.Subsetter(options)
    cutter.populate(unicodes=wanted)
    cutter.subset(font)
    # The cut may keep other characters by the way, but without their italic twins.
    characters = (wanted & set(font.getBestCmap())) | set(map(ord, MODIFIERS))
    return Part(packed(font, "woff2"), characters)


def in_spans(codes: set[int], length: int) -> list[set[int]]:
    spans: dict[int, set[int]] = defaultdict(set)
    for code in sorted(codes):
        spans[code // length].add(code)
    return list(spans.values())


def packed(font: TTFont, flavor: str | None) -> bytes:
    font.flavor = flavor
    file = io.BytesIO()
    font.save(file)
    return file.getvalue()


def rust_ranges(characters: set[int]) -> str:
    firsts = sorted(code for code in characters if code - 1 not in characters)
    lasts = sorted(code for code in characters if code + 1 not in characters)
    ranges = [f"{first:#x}..={last:#x}" for first, last in zip(firsts, lasts, strict=True)]
    return f"&[{', '.join(ranges)}]"


def write(common: Part, stretchy: Part, extras: list[Part]) -> None:
    lines = ["// Written by scripts/cut_font.py."]
    for name, part in [("common", common), ("stretchy", stretchy)]:
        (FOLDER / f"{name}.woff2").write_bytes(part.woff2)
        fields = f'woff2: include_bytes!("{name}.woff2"), characters: {rust_ranges(part.characters)}'
        lines.append(f"static {name.upper()}: FontPart = FontPart {{ {fields} }};")
    (FOLDER / "extras.bin").write_bytes(b"".join(part.woff2 for part in extras))
    lines.append('static EXTRA_FILES: &[u8] = include_bytes!("extras.bin");')
    lines.append("static EXTRAS: &[FontPart] = &[")
    start = 0
    for part in extras:
        lines.append(f"    extra({start}, {len(part.woff2)}, {rust_ranges(part.characters)}),")
        start += len(part.woff2)
    lines.append("];\n")
    (FOLDER / "parts.rs").write_text("\n".join(lines), newline="\n")


def main(published: Path) -> None:
    font = TTFont(published, recalcTimestamp=False, recalcBBoxes=False)
    mend_arrows(font)
    rename(font)
    (FOLDER / "whole.woff").write_bytes(packed(font, "woff"))
    drop_script_sizes(font)
    source = packed(font, None)

    common = cut(source, set(map(ord, COMMON)), is_main=True)
    stretchy = cut(source, common.characters | stretchy_characters(font), is_main=True)
    extras = []
    for block in in_spans(set(font.getBestCmap()) - stretchy.characters, BLOCK_SPAN):
        smaller_source = cut(source, block, is_main=False).woff2
        extras += [cut(smaller_source, codes, is_main=False) for codes in in_spans(block, EXTRA_SPAN)]
    write(common, stretchy, extras)


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]))
