"""Which characters each language uses, how often, and in which code pages it is saved.

Costs are in bits: a character that costs n is expected once in 2**n.
"""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache

# The commonest in tables of rocks and holes, then other common ones. Simplified, traditional and
# Japanese forms are mixed; each language takes those that its standard has.
_ROCK_HAN = (
    "岩石砂泥土灰花岗崗页頁砾礫粘黏质質层層矿礦鉱粉细細粗中火山玄武安凝片麻板大理英长長闪閃辉輝"
    "绿綠緑白云雲煤炭孔号號深度性名称稱地高标標風风化变變変角流纹紋斑黄黃黑黒红紅色"
)
_COMMON_HAN = (
    "一二三四五六七八九十百千万上下左右前后後内內外东東西南北小多少新古老原第系统統组組段期纪紀代"
    "世年月日时時间間的是不有无無和与與及在为為之其他未全半微强強弱软軟硬松密实實厚薄浅淺低平坡点"
    "點线線面体體带帶区區域部位置方向倾傾走斜坐座经經纬緯程距离離起止始终終顶頂底编編番序类類型别"
    "別种種分级級品量含水率比重值数數据據样樣本试試料验驗测測定查査调調钻鑽探勘井坑槽掘采採取工业"
    "業作记記录錄描述备備注考说說明柱状狀图圖表项項目计計合成生物有机機金银銀铜銅铁鐵鉄铅鉛锌鋅亜"
    "锡錫钨鎢钼鉬锰錳镍鎳铝鋁镁鎂钙鈣钾鉀钠鈉硅矽珪硫磷碳酸盐鹽塩氧膏油气氣磁赤褐紫青蓝藍棕暗淡"
    "橄榄欖蛇晶玢伟偉脉脈枚糜棱榴卡绢絹蚀蝕碎砕屑块塊粒卵漂圆圓円淤壤填素杂雜耕植腐殖盛埋覆盖蓋"
    "基盤盘床母围圍废廢夹夾互混积積堆沉冲沖洪残殘崖錐丘河川海湖沼江谷田野林村市县縣町道路台島岛"
    "断斷破裂隙节節构構造褶皱接触侵入貫喷噴出熔溶結结固浮軽珠滑墨透斜正交普通超碱鮞鲕燧沸岭嶺膨"
    "润冰冻富贫貧主次要均过渡可塑湿濕干乾稍较較极極致緻纯純条條理泡孔洞穴空心芯露头頭人文公用自"
    "然天发發动動行开開关關对對同等相加以形式法力能最所得看回会會国國家来來到于個个这们我子学學"
)
_ROCK_HANGUL = (
    "암석사토화강편마회질층점실트자갈모래니이역산현무안응규셰일풍연경퇴적매립시추공번호심도지명"
)
_COMMON_HANGUL = (
    "가각간감개거건검격결계고곡곤곽과관광괴교구국균그극근금기길나낙남내노녹논농높누느는능다단달"
    "담당대더데동두드등디라락란람랑량러레려력렬령로록론료루류르른름리린림릴막만말맥머메면목몬문"
    "물미민밀바박반발방배백범법베변별보복본봉부북분불붕브비빈빙삭살삼상새색생서선설섬성세소속송"
    "쇄수순스습승식신아악알압애액야약양어얼업없에엘여열염엽영예오옥온올와완외요용우운울원월위유"
    "육율으은을음의인임입작잔장재저전절접정제조족종좌주준중증직진집차착찰창채처천철청체초총최축"
    "출충취측치침카코크타탄탈태터테통투특티파판페평포표프피필하학한할함합항해행향혈형혼홍확환활"
    "황회효후휘흑흙희흰께깊끝뻘"
)
_KATAKANA = "ンルートスイラリシクアッタドレマロフチャカサ"
_HIRAGANA = "のいかんりきしじれすなまたる"
# Common accented letters, and rare ones.
_WESTERN = {
    "French": ("éè", "àâçêëîïôùûœ"),
    "German": ("äöüß", "é"),
    "Spanish": ("áéíóñ", "úü"),
    "Portuguese": ("áãçéíó", "àâêôõú"),
    "Italian and Catalan": ("àèé", "ìòùóíïç"),
    "Swedish and Finnish": ("åäö", "é"),
    "Danish and Norwegian": ("åæø", "é"),
}
_ANY_WESTERN = "àáâãäåæçèéêëìíîïñòóôõöøœùúûüß"
_CENTRAL = {
    "Polish": ("łęąóżśń", "ćź"),
    "Czech and Slovak": ("áíéěčřšžý", "ůúňťďľôä"),
    "Hungarian": ("áéőöó", "íüúű"),
    "Romanian": ("ăşţ", "âî"),
    "Croatian and Slovene": ("čšž", "ćđ"),
}
_ODD_WESTERN = (
    "õ(?!e)|ã(?![oes])|ñ(?![aeiouáéíóú])|œ(?![iu])|[ìù][a-z]|[^iorst]ù|[èò][aeiouáí]|[aeoáí]è"
    "|[æø][aeiuáéí]|[aeiouáéí][æø]|æ$|[a-ln-su-z]³"
)
_ODD_CENTRAL = (
    "[^bdfmnptv]ě|^ř[^aeiáéí]|[bdfgptv]r?č[mrsv]|[^aeiouáíéěýůrlnšz\n]č[^aeiouáíéěknt]|ń[aeiouó]"
)


@dataclass(frozen=True)
class Language:
    code_pages: dict[str, float]  # each with the cost of meeting a table in it at all
    costs: dict[str, float]
    odd: str = "(?!)"  # a pattern for its letters in places where it seldom has them


def _shared(*tiers: tuple[float, Iterable[str]]) -> dict[str, float]:
    """Each tier's share of the text is spread evenly over its characters."""
    chances: dict[str, float] = {}
    for share, characters in tiers:
        members = set(characters)
        for character in members:
            chances[character] = chances.get(character, 0) + share / len(members)
    return {character: -math.log2(chance) for character, chance in chances.items()}


def _accents(common: str, rare: str = "") -> dict[str, float]:
    """Words in the other languages of Western Europe turn up in any of them."""
    return {
        **dict.fromkeys(_ANY_WESTERN, 14.0),
        **dict.fromkeys(rare, 8.0),
        **dict.fromkeys(common, 5.5),
    }


def _alphabet(common: str, middling: str, rare: str, foreign: str = "") -> dict[str, float]:
    return _shared((0.66, common), (0.27, middling), (0.06, rare), (0.01, foreign))


def _block(encoding: str, first: int, last: int) -> str:
    """The characters of a range of two-byte codes. National standards put the common ones first."""
    found = (code.to_bytes(2, "big").decode(encoding, "ignore") for code in range(first, last + 1))
    return "".join(text for text in found if len(text) == 1 and text > "\u2e7f")


def _han(share: float, common: str, rare: str) -> list[tuple[float, Iterable[str]]]:
    known = set(common + rare)
    return [
        (0.4 * share, known & set(_ROCK_HAN)),
        (0.4 * share, known & set(_COMMON_HAN)),
        (0.19 * share, common),
        (0.01 * share, rare),
    ]


@lru_cache(maxsize=1)
def languages() -> list[Language]:
    western = {"windows-1252": 0.0, "cp850": 8.0, "mac-roman": 9.0}
    central = {"windows-1250": 4.0}
    jis = _block("euc-jp", 0xB0A1, 0xCFD3), _block("euc-jp", 0xD0A1, 0xF4A6)
    katakana, hiragana = _block("euc-jp", 0xA5A1, 0xA5F6), _block("euc-jp", 0xA4A1, 0xA4F3)
    narrow = bytes(range(0xA6, 0xE0)).decode("cp932")
    return [
        *(Language(western, _accents(*letters), _ODD_WESTERN) for letters in _WESTERN.values()),
        *(Language(central, _accents(*letters), _ODD_CENTRAL) for letters in _CENTRAL.values()),
        Language({"windows-1252": 3.0}, dict.fromkeys(_ANY_WESTERN, 7.3), _ODD_WESTERN),  # a mix
        Language({"windows-1252": 5.0}, _accents("áðíó", "éúýþæö"), "^ð|[a-z]þ"),  # Icelandic
        Language({"windows-1254": 4.0}, _accents("ışçüğİ", "öâ"), "^ğ"),  # Turkish
        Language({"windows-1257": 7.0}, _accents("ėšųįž", "ąčęū")),  # Lithuanian
        Language({"windows-1257": 7.0}, _accents("āēīš", "ūļņķģžč")),  # Latvian
        Language({"windows-1257": 7.0}, _accents("äõü", "öšž")),  # Estonian
        Language(
            {"windows-1251": 2.0, "cp866": 4.0, "koi8-r": 4.0},
            _alphabet("оеаинтсрлк", "вмдпуяыгзбйь", "чхжшюцщэфёі", "ъїєґўјљњћђџ"),
            "^[ъыь]|[аеиоуыэюя][ъыь]|[бвгджзклмнпрстфхцчшщ][йэ]|[бвгджзклмнпрстфхцчшщ]{4}",
        ),
        Language(
            {"windows-1253": 7.0},
            _alphabet("αοιετσνηρς", "κπμλυίόάέγ", "ήύώωδθχφβξζψ", "ϊϋΐ"),
            "ς.",
        ),
        Language(
            {"windows-1255": 9.0}, _alphabet("יוהלארתבמ", "שנםדקעחפכס", "גטצןזךףץ"), "[םןךףץ]."
        ),
        Language(
            {"windows-1256": 8.0},
            _alphabet("اليمونرت", "بةدعسفهكقحج", "أشطصىخإضزثذغئءظآ", "ؤپچژگک"),
        ),
        Language(
            {"cp874": 9.0},
            _alphabet("านรอกเงมยิ่้ัดว", "ลทีสตะหบปคแพขืูุ็จ", "ไโชใำ์ถผึซศภณธษญฟฐ", "ฉฝฮฏฎฤๆ๊๋"),
        ),
        Language(
            {"gbk": 2.0},
            _shared(*_han(1, _block("gb2312", 0xB0A1, 0xD7F9), _block("gb2312", 0xD8A1, 0xF7FE))),
        ),
        Language(
            {"cp950": 4.0},
            _shared(*_han(1, _block("big5", 0xA440, 0xC67E), _block("big5", 0xC940, 0xF9D5))),
        ),
        Language(
            {"cp932": 2.0, "euc-jp": 5.0},
            _shared(
                *_han(0.6, *jis),
                (0.15, _KATAKANA),
                (0.13, katakana),
                (0.05, _HIRAGANA),
                (0.07, hiragana + "々"),
            ),
        ),
        Language(  # the half-width kana of older Japanese systems
            {"cp932": 10.0},
            _shared(*_han(0.3, *jis), (0.35, "ﾝﾞｲｶﾙﾄｼｽｰｸｷﾚｻｱﾘ"), (0.35, narrow)),
            "(?<![ｳｶ-ﾄﾊ-ﾎ])ﾞ|(?<![ﾊ-ﾎ])ﾟ|^[ｦ-ｰﾝ]",
        ),
        Language(
            {"cp949": 2.0},
            _shared(
                (0.4, _ROCK_HANGUL),
                (0.48, _COMMON_HANGUL),
                (0.1, _block("euc-kr", 0xB0A1, 0xC8FE)),
                *_han(0.02, _block("euc-kr", 0xCAA1, 0xFDFE), ""),
            ),
        ),
    ]
