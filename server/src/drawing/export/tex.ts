// Any text as plain ASCII that pdflatex sets with no package and in any font encoding.
import { codePointOf } from '../figure/text';

const table = (characters: string, names: string, form: (name: string) => string): string[][] =>
  names.split(' ').map((name, i) => [[...characters][i], form(name)]);

const COMMANDS = new Map(
  [
    table('#%&_{}', '# % & _ { }', (sign) => `\\${sign}`),
    table(
      '\\<>|—–…',
      'backslash less greater bar emdash endash ellipsis',
      (name) => `\\text${name}`,
    ),
    // Not the characters themselves: babel makes some of them active.
    table('"$^~`', '34 36 94 126 18', (code) => `\\texttt{\\char${code}}`),
    table('ßæÆœŒøØłŁı', 'ss ae AE oe OE o O l L i', (name) => `\\${name}`),
    table(
      'αβγδεζηθικλμνξπρςστυφχψωΓΔΘΛΞΠΣΥΦΨΩ≈∞≤≥×·′',
      'alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho ' +
        'varsigma sigma tau upsilon varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma ' +
        'Upsilon Phi Psi Omega approx infty leq geq times cdot prime',
      (name) => `$\\${name}$`,
    ),
    table('ΑΒΕΖΗΙΚΜΝΟΡΤΧο', 'A B E Z H I K M N O P T X o', (letter) => letter),
    table('₀₁₂₃₄₅₆₇₈₉', '0 1 2 3 4 5 6 7 8 9', (digit) => `$_${digit}$`),
    table('⁰¹²³⁴⁵⁶⁷⁸⁹', '0 1 2 3 4 5 6 7 8 9', (digit) => `$^${digit}$`),
  ]
    .flat()
    .map(([character, command]) => [character, command]),
);

const ACCENTS = new Map(
  table(
    '\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0327',
    '` \' ^ ~ = u . " r H v d c',
    (name) => `\\${name}`,
  ).map(([mark, command]) => [mark, command]),
);

function commandFor(character: string): string | undefined {
  if (/[a-zA-Z0-9 =/.()+]/.test(character)) return character;
  const command = COMMANDS.get(character);
  // Braces also keep `--` and `!` + backquote from becoming ligatures.
  if (command || /[!-~]/.test(character)) return `{${command ?? character}}`;
  const [letter, mark, ...more] = character.normalize('NFD');
  const accent = ACCENTS.get(mark);
  if (!accent || more.length > 0 || !/[a-zA-Z]/.test(letter)) return undefined;
  return `${accent}{${letter === 'i' && mark < '\u0323' ? '\\i' : letter}}`;
}

/** Replaces each character that TeX's standard fonts lack by its code, such as `[U+4E2D]`. */
export function settable(text: string): string {
  return Array.from(text, (c) => (commandFor(c) ? c : `[U+${codePointOf(c)}]`)).join('');
}

export function toTex(text: string): string {
  return Array.from(settable(text), commandFor).join('');
}
