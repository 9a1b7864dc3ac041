import iconv from "iconv-lite";

// What tells one code page from another on a few names. The figures are rough ranks, not measured frequencies.

export const ALPHABETS = [/\p{sc=Cyrillic}/u, /\p{sc=Greek}/u, /\p{sc=Arabic}/u, /\p{sc=Hebrew}/u, /\p{sc=Thai}/u];

/** The accented letters that one word can hold together. */
export const LATIN_LANGUAGES = [
  "àâæçéèêëîïôœùûüÿ", // French, Dutch
  "áéíñóúüàèòïç", // Spanish, Catalan
  "áàâãçéêíóôõú", // Portuguese, Vietnamese without its own letters
  "àèéìòù", // Italian
  "äöüßéåõšž", // German, Swedish, Finnish, Estonian
  "æøåé", // Danish, Norwegian
  "áæðéíóöúýþ", // Icelandic
  "ąćęłńóśźż", // Polish
  "áäčďéěíĺľňóôŕřšťúůýž", // Czech, Slovak
  "áéíóöőúüű", // Hungarian
  "čćđšž", // Croatian, Serbian, Slovene
  "ăâîşţ", // Romanian
  "âçğıîöşûü", // Turkish
  "ąčęėįšųūž", // Lithuanian
  "āčēģīķļņšūž", // Latvian
];

const VOWEL = "[aeiouyáéíóúýäöüěů]";
const CONSONANT = "[b-df-hj-np-tv-xz]";

/** Where a letter seldom stands, though the letter that shares its byte in another code page often does. */
export const UNLIKELY_SPELLINGS = [
  `ñ(?!${VOWEL})`,
  `ń${VOWEL}`,
  "[aeo][øæè]|u[øæ]|[øæè](?!e([dgnrs]h?)?$)[aeiouáéí]",
  "õs?$",
  "ý.*ý|ý[lz]",
  "i[øæì]|ì.|iè(?![rvgs]|n?c?e|l[ea])|^è[^v]",
  `(^|${CONSONANT})[řćň](${CONSONANT}|$)`,
  `${CONSONANT}č(${CONSONANT}|$)`,
  "ăo|ăe|őe|ŕ|ĺ",
  "ã(?![oes]|$)",
  "yţ|ţ[bcdfghklmnpst]",
  "^ð|.þ(?![oó])|^þ(?![oór])",
  "œ(?!u)",
  "ęn",
  "[ъь]{2}|^[ъьы]|[бвгджзклмнпрстфхцчшщ]й",
  "ς.|σ$",
  "[ةى].",
  "[ךםןףץ].",
  "^\\p{M}",
].map((pattern) => new RegExp(pattern, "u"));

const LETTERS_BY_BITS: [bits: number, letters: string][] = [
  [3.5, "аеиноврлс" + "αοιηνςτρ" + "اليمنرد" + "יוהלרמאנ" + "านรสกิั"],
  [5, "ктмдпуяйбгчшь" + "κλμπευδγάίόήέσω" + "بحعسهوةفكتقخ" + "בשדתןכעחםקסג" + "มวยลทดพงเชอุี์ตปศ"],
  [5, "áéíóúñüöäçèøåãłšžčćřıİşğě"],
  [6, "æßþëêôńśżęýăőēāīėū"],
  [7, "зжхцюыфёіє" + "βζθξφχψύώ" + "أإجزشصضطغىثذظئءآپچگی" + "זטפצךףץ" + "àâïîòõąđţűůň"],
  [7, "王李张刘陈杨黄赵吴周徐孙马朱胡郭何林高罗郑梁谢宋唐许韩冯邓曹張劉陳楊黃趙吳孫馬羅鄭謝許蔡姓名学号學號"],
  [7, "田藤山中川木井野本村佐小大子郎太松原橋鈴渡辺伊加吉氏"],
  [6, "김이박최정강조윤장임한오서신권황안송민지현수영준우진은연희호성름학번"],
  [9, "伟芳娜敏静丽强磊军洋勇艳杰娟涛明超秀华文英玉志建国晓雨欣宇婷偉麗華國美怡君雅俊家宏花一健翔"],
  [8, "경규기나남다도동류문미배백보빈상석선소승아예용원유인재전종주철태하허혜홍환훈"],
];

const RANKED_LETTERS = new Map(
  LETTERS_BY_BITS.toReversed().flatMap(([bits, letters]) => [...letters].map((letter) => [letter, bits] as const)),
);

/** Each East Asian standard keeps its everyday characters in one block of codes. */
const EVERYDAY_BLOCKS: [encoding: string, first: number, last: number][] = [
  ["gbk", 0xb0a1, 0xd7f9],
  ["big5", 0xa440, 0xc67e],
  ["shift_jis", 0x889f, 0x9872],
];

/** How unexpected a letter is in a name, in bits. Null for what is no letter. */
export function letterBits(character: string): number | null {
  const ranked = RANKED_LETTERS.get(character) ?? RANKED_LETTERS.get(character.toLowerCase());
  if (ranked !== undefined) return ranked;
  if (/[ぁ-ヶー々]/u.test(character)) return 8;
  if (/[가-힣]/u.test(character)) return 13;
  if (/\p{sc=Han}/u.test(character)) return isEverydayIdeograph(character) ? 13 : 19;
  return /(?![ªºµƒˆˇ])[\p{L}\p{M}]/u.test(character) ? 9 : null;
}

function isEverydayIdeograph(ideograph: string): boolean {
  return EVERYDAY_BLOCKS.some(([encoding, first, last]) => {
    const [lead, trail = 0] = iconv.encode(ideograph, encoding);
    const code = lead * 256 + trail;
    return code >= first && code <= last && (encoding !== "gbk" || trail > 0xa0);
  });
}
