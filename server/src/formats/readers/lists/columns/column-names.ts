// What the names in a header say about their columns.

/** The words of a name, in lower case: `FromNodeId` has three, and `gene_1` has two. */
function wordsOf(name: string): string[] {
  const spaced = name.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').toLowerCase();
  return spaced.match(/\p{L}+|\d+/gu) ?? [];
}

/** A column's name without case, spaces or punctuation. */
export function columnKey(name: string): string {
  return wordsOf(name).join('');
}

const oneOf = (words: string): RegExp => new RegExp(`^(${words.trim().replace(/\s+/g, '|')})s?$`);

const SOURCE = /^(source|src|from|origin)(node|vertex)?(id|name)?$/;
const TARGET = /^(target|tgt|dst|dest|destination|to)(node|vertex)?(id|name)?$/;

/** Two names that differ only in such a pair of words belong together. */
const OPPOSITES = new Set(
  `source:target source:sink source:destination source:dest src:dst src:dest src:tgt src:trg from:to
   origin:destination origin:dest u:v tail:head head:tail parent:child child:parent sender:receiver
   sender:recipient node:neighbor node:neighbour vertex:neighbor vertex:neighbour ego:alter fbus:tbus
   subject:object bait:prey citing:cited caller:callee follower:followee pre:post row:col row:column
   von:nach quelle:ziel origen:destino 1:2 0:1 a:b i:j s:t f:t x:y start:end left:right first:second in:out`.split(
    /\s+/,
  ),
);
/** Two roles name the ends only in the first columns. Further right, `creator,created` are notes. */
const ROLES = oneOf(`caller:receiver lender:borrower winner:loser predator:prey buyer:seller
  seller:buyer cause:effect supplier:customer exporter:importer teacher:student home:away`);
/** Such as `employer` and `employee`, or `regulator` and `regulated`. */
const ROLES_OF_A_VERB = /^(\p{L}{4,})[eo]r:\1e[ed]$/u;
/** These also name times, coordinates and other pairs of values. */
const LOOSE = /^([01aisfx]|start|left|first|in|pre|row)$/;

/** A property of an edge or of a vertex, and never an end. */
const PROPERTY =
  oneOf(`weight cost value val score length dist distance capacity time timestamp date
  year count freq frequency rating sign key type kind label interaction relation relationship color
  colour class group cluster community \\w*degree \\w*centrality size lat latitude lon lng longitude price
  probability prob confidence pvalue correlation directed selected terminal modularity age rank`);
const ROW_NUMBER = /^(|unnamed\d+|index|idx|rownames?|rowid|(edge|link|row)(id|no|number)?|no|nr)$/;
const IDENTITY = oneOf('id suid vertex node nodeid vertexid key name label nodename vertexname');
/** What the rows of an edge list are often about. */
const THING = oneOf(`id node vertex name source target from to start end gene protein tf regulator
  person friend user actor author character employee manager city town station airport country bus
  species predator prey word page site neighbor neighbour column col var item movie product paper
  event drug disease quelle ziel von nach origen destino origine cible`);
const OTHER_SIDE = oneOf('item movie film product paper event book song artist tag disease');

export interface NamedEnds {
  readonly ends: readonly [number, number];
  /** Whether the names can only mean the ends of an edge. */
  readonly isSure: boolean;
  /** Whether they are two of a longer series, as V1 and V2 are beside V3. */
  readonly inSeries?: boolean;
}

/** The pairs of columns whose names belong together, the surest first. */
export function namedEnds(header: readonly string[]): NamedEnds[] {
  const keys = header.map(columnKey);
  const source = keys.findIndex((key) => SOURCE.test(key));
  const target = keys.findIndex((key) => TARGET.test(key));
  if (source >= 0 && target >= 0) return [{ ends: [source, target], isSure: true }];
  const words = header.slice(0, 200).map(wordsOf);
  const pairs = words.flatMap((first, i) =>
    words.flatMap((second, j): NamedEnds[] => {
      const differing = first.flatMap((word, k) => (word === second[k] ? [] : [k]));
      if (first.length !== second.length || differing.length !== 1) return [];
      const [word, other] = [first[differing[0]], second[differing[0]]];
      const pair = `${word}:${other}`;
      const areRoles = Math.max(i, j) <= 2 && (ROLES.test(pair) || ROLES_OF_A_VERB.test(pair));
      if (!(OPPOSITES.has(pair) || areRoles) || isProperty(header[i])) return [];
      if (j < i && (areRoles || OPPOSITES.has(`${other}:${word}`))) return [];
      const third = first.with(differing[0], /\d/.test(other) ? String(Number(other) + 1) : 'c');
      const inSeries =
        /^[01a]$/.test(word) &&
        (keys.includes(third.join('')) ||
          (word === '1' && keys.includes(first.with(differing[0], '0').join(''))));
      const isSure =
        !LOOSE.test(word) || (!inSeries && first.some((each) => /^(node|vertex)$/.test(each)));
      return [{ ends: [i, j], isSure, inSeries }];
    }),
  );
  return pairs.sort((first, second) => Number(second.isSure) - Number(first.isSure));
}

export function isProperty(name: string): boolean {
  return wordsOf(name).some((word) => PROPERTY.test(word)) && !/id$/.test(columnKey(name));
}

export function isAxis(name: string): boolean {
  return /^[xyz]$/i.test(name);
}

/** Such as `degree` and `group`, but not a series such as `group1` and `group2`. */
export function areProperties(names: readonly string[]): boolean {
  const properties = new Set(names.filter(isProperty).map((name) => wordsOf(name)[0]));
  return 2 * properties.size >= names.length && (properties.size > 1 || !/\d/.test(names[0]));
}

/** The name of a last row or column of sums. */
export function isTotal(name: string): boolean {
  return /^((grand )?totals?|sum|All):?$/i.test(name);
}

export function isWeight(name: string): boolean {
  return /weight|cost|value/i.test(name);
}

/** Also true for the empty name that R and pandas give to their index. */
export function isRowNumber(name: string): boolean {
  return ROW_NUMBER.test(columnKey(name)) && !/^[^\p{L}\p{N}\s#]/u.test(name);
}

export function isIdentity(name: string): boolean {
  return IDENTITY.test(columnKey(name));
}

/** Whether a column's name says that it points to another row. */
export function isReference(name: string): boolean {
  return /id$|parent|boss|manager/.test(columnKey(name));
}

/** Whether a word of it is common in headers. */
export function isColumnWord(name: string): boolean {
  return wordsOf(name).some((word) => THING.test(word) || PROPERTY.test(word));
}

/** Such as `userId` and `movieId`, whose numbers are not of the same things. */
export function areTwoSides(first: string, second: string): boolean {
  const isOtherSide = (name: string): boolean =>
    wordsOf(name).some((word) => OTHER_SIDE.test(word));
  return isOtherSide(first) !== isOtherSide(second);
}

/** Such as `node,neighbours`. */
export function isHeaderOfLists(header: readonly string[]): boolean {
  const [first, ...others] = header.filter((name) => name !== '');
  return (
    others.length > 0 &&
    /^(node|vertex|id|name)s?$/i.test(first) &&
    others.every((name) => /neighbo|adjacent/i.test(name))
  );
}
