// @ts-check
// A script's sentences and numbers, in the page's language. It fills in the messages that scriptMessages() put in the
// page's attribute data-words, as site.language does in Java. The scripts are plain ones, because a page that is opened
// from a file can load no modules: each leaves one variable for the next.

/** @typedef {string | number | {plain: string}} Argument A text, a whole number, or a figure in plain notation. */
/** @typedef {{language: string, direction: string, plural: string, messages: Record<string, string>}} Translation */
/** @typedef {typeof pageWords} Words */

var pageWords = (() => {
  "use strict";

  /** @type {Translation[]} The page's language, then its fallback. */
  const translations = JSON.parse(document.querySelector("[data-words]")?.getAttribute("data-words") ?? "[]");
  const PLACEHOLDER = /\{(\d)(?:\|([^|{}]*\|[^{}]*))?}/g;
  const FROM_THE_RIGHT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

  /** @type {(key: string) => Translation} */
  const sourceOf = (key) => translations.find((each) => key in each.messages) ?? translations[0];
  /** @type {(name: string) => string} */
  const format = (name) => translations[0].messages["format." + name];

  const groupFrom = Number(format("groupFrom"));

  /** @type {(relation: string, whole: string, decimals: string) => boolean} */
  function holds(relation, whole, decimals) {
    const [, operand, modulus, negated, ranges] = /^(\w)(?:%(\d+))?(!?)=(.+)$/.exec(relation.replace(/\s/g, "")) ?? [];
    const significant = decimals.replace(/0+$/, "");
    if (operand === "n" && significant) return Boolean(negated);
    const operands = { n: whole, i: whole, v: decimals.length, w: significant.length, f: decimals, t: significant };
    const value = BigInt(Reflect.get(operands, operand) ?? 0);
    const rest = modulus ? value % BigInt(modulus) : value;
    const listed = ranges.split(",").some((range) => {
      const [from, to = from] = range.split("..");
      return BigInt(from) <= rest && rest <= BigInt(to);
    });
    return listed !== Boolean(negated);
  }

  /** @type {(rule: string, plain: string, forms: string[]) => string} */
  function pluralForm(rule, plain, forms) {
    const [, whole, decimals = ""] = /^[-+]?(\d+)(?:\.(\d+))?$/.exec(plain) ?? [];
    const conditions = rule
      .split(";")
      .map((condition) => condition.replace(/^\s*[a-z]+\s*:|@.*/g, "").trim())
      .filter((condition) => whole && condition && condition !== "other");
    const form = conditions.findIndex((condition) =>
      condition.split(/\bor\b/).some((all) => all.split(/\band\b/).every((one) => holds(one, whole, decimals))),
    );
    return forms[form] ?? forms[forms.length - 1];
  }

  /** @type {(value: string | number) => string} A number in plain notation as readers see it. */
  function number(value) {
    const plain = String(value);
    if (typeof value === "number" && value >= 0 && plain.length < groupFrom) return plain;
    if (/sqrt|\//.test(plain)) return plain.replace("sqrt", "√");
    const [, sign, whole, decimals] = /^([-+]?)(\d+)(?:\.(\d+))?$/.exec(plain) ?? [];
    const grouped = whole.length < groupFrom ? [whole] : whole.split(/\B(?=(?:\d{3})+$)/);
    return sign.replace("-", "−") + grouped.join(format("group")) + (decimals ? format("decimal") + decimals : "");
  }

  /** @type {(name: string) => string} Between isolates, where its direction could reorder the figures beside it. */
  const isolated = (name) =>
    FROM_THE_RIGHT.test(name) || (translations[0].direction === "rtl" && /\p{L}/u.test(name))
      ? `\u2068${name}\u2069`
      : name;

  /** @type {(key: string, ...values: Argument[]) => string} */
  function say(key, ...values) {
    const source = sourceOf(key);
    return source.messages[key].replace(PLACEHOLDER, (_, index, forms) => {
      const value = values[Number(index)] ?? "";
      const plain = typeof value === "object" ? value.plain : typeof value === "number" ? String(value) : "";
      if (forms) return pluralForm(source.plural, plain, forms.split("|"));
      return plain ? number(plain) : isolated(String(value));
    });
  }

  /** @type {(key: string, ...values: Argument[]) => Node | string} The same, marked if it is in the fallback. */
  function phrase(key, ...values) {
    const source = sourceOf(key);
    const textContent = say(key, ...values);
    if (source === translations[0]) return textContent;
    return Object.assign(document.createElement("bdi"), { lang: source.language, dir: source.direction, textContent });
  }

  /** @type {(names: string[]) => string} "A, B and C". */
  function series(names) {
    const all = names.map(isolated);
    return all.length < 2
      ? all.join("")
      : `${all.slice(0, -1).join(format("comma") + " ")} ${format("and")} ${all.at(-1)}`;
  }

  return { format, number, say, phrase, series, isolated };
})();
