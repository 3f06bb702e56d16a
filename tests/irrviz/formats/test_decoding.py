import random
from contextlib import suppress
from itertools import pairwise

import pytest

from irrviz.errors import InputError
from irrviz.formats.decoding import decode, tidy

NAMES = {
    "cp1250": [
        "Łódź Kraków Poznań Gdańsk",
        "Plzeň Třebíč Děčín Brno",
        "Paweł Michał Anna",
        "Dvořák Novák Černý",
        "Győr Pécs Hódmezővásárhely",
        "Čakovec Šibenik Perić",
        "Bucureşti Iaşi Bacău",
    ],
    "cp1252": [
        "Müller François Åsa",
        "Muñoz Peña José",
        "Søren Bjørn Tromsø Næstved",
        "Niccolò Forlì Cantù",
        "Hélène Genève Besançon Noël",
        "João Conceição Simões",
        "Þór Guðrún Ísafjörður",
        "Größe Straße Köln",
        "Zoë Müller Muñoz Søren Irène João",
        "O’Brien £5 20°C m²",
        "Å Ä Ö",
    ],
    "cp1251": ["Иванов Петрова Сидоров", "А Б В Г", "МОСКВА ТВЕРЬ", "Київ Львів", "Оля Ян Юра", "а б в"],
    "gb18030": ["甲 乙 丙 丁", "起点 终点 北京 上海 广州 深圳", "张三 李四 王五", "苹果 香蕉 橙子", "节点1 节点2"],
    "cp932": ["東京 大阪 名古屋", "さくら たろう はなこ"],
    "cp949": ["서울 부산 대구", "김민수 이영희 박철수"],
    "cp950": ["臺北 高雄 新竹"],
    "cp1253": ["Αθήνα Πάτρα Βόλος"],
    "cp1254": ["İzmir Muğla Aydın Eskişehir"],
    "cp1255": ["חיפה ירושלים אילת"],
    "cp1256": ["القاهرة دمشق بغداد"],
    "cp850": ["Müller Köln Jürgen"],
}


@pytest.mark.parametrize(("code_page", "names"), [(page, names) for page, lists in NAMES.items() for names in lists])
def test_a_few_names_show_their_code_page(code_page, names):
    written = "source,target\n" + "".join(f"{one},{other}\n" for one, other in pairwise(names.split()))
    text, (warning,) = decode(written.encode(code_page))
    assert text == written
    assert code_page in warning
    assert any(f"“{name}”" in warning for name in names.split())
    assert warning.endswith(".")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32"])
def test_unicode_needs_no_warning(encoding):
    assert decode("Łódź 北京\r\na b\r\n".encode(encoding)) == ("Łódź 北京\na b\n", [])


def test_a_name_far_down_still_decides():
    written = "a,b\n" * 100_000 + "Łódź,Poznań\n"
    assert decode(written.encode("cp1250"))[0] == written


def test_prose_without_spaces_is_read():
    written = "a" + "这是一个很长的句子没有任何空格" * 10
    assert decode(written.encode("gb18030"))[0] == written


def test_stray_bytes_in_utf8_are_mended():
    text, (warning,) = decode("Łódź José\n".encode() + "José Bo".encode("cp1252"))
    assert text == "Łódź José\nJosé Bo"
    assert "cp1252" in warning


def test_tidy_drops_a_fence_and_keeps_line_numbers():
    assert tidy("```dot\r\na\rb\n```\n") == "\na\nb\n"


def test_any_bytes_are_read_or_refused():
    rng = random.Random(13)
    for _ in range(300):
        with suppress(InputError):
            decode(bytes(rng.choices([*range(0x20, 0x100), 10], k=rng.randrange(1, 90))))[0].encode()
