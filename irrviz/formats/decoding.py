"""From the bytes that people really save to clean text."""

import codecs
import math
import re
import unicodedata
from contextlib import suppress
from functools import cache
from typing import NamedTuple

from irrviz.errors import InputError
from irrviz.formats.lines import line_at, shown

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_BINARY = {
    b"PK\x03\x04": "a zip archive or a spreadsheet. Unpack it, or save it as CSV",
    b"\xd0\xcf\x11\xe0": "an Office file. Save it as CSV",
    b"\x1f\x8b": "a gzip archive. Unpack it first",
    b"%PDF-": "a PDF document, not a graph file",
    b"\x89PNG": "a picture, not a graph file",
    b"\xff\xd8\xff": "a picture, not a graph file",
}
_DECLARED = re.compile(rb"\s*<\?xml[^>]{0,100}?encoding=[\"']([\w.-]{1,30})")
_STRAY = re.compile("[\udc80-\udcff]")
_MENDED = {0xDC00 + byte: bytes([byte]).decode("cp1252", "replace") for byte in range(0x80, 0x100)}
_CONTROL = re.compile("[\x00-\x08\x0e-\x19\x1c-\x1f]")


def decode(data: bytes) -> tuple[str, list[str]]:
    """The text, and a warning if its encoding had to be guessed."""
    for magic, what in _BINARY.items():
        if data.startswith(magic):
            raise InputError(f"This is {what}.")
    if encoding := _marked_encoding(data):
        try:
            return tidy(data.decode(encoding)), []
        except UnicodeDecodeError as error:
            raise InputError(f"The file starts as {encoding.upper()} but is damaged at byte {error.start:,}.") from None
    declared = _DECLARED.match(data)
    for encoding in (*([declared[1].decode()] if declared else ()), "utf-8"):
        with suppress(UnicodeError, LookupError):
            if not encoding.lower().startswith(("utf-16", "utf-32")):  # then the declaration would not be ASCII
                return tidy(data.decode(encoding)), []
    words = _foreign_words(data)
    if _is_mostly_utf8(words):
        mended = data.decode(errors="surrogateescape").translate(_MENDED)
        return tidy(mended), ["The file is UTF-8 with some stray bytes, which were read in the code page cp1252."]
    page, text = _code_page(data, words)
    names = (word.decode(page.codec, "ignore") for word in words[:20])
    example = max(names, key=lambda name: sum(not sign.isascii() for sign in name[:20]))
    return tidy(text), [
        f"The file is not UTF-8, so its code page was guessed: {page.codec} ({page.title}), which gives "
        f"{shown(example)}. If that looks wrong, save the file as UTF-8."
    ]


def tidy(text: str) -> str:
    """One kind of line end, and none of the invisible marks that editors leave behind."""
    text = text.replace("\ufeff", "").replace("\u200b", "").rstrip("\x00\x1a")
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n")
    for line_end in "\r\x85\u2028\u2029":
        text = text.replace(line_end, "\n")
    text = re.sub(r"\A(\s*)```[\w-]*(\n.*\n)```\s*\Z", r"\1\2", text, flags=re.DOTALL)  # copied with its Markdown fence
    if found := _CONTROL.search(text):
        raise InputError(f"Line {line_at(text, found.start())} holds binary data; a graph file is text.")
    return text


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows in the zero byte of every space, digit and line end.
    even, odd = data[:2000:2].count(0), data[1:2000:2].count(0)
    if len(data) % 2 == 0 and 4 * min(even, odd) < max(even, odd) > min(len(data), 2000) / 20:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _foreign_words(data: bytes) -> list[bytes]:
    """A sample of the distinct words that are not ASCII. No code page has these separators inside a character."""
    start = max(0, data.decode("ascii", "replace").find("\ufffd") - 30)
    words = re.findall(rb"[^\x00-\x2f\x3a-\x3f]+", data[start : start + 200_000])
    return list(
        dict.fromkeys(word.lstrip(_ASCII)[:60] if len(word) > 60 else word for word in words if not word.isascii())
    )[:200]


def _is_mostly_utf8(words: list[bytes]) -> bool:
    balance = 0
    for word in words:
        text = word.decode(errors="surrogateescape")
        stray, sound = len(_STRAY.findall(text)), len(re.findall("[\xa0-\ud7ff\ue000-\U0010ffff]", text))
        balance += (sound if sound >= 3 * stray else 0) - stray  # among stray bytes, a sound pair is an accident
    return balance >= 0


# A graph file has a few names and no prose, too little for the usual detectors. So each code page is charged, roughly
# in bits, for how surprising the words are that it gives, and the cheapest wins.


class _Page(NamedTuple):
    codec: str
    title: str
    rarity: int
    languages: tuple[str, ...] = ()
    """The letters of each beyond ASCII, the most frequent first. None for scripts of two bytes a character."""


_WESTERN = (
    "éèçêàëôâîïûùœ",
    "üöäß",
    "ëéïèöü",
    "íáéóñúü",
    "ãáéçíóêõúâôà",
    "àòèéùì",
    "åäöé",
    "äšžöáíé",
    "øåæé",
    "áðíóþúöæéý",
    "àíèóéòçúïü",
)
_CENTRAL = ("łóęąśżńćź", "íáěřéčšýžůňúťďó", "áíčéšžýľúťňôäóďĺŕ", "áéöóőíüúű", "čšćžđ", "ăşţîâ", "üöäß")
_CYRILLIC = ("аоеинрвслткмдпуяыгбьзчйхжшюцфщэёъ", "аоніирвеклстдмупяьзгбчйхцшжюїєщфґ", "аиоенрјвстклдмупгбзчшцћњжљхфђџ")
_PAGES = (
    _Page("cp1252", "Western", 0, _WESTERN),
    _Page("cp1250", "Central European", 3, _CENTRAL),
    _Page("cp1251", "Cyrillic", 1, _CYRILLIC),
    _Page("gb18030", "Simplified Chinese", 1),
    _Page("cp932", "Japanese", 3),
    _Page("cp949", "Korean", 3),
    _Page("cp950", "Traditional Chinese", 4),
    _Page("cp1254", "Turkish", 4, ("ıüşçğöİâ",)),
    _Page("cp1253", "Greek", 5, ("αοιτνερςκηλμσπάίυέγόδήωύχθβφώξζψϊΐϋ",)),
    _Page("cp1255", "Hebrew", 6, ("יוהלראמתבנשדעקחפסכםןגטצזךףץ",)),
    _Page("cp1256", "Arabic", 6, ("اليمرونبدتةسعهفحكقجأصطشزخىإضغذثئءظآؤپچگکژ",)),
    _Page("cp1257", "Baltic", 8, ("šėžųūįąčę", "āēīšūņļžķčģ", "äõüöšž")),
    _Page("iso8859-2", "Central European", 9, _CENTRAL),
    _Page("cp850", "Western, DOS", 9, _WESTERN),
    _Page("mac-roman", "Western, Mac", 9, _WESTERN),
    _Page("cp866", "Cyrillic, DOS", 9, _CYRILLIC),
    _Page("koi8-r", "Cyrillic, Unix", 9, _CYRILLIC),
)
_ASCII = bytes(range(0x80))
_VOWEL = "aeiouyáéíóúýàâäãõöüěąę"
# Where two code pages both have a letter, its neighbours tell: Plzeň and Dvořák, but Niccolò and Søren.
_ODD_SPELLING = re.compile(
    rf"ñ(?![{_VOWEL}])|ń[{_VOWEL}]|[ìòù](?=[^\W\d_])|[{_VOWEL}][èìòùøæê](?![a-z]{{2}})|(?!ø[ey]|æu)[èøæ][{_VOWEL}]"
    rf"|ã(?![oe]|s?\b)|õ(?!e)|[^bdfmnptv]ě|ů\b|(?<![{_VOWEL}rl])(?<=\w)[čňć](?![{_VOWEL}])|[^{_VOWEL}]ř[^{_VOWEL}]"
    r"|ăo|\wþ|£[^\W\d]"
    r"|\b[ąęńůěğðßьъы]|[ςםןךףץة]\w|[σמנכצ]\b|[аеиоуыэюя][ьъы]|[бвгджзклмнпрстфхцчшщ]й"
)
_RUN = re.compile(r"[^\x00-\x40\x5b-\x60\x7b-\x7f]+")
_PUNCTUATION = "’‘“”„«»–—…•€£°²§·×\xa0"
_FREQUENT = (
    "甲乙丙丁戊己庚辛一二三四五六七八九十东東西南北中上下大小山川江河湖海京州城市村田本木林野井島藤佐高"
    "王李张張刘劉陈陳杨楊黄黃赵趙吴吳周孙孫马馬朱明华華国國人子文天安台臺新广廣起终終点點节節边邊名的是在有"
    "김이박최정강조윤장임한오서신권황안송전홍유고문양손배백민지현수영준우진희은성재연철호미경동상선예하"
    "가나다라마바사아자차부산대구인천광주울제원도시리기로의에는을일출발착드"
)
_FIRST_LEVEL = {
    "gb18030": (b"\xb0\xa1", b"\xd7\xf9"),
    "cp932": (b"\x88\x9f", b"\x98\x72"),
    "cp949": (b"\xb0\xa1", b"\xc8\xfe"),
    "cp950": (b"\xa4\x40", b"\xc6\x7e"),
}
"""Each of these standards keeps its everyday characters together."""


def _code_page(data: bytes, words: list[bytes]) -> tuple[_Page, str]:
    for page in sorted(_PAGES, key=lambda page: page.rarity + _cost(page, words))[:3]:
        with suppress(UnicodeDecodeError):
            return page, data.decode(page.codec)
    return _Page("latin-1", "Western", 0), data.decode("latin-1")


def _cost(page: _Page, words: list[bytes]) -> float:
    try:
        # A long word was cut, perhaps inside a character.
        texts = [codecs.getincrementaldecoder(page.codec)().decode(word, len(word) < 60) for word in words]
    except UnicodeDecodeError:
        return math.inf
    runs = [run for text in texts for run in _RUN.findall(text) if not run.isascii()]
    if not page.languages:
        return sum(_wide_cost(run, page.codec) for run in runs)
    costs = [[_letters_cost(run, language) for language in page.languages] for run in runs]
    # Most names are of one language, but any may be a guest from another.
    letters = min(sum(min(row[main], min(row) + 3) for row in costs) for main in range(len(page.languages)))
    is_latin = page.languages[0][0] < "\u0370"
    # Without this, a small alphabet would gain on Western with every word that both can spell.
    handicap = 0.4 * len(runs) * (is_latin and page.rarity > 0)
    return letters + handicap + sum(_shape_cost(run, is_latin) for run in runs)


@cache
def _letter_costs(language: str) -> dict[str, float]:
    costs = dict.fromkeys(_PUNCTUATION, 6.0)
    total = sum(1 / (rank + 3) for rank in range(len(language)))
    for rank, letter in enumerate(language):
        costs[letter] = costs[letter.upper()] = math.log2(total * (rank + 3))
    return costs


def _letters_cost(run: str, language: str) -> float:
    costs = _letter_costs(language)
    return sum(costs.get(sign, 11 if sign.isalpha() else 14) for sign in run if not sign.isascii())


def _shape_cost(run: str, is_latin: bool) -> float:
    """Accents are few among plain letters, other scripts do not mix with them, and capitals come first."""
    letters = "".join(filter(str.isalpha, run))
    plain = sum(map(str.isascii, letters))
    foreign = len(letters) - plain
    if is_latin:
        cost = 2.0 * max(0, foreign - plain) + (0 if plain else max(0, 3 * foreign - 2))
    else:
        cost = 12.0 * bool(plain and foreign) + 3 * (len(letters) > 1 and letters.isupper())
    for before, sign, after in zip(f" {run}", run, f"{run[1:]} ", strict=False):
        if not (before + sign).isascii() and sign.isupper():
            cost += 8 * (before.islower() or (before.isupper() and after.islower()))
        elif not sign.isalpha() and sign not in "’–—\xa0":
            cost += 6 * (before.isalpha() and after.isalpha())
    return cost + 5 * len(_ODD_SPELLING.findall(run.lower()))


def _wide_cost(run: str, codec: str) -> float:
    first, last = _FIRST_LEVEL[codec]
    cost = 6.0 * any(map(str.isascii, run))
    for sign in run:
        if sign.isascii():
            continue
        code = sign.encode(codec, "replace")
        if codec == "cp932" and "ぁ" <= sign <= "ー":
            cost += 7
        elif first <= code <= last and (code[-1] > 0xA0 or codec in ("cp932", "cp950")):
            cost += 7.5 if sign in _FREQUENT else 12
        elif len(code) == 1:  # the narrow kana of old terminals
            cost += 8
        else:
            cost += 10 if sign in "、。，：；（）→" else 17 if unicodedata.category(sign) == "Lo" else 22
    return cost
