// The query page: sends the query to the endpoint and shows the answer.
"use strict";

const ROWS_SHOWN = 1000;
const CHARACTERS_SHOWN = 200000;

const [form, examples, runner, outcome, answer, endpoint] = [
  "sparql", "examples", "run", "outcome", "answer", "endpoint",
].map((id) => document.getElementById(id));
const { base, root } = form.dataset;
const wording = JSON.parse(form.dataset.words);
let running = new AbortController();

// An IRI of this vocabulary leads to its page here. Only http(s) is ever a link.
function fill(cell, term) {
  if (term?.type === "uri" && /^https?:\/\//i.test(term.value)) {
    const link = cell.appendChild(document.createElement("a"));
    const own = term.value.startsWith(base);
    link.textContent = own ? term.value.slice(base.length) : term.value;
    link.href = own ? root + link.textContent : term.value;
  } else if (term) {
    cell.textContent = typeof term.value === "string" ? term.value : JSON.stringify(term.value);
    if (term["xml:lang"]) cell.lang = cell.title = term["xml:lang"];
  }
}

function showTable(names, rows) {
  const table = document.createElement("table");
  const head = table.createTHead().insertRow();
  for (const name of names) {
    head.append(Object.assign(document.createElement("th"), { scope: "col", textContent: name }));
  }
  const body = table.createTBody();
  for (const row of rows.slice(0, ROWS_SHOWN)) {
    const line = body.insertRow();
    for (const name of names) fill(line.insertCell(), row[name]);
  }
  const whole = rows.length === 1 ? wording.one : wording.several;
  const sentence = rows.length > ROWS_SHOWN ? wording.cut : whole;
  show(sentence.replace("{count}", spelt(rows.length)).replace("{shown}", spelt(ROWS_SHOWN)), table);
}

function spelt(number) {
  return number.toLocaleString(document.documentElement.lang);
}

function showText(message, text) {
  show(message, Object.assign(document.createElement("pre"), { textContent: text }));
}

function show(message, content) {
  outcome.textContent = message;
  answer.replaceChildren(content ?? "");
  answer.hidden = !content;
}

async function run() {
  running.abort();
  running = new AbortController();
  show(wording.running);
  const response = await fetch(form.action, {
    method: "POST",
    headers: { Accept: "application/sparql-results+json, text/turtle" },
    body: new URLSearchParams({ query: form.elements.query.value }),
    signal: running.signal,
  });
  const text = await response.text();
  if (!response.ok) return showText(wording.refused, text);
  if (response.headers.get("Content-Type").startsWith("text/turtle")) {
    const sentence = text.length > CHARACTERS_SHOWN ? wording.graphCut : wording.graph;
    return showText(sentence, text.slice(0, CHARACTERS_SHOWN));
  }
  const { head, results, boolean } = JSON.parse(text);
  return results ? showTable(head.vars, results.bindings) : show(boolean ? wording.yes : wording.no);
}

endpoint.textContent = endpoint.href;
examples.addEventListener("change", () => (form.elements.query.value = examples.value));
form.addEventListener("submit", (event) => {
  if (event.submitter !== runner) return;
  event.preventDefault();
  run().catch((cause) => cause.name === "AbortError" || show(wording.failed));
});
form.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) form.requestSubmit(runner);
});
