"""Short tables of rocks, saved in the code page of their country."""

import random
from collections import Counter
from itertools import combinations

import pytest
from implicit_domains import InputError, read_table
from implicit_domains.formats.tables.decoding import decode
from support import Log

RUSSIAN = (
    "Гранит Песчаник Известняк Сланец Глина Суглинок Супесь Песок Алевролит Аргиллит Базальт Габбро "
    "Диорит Доломит Мергель Уголь Руда Туф Гнейс Кварцит Щебень Торф Мел Скарн Брекчия Галечник"
)
CHINESE = (
    "花岗岩 砂岩 石灰岩 页岩 泥岩 粉砂岩 砾岩 玄武岩 片麻岩 大理岩 闪长岩 白云岩 煤层 黏土 矿体 "
    "围岩 第四系 矽卡岩 千枚岩 辉绿岩 杂填土 淤泥 卵石 黄土 蛇纹岩 角砾岩"
)
TRADITIONAL = (
    "花崗岩 砂岩 石灰岩 頁岩 泥岩 礫石 安山岩 片麻岩 大理岩 板岩 黏土 回填層 沖積層 粉土 崩積層"
)
KOREAN = (
    "화강암 사암 석회암 셰일 이암 역암 편마암 현무암 안산암 응회암 규암 풍화토 풍화암 연암 경암 "
    "매립층 퇴적층 점토 모래 자갈 실트 편암 천매암 섬록암 충적층 붕적층"
)
JAPANESE = (
    "花崗岩 砂岩 石灰岩 頁岩 泥岩 礫岩 安山岩 玄武岩 凝灰岩 チャート シルト 粘土 砂礫 盛土 表土 "
    "ローム 砂質シルト 流紋岩 閃緑岩 はんれい岩 粘板岩 軽石 腐植土 まさ土"
)
ROCKS = [
    *(
        (encoding, spelling(RUSSIAN))
        for encoding in ("cp1251", "cp866", "koi8-r")
        for spelling in (str, str.lower, str.upper)
    ),
    ("cp1251", "Граніт Пісковик Вапняк Вугілля Пісок Крейда Ґрунт Лес Мергель"),
    ("gbk", CHINESE),
    ("big5", TRADITIONAL),
    ("cp949", KOREAN),
    ("cp932", JAPANESE),
    ("euc-jp", JAPANESE),
    ("cp1250", "Wapień Łupek Ił Żwir Węgiel Mułowiec Pył Sól Iłowiec Gleba_próchnicza Głazy"),
    ("cp1250", "Pískovec Vápenec Břidlice Žula Jílovec Štěrk Čedič Hlína Spraš Křemenec Navážka"),
    ("cp1250", "Mészkő Homokkő Márga Gránit Lösz Agyagkő Kőszén Feltöltés"),
    ("cp1254", "Kireçtaşı Kumtaşı Çakıl Şist Kiltaşı Tüf Kömür Alüvyon"),
    ("cp1253", "Ασβεστόλιθος Γρανίτης Μάργα Άργιλος Ψαμμίτης Φλύσχης Μάρμαρο Άμμος"),
    ("cp1252", "Grès Calcaire_altéré Brèche Minéralisé Stérile Molasse_gréseuse Lœss Pélite Dépôt"),
    ("cp1252", "Löß Geröll Auffüllung Grünschiefer Tonstein_grün Gneis_mürbe Süßwasserkalk"),
    ("cp1252", "Aluvión Pórfido Estéril Óxido Carbón Volcánico Andesítica Cañón Lixiviación"),
    ("cp1252", "Calcário Minério Aluvião Formação Saprólito Itabirito_friável Carvão Diabásio"),
    ("cp1252", "Morän Gråvacka Grönsten Gångbergart Kvartärt"),
    ("cp1252", "Grønnstein Gråvakke Løsmasser Moræneler Fyllitt_grå"),
]
# Written after the costs were settled.
FURTHER = [
    *(
        (encoding, "Серпентинит Дунит Роговик Яшма Опока Дресва Ил Лёсс Гипс Порфирит Жила Насыпь")
        for encoding in ("cp1251", "cp866", "koi8-r")
    ),
    ("cp1251", "ПРС ИГЭ-1 скв.12 Кора_выветривания Зона_дробления кварц-серицитовый Вскрыша"),
    (
        "gbk",
        "霏细岩 苦橄岩 榴辉岩 萤石 重晶石 尾矿 采空区 溶洞 奥陶系 寒武系 蓟县系 铝土矿 韩家店组",
    ),
    ("big5", "卓蘭層 頭嵙山層 紅土 珊瑚礁 蛇紋岩 斷層泥 廬山層 集塊岩 崖錐堆積 黑色片岩"),
    (
        "cp949",
        "반려암 유문암 조면암 각섬암 혼펠스 규장암 맥암 파쇄대 전답토 호박돌 경상계 무연탄 고령토",
    ),
    *(
        (
            encoding,
            "蛇紋岩 斑岩 ホルンフェルス 珪藻土 泥炭 埋土 崖錐 黒ボク しらす 玉石 緑色片岩 洪積層",
        )
        for encoding in ("cp932", "euc-jp")
    ),
    ("cp1250", "Zlepieńce Piaskowiec_różowy Gnejs_słojowy Pospółka Namuł Węglan Nasyp_budowlany"),
    ("cp1252", "Éboulis Schiste_ardoisé Gneiss_œillé Arène Limón Fließerde Turfa_orgânica Mármol"),
]
HEADERS = {
    "cp1251": "Скважина;От;До;Порода",
    "cp866": "Скважина;От;До;Порода",
    "koi8-r": "Скважина;От;До;Порода",
    "gbk": "孔号;自;至;岩性",
    "big5": "孔號;起;迄;岩性",
    "cp949": "공번;상부;하부;암종",
    "cp932": "孔名;上端;下端;岩種",
    "euc-jp": "孔名;上端;下端;岩種",
}


def table(rocks, header="hole;from;to;rock"):
    rows = (f"DH1;{at};{at + 1};{rock.replace('_', ' ')}" for at, rock in enumerate(rocks))
    return "\r\n".join([header, *rows])


def outcome(text, encoding):
    log = Log()
    try:
        read = decode(text.encode(encoding), "t.csv", None, log)
    except InputError:
        return "refused"
    assert text.isascii() or "set ENCODING" in log.warnings[0]
    return "right" if read == text else "garbled"


@pytest.mark.parametrize(("encoding", "rocks"), ROCKS, ids=range(len(ROCKS)))
def test_a_few_rock_names_tell_the_code_page(encoding, rocks):
    draw = random.Random(0)
    for count in (3, 5):
        for _ in range(10):
            text = table(draw.sample(rocks.split(), count))
            assert outcome(text, encoding) == "right", text


@pytest.mark.parametrize(("encoding", "rocks"), ROCKS, ids=range(len(ROCKS)))
def test_one_name_is_mostly_enough(encoding, rocks):
    found = Counter(outcome(table([rock]), encoding) for rock in rocks.split())
    assert found["right"] >= 0.5 * len(rocks.split())
    # KOI8-R has its letters where Windows-1251 has others, so one word can pass for another.
    assert found["garbled"] <= 2 * (encoding == "koi8-r")


@pytest.mark.parametrize(("encoding", "rocks"), FURTHER, ids=range(len(FURTHER)))
def test_less_usual_names_are_not_garbled(encoding, rocks):
    found = Counter(outcome(table(some), encoding) for some in combinations(rocks.split(), 3))
    assert found["right"] >= 0.9 * sum(found.values())
    assert not found["garbled"]


@pytest.mark.parametrize("encoding", HEADERS)
def test_a_header_alone_tells_it(encoding):
    assert outcome(table(["GR", "SS"], HEADERS[encoding]), encoding) == "right"


@pytest.mark.parametrize(
    "text",
    ["Dip (°)", "25°C", "t/m³", "m²", "µm", "Nº", "±5", "5\u00a0200", "a – b", "“ore”", "É", "à"],
)
def test_a_lone_sign_stays_western(text):
    assert outcome(f"x,{text}\n1,2\n", "cp1252") == "right"


@pytest.mark.parametrize(
    ("encoding", "rocks"),
    [
        ("cp932", "ｼﾙﾄ ﾚｷ ｻｶﾞﾝ ﾃﾞｲｶﾞﾝ"),
        ("cp850", "Grès Brèche Stérile"),
        ("mac-roman", "Grès Brèche Stérile"),
        ("cp1257", "Smėlis Žvyras Durpės Dirvožemis"),
        ("cp874", "หินทราย หินปูน หินแกรนิต"),
        ("cp1256", "جرانيت بازلت حجر_رملي طين"),
    ],
)
def test_rarer_code_pages(encoding, rocks):
    assert outcome(table(rocks.split()), encoding) == "right"


def test_a_file_is_read_and_the_guess_is_quoted(tmp_path):
    (tmp_path / "t.csv").write_bytes(table(["화강암", "사암"]).encode("cp949"))
    log = Log()
    assert read_table(tmp_path / "t.csv", feedback=log)["rock"] == ["화강암", "사암"]
    assert "read as cp949, as in '화강암'" in log.warnings[0]


def test_a_true_doubt_names_each_reading():
    data = table(["argilă"]).encode("cp1250")
    with pytest.raises(InputError, match="ENCODING") as refusal:
        decode(data, "t.csv", None, Log())
    assert "windows-1250 ('argilă')" in str(refusal.value)
    assert "windows-1252 ('argilã')" in str(refusal.value)
    assert decode(data, "t.csv", "cp1250", Log()).endswith("argilă")


@pytest.mark.parametrize("rocks", [RUSSIAN, CHINESE, KOREAN, "Grès Brèche Stérile"], ids=range(4))
def test_utf8_with_a_stray_byte_is_not_taken_for_a_code_page(rocks):
    with pytest.raises(InputError, match="ENCODING"):
        decode(table(rocks.split()[:3]).encode() + b"\nDH2;0;1;Gr\xe8s", "t.csv", None, Log())


def test_the_only_foreign_words_may_come_late():
    assert outcome(table(["GR"] * 50_000 + ["Гранит", "Сланец"]), "cp1251") == "right"
