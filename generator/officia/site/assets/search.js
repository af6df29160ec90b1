// Searches the index that search.py writes. Every word typed must begin a word of the record.
"use strict";

const AT_ONCE = 50;
const LETTERS = { Æ: "AE", Œ: "OE", Ø: "O", Þ: "TH", Đ: "D", Ð: "D", Ł: "L", ẞ: "SS" };

const field = document.querySelector("input[name=q]");
const [found, results, more, overview] = ["found", "results", "more", "overview"].map((id) =>
  document.getElementById(id),
);
const wording = JSON.parse(results.dataset.words);
const pieces = new Map();
const arrivals = new Map();
let latest = null;

// NACO's comparison form, as rules/naco.py makes it.
function normalize(text) {
  return text
    .normalize("NFKD")
    .replace(/[\p{Mn}\p{Me}\p{Lm}\p{Cf}[\]'’‘]/gu, "")
    .toUpperCase()
    .replace(/[ÆŒØÞĐÐŁẞ]/g, (letter) => LETTERS[letter])
    .replace(/[^\p{L}\p{N}\p{M}#&@+♯♭]+/gu, " ")
    .trim();
}

// Each piece of the index is a script that calls this.
function officiaIndex(name, value) {
  arrivals.get(name)(value);
}

function load(name) {
  if (!pieces.has(name)) {
    const script = document.createElement("script");
    const arrival = new Promise((resolve, reject) => {
      arrivals.set(name, resolve);
      script.onerror = () => reject(pieces.delete(name));
    });
    pieces.set(name, arrival);
    script.src = `search/${name}.js`;
    document.head.append(script);
  }
  return pieces.get(name);
}

// By record number: 1 if it has the very word, 0 if only a word that begins so.
async function recordsWith(start, firstWords) {
  const needed = [...firstWords.keys()].filter((at) => {
    const [first, next] = [firstWords[at], firstWords[at + 1]];
    return first.startsWith(start) || (first < start && (next === undefined || next > start));
  });
  const scores = new Map();
  for (const piece of await Promise.all(needed.map((at) => load(`words-${at}`)))) {
    for (const [word, gaps] of piece.filter(([word]) => word.startsWith(start))) {
      let number = 0;
      for (const gap of gaps) {
        number += gap;
        if (!scores.has(number)) scores.set(number, Number(word === start));
      }
    }
  }
  return scores;
}

// The numbers of the records that match: whole words first, then in the order of the index.
async function matches(words) {
  const { firstWords } = await load("contents");
  const lists = await Promise.all(words.map((word) => recordsWith(word, firstWords)));
  lists.sort((a, b) => a.size - b.size);
  return [...lists[0].keys()]
    .filter((number) => lists.every((list) => list.has(number)))
    .map((number) => [lists.reduce((sum, list) => sum + list.get(number), 0), number])
    .sort((a, b) => b[0] - a[0] || a[1] - b[1])
    .map(([, number]) => number);
}

// A record, with the one of its labels that fits the words best.
async function hit(number, words) {
  const { perPiece } = await load("contents");
  const piece = await load(`records-${Math.floor(number / perPiece)}`);
  const [href, kind, authorized, translations, variants, former] = piece[number % perPiece];
  const labels = [authorized, ...translations, ...variants, ...former];
  const fits = labels.map(([text]) => {
    const form = normalize(text);
    if (form === words.join(" ")) return Infinity;
    const has = (part) => Number(` ${form} `.includes(part));
    return words.reduce((sum, word) => sum + 2 * has(word) + has(` ${word} `), 0);
  });
  const best = Math.max(...fits);
  const label = labels[fits.indexOf(best)];
  const lists = { translation: translations, variant: variants, former };
  const via = wording[Object.keys(lists).find((name) => lists[name].includes(label))];
  return { href, kind, authorized, label, via, exact: best === Infinity };
}

function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

function item({ href, kind, authorized, label, via }) {
  const link = element("a", { href, lang: authorized[1] }, authorized[0]);
  const line = element("li", {}, link, " ", element("small", {}, wording.kinds[kind]));
  if (via) {
    const other = element("span", { lang: label[1] }, label[0]);
    line.append(element("p", {}, element("small", {}, via), " ", other));
  }
  return line;
}

async function showMore(search) {
  const numbers = search.numbers.slice(search.shown, (search.shown += AT_ONCE));
  const hits = await Promise.all(numbers.map((number) => hit(number, search.words)));
  if (search !== latest) return;
  if (search.shown === AT_ONCE) results.replaceChildren();
  results.append(...hits.sort((a, b) => b.exact - a.exact).map(item));
  const count = search.numbers.length;
  const sentence = [wording.none, wording.one][count] ?? wording.several;
  found.textContent = sentence.replace("{count}", count.toLocaleString(document.documentElement.lang));
  more.hidden = search.shown >= count;
}

async function run() {
  const words = normalize(field.value).split(" ").filter(Boolean);
  const search = (latest = { words, numbers: [], shown: 0 });
  overview.hidden = words.length > 0;
  more.hidden = true;
  if (words.length) {
    search.numbers = await matches(words);
    if (search === latest) await showMore(search);
  } else {
    results.replaceChildren();
    found.textContent = "";
  }
}

function fail() {
  found.textContent = wording.failed;
}

// Keeps the words in the address, so that Back returns to the results.
function remember() {
  const query = field.value ? `?q=${encodeURIComponent(field.value)}` : location.pathname;
  history.replaceState(null, "", query);
}

field.addEventListener("input", () => run().catch(fail));
field.addEventListener("change", remember);
field.form.addEventListener("submit", (event) => {
  event.preventDefault();
  remember();
});
more.addEventListener("click", async () => {
  const first = results.children.length;
  await showMore(latest).catch(fail);
  results.children[first]?.querySelector("a").focus();
});
document.querySelector("footer a").addEventListener("click", () => (overview.hidden = false));
document.addEventListener("keydown", (event) => {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  const stops = [field, ...results.querySelectorAll("a")];
  const at = stops.indexOf(document.activeElement);
  if (!step || at < 0 || event.isComposing || !stops[at + step]) return;
  event.preventDefault();
  stops[at + step].focus();
});

field.value = new URLSearchParams(location.search).get("q") ?? field.value;
if (field.value) field.focus();
run().catch(fail);
